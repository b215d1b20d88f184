import type { Point } from '../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { type Ability, type AbilityEvent, steer } from '../abilities/ability.ts';
import { ABILITY_NAMES, type AbilityName } from '../abilities/names.ts';
import { ABILITIES } from '../abilities/registry.ts';
import { buttonsOf } from '../buttons.ts';
import type { Checkpoint } from '../level.ts';
import type { Hero } from '../physics/hero.ts';
import { createHero } from '../physics/heroes.ts';
import { PIT } from '../physics/tile-map.ts';
import type { Carrier, Moment, Stateful } from '../pieces/piece.ts';
import type { Harm, PlatformerEvent } from '../view.ts';
import { type LevelIndex, NO_ZONE } from './level-index.ts';

/** The hero is hurt only this far inside their own outline. */
const MERCY = 0.1;
/** And by a pit only when their feet are this deep in it. */
const WADING_TILES = 0.3;
const COIN_REACH = 0.8;

/**
 * All that changes from tick to tick, up to the first harm. The round, the proof and the simulated players step it.
 * It walks the level's pieces and names none. What they remember is shared between copies until one of them changes it.
 */
export class Simulation implements Moment {
  tick = 0;
  zone = 0;
  /** A `1` for each coin that is taken, up to the last such. As text it is cheap to share and to compare. */
  coins = '';
  harm: Harm | undefined = undefined;
  won = false;
  xBefore = 0;
  yBefore = 0;
  carrier: Carrier | undefined = undefined;
  carrierBefore: Carrier | undefined = undefined;
  /** The last place off the ground from which a new move could begin, and the ticks since. */
  foothold: Point | undefined = undefined;
  sinceFoothold = 0;
  abilities: readonly Ability[];
  /** The tiles a tick that the hero keeps of a platform that they jumped from. */
  private lentX = 0;
  private memory: readonly unknown[] = [];

  constructor(
    readonly level: LevelIndex,
    public hero: Hero,
  ) {
    this.abilities = level.firstAbilities;
  }

  /** A hero at rest at a checkpoint, or in any other tile. */
  static at(level: LevelIndex, { x, y, heading = 1, zone = 0 }: Checkpoint = level.home): Simulation {
    const simulation = new Simulation(level, createHero(level.physics, { x: x + 0.5, y: y + 1 }));
    simulation.zone = zone;
    simulation.hero.facing = heading;
    return simulation;
  }

  get middle(): Point {
    return this.hero.middle;
  }

  hasCoin(coin: number): boolean {
    return coin < this.coins.length && this.coins[coin] === '1';
  }

  clone(): Simulation {
    return this.copyInto(new Simulation(this.level, this.hero.clone()));
  }

  /** Gives another simulation of the level this one's state, all but its hero. */
  copyInto<Copy extends Simulation>(copy: Copy): Copy {
    copy.tick = this.tick;
    copy.zone = this.zone;
    copy.coins = this.coins;
    copy.harm = this.harm;
    copy.won = this.won;
    copy.carrier = this.carrier;
    copy.foothold = this.foothold;
    copy.sinceFoothold = this.sinceFoothold;
    copy.abilities = this.abilities;
    copy.lentX = this.lentX;
    copy.memory = this.memory;
    return copy;
  }

  recall<State>({ index, initial }: Stateful<State>): State {
    return index < this.memory.length ? ((this.memory[index] as State | undefined) ?? initial) : initial;
  }

  remember<State>({ index }: Stateful<State>, state: State): void {
    const memory = this.memory.slice();
    while (memory.length < index) memory.push(undefined);
    memory[index] = state;
    this.memory = memory;
  }

  react<State>(piece: Stateful<State>, state: State): void {
    this.remember(piece, state);
  }

  has(ability: AbilityName): boolean {
    return this.abilities.includes(ABILITIES[ability]);
  }

  gain(ability: AbilityName): void {
    this.abilities = this.level.abilitySet(ABILITY_NAMES.filter((name) => name === ability || this.has(name)));
  }

  threaten(cause: string, gap: number): void {
    if (gap < -MERCY) this.harm = cause as Harm;
  }

  markFoothold(feet: Point): void {
    this.foothold = feet;
    this.sinceFoothold = 0;
  }

  /** Puts the hero back at a checkpoint, and lets each piece set itself back. */
  returnTo(checkpoint: Checkpoint): void {
    ({ hero: this.hero, zone: this.zone } = Simulation.at(this.level, checkpoint));
    this.harm = undefined;
    this.carrier = undefined;
    this.foothold = undefined;
    this.lentX = 0;
    for (const piece of this.level.pieces) piece.reset?.(this);
  }

  /** One tick. A search passes no `events`, and none are made. */
  step(input: string, events?: PlatformerEvent[]): void {
    const { hero, level, carrier, abilities } = this;
    const wasGrounded = hero.grounded;
    this.xBefore = hero.x;
    this.yBefore = hero.y;
    this.carrierBefore = carrier;
    this.carrier = undefined;
    this.sinceFoothold++;
    this.tick++;

    steer(hero, buttonsOf(input), abilities, level.tiles, events as AbilityEvent[] | undefined);
    if (level.hasAbilities) this.borrowSpeed(carrier);
    const speed = hero.vy;
    const bumped = hero.move(level.tiles, carrier?.carryX(this.tick) ?? this.lentX, carrier?.carryY(this.tick) ?? 0);
    if (bumped) events?.push({ type: 'bump', at: this.middle });

    if (hero.grounded && (!wasGrounded || level.conventions.zonesAdjoin)) {
      const zone = level.zoneUnder(hero.x, hero.y);
      if (zone !== NO_ZONE) this.zone = zone;
    }
    hero.isByWall = false;
    const near = level.piecesNear(hero.x, hero.y);
    for (let at = 0; at < near.length; at++) near[at].touch(this, events);
    if (level.hasAbilities)
      for (const ability of abilities) ability.touch?.(this, level.tiles, events as AbilityEvent[] | undefined);
    if (hero.grounded && !wasGrounded) events?.push({ type: 'land', at: this.middle, speed });

    this.takeCoins(events);
    if (this.hasFallen()) this.harm = 'fall';
    else if (!this.harm && this.isAtFinish()) this.won = true;
  }

  /** A jump from a moving platform keeps its speed, until the hero lands or meets a wall. */
  private borrowSpeed(carrier: Carrier | undefined): void {
    const { hero, tick } = this;
    if (hero.grounded || hero.isByWall) this.lentX = 0;
    if (hero.grounded || !carrier?.lendsSpeed) return;
    this.lentX = carrier.carryX(tick);
    hero.vy += Math.min(0, carrier.carryY(tick)) * TICKS_PER_SECOND;
  }

  private hasFallen(): boolean {
    const { hero, level } = this;
    const { x, y, physics } = hero;
    if (y > level.abyssAt(x)) return true;
    // The generator sinks its pits into floors. A drawn one may be spikes on a wall, and hurts at any touch.
    if (level.hasZones) return level.tiles.at(Math.floor(x), Math.floor(y - WADING_TILES)) === PIT;
    return level.tiles.hasRock(x - physics.width / 2, y - physics.height, x + physics.width / 2, y, PIT);
  }

  private isAtFinish(): boolean {
    const { x, y } = this.hero;
    const { finish } = this.level;
    return x >= finish.x && x <= finish.x + finish.width && y >= finish.y && y <= finish.y + finish.height;
  }

  private takeCoins(events?: PlatformerEvent[]): void {
    const { x, y, physics } = this.hero;
    const { layout, excess } = this.level;
    const near = this.level.coinsNear(x);
    for (let at = 0; at < near.length; at++) {
      const coin = near[at];
      const tile = layout.coins[coin];
      if (Math.abs(tile.x + 0.5 - x) > COIN_REACH + excess.x || this.hasCoin(coin)) continue;
      if (Math.abs(tile.y + 0.5 - y + physics.height / 2) > COIN_REACH + excess.y / 2) continue;
      this.coins = `${this.coins.slice(0, coin).padEnd(coin, '0')}1${this.coins.slice(coin + 1)}`;
      events?.push({ type: 'coin', coin, at: { x: tile.x + 0.5, y: tile.y + 0.5 } });
    }
  }
}
