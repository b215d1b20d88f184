import { checkInput, type Round, type Status, TICKS_PER_SECOND } from '../round.ts';
import { isDashing } from './abilities/dash.ts';
import { ABILITIES } from './abilities/registry.ts';
import { INPUTS } from './buttons.ts';
import type { Checkpoint, PlayableLevel } from './level.ts';
import type { Hero } from './physics/hero.ts';
import type { Shown } from './pieces/piece.ts';
import { LevelIndex } from './simulation/level-index.ts';
import { Simulation } from './simulation/simulation.ts';
import type { AbilityView, HeroView, PlatformerEvent, PlatformerView } from './view.ts';

function poseOf(hero: Hero): HeroView['pose'] {
  const { grounded, sliding, vx, vy } = hero;
  if (isDashing(hero)) return 'dash';
  if (grounded) return vx === 0 ? 'idle' : 'run';
  return sliding ? 'slide' : vy < 0 ? 'jump' : 'fall';
}

function heroView({ hero, middle: { x, y }, harm, zone: area }: Simulation): HeroView {
  const { vx, vy, facing } = hero;
  const { width, height } = hero.physics;
  const box = { x: x - width / 2, y: y - height / 2, width, height };
  return { x, y, box, vx, vy, facing, pose: harm ? 'hurt' : poseOf(hero), area };
}

function abilityViews(simulation: Simulation): Pick<PlatformerView, 'abilities'> {
  const abilities = simulation.level.layout.abilities?.map((name): AbilityView => {
    const isReady = ABILITIES[name].isReady?.(simulation.hero) ?? true;
    return { name, state: !simulation.has(name) ? 'unfound' : isReady ? 'ready' : 'spent' };
  });
  return abilities?.length ? { abilities } : {};
}

function pieceViews(simulation: Simulation): Pick<PlatformerView, keyof Shown> {
  const shown = simulation.level.pieces.map((piece) => piece.show(simulation));
  const list = (name: keyof Shown): object[] => shown.flatMap((each) => each[name] ?? []);
  const pieces = list('pieces');
  const lists = { enemies: list('enemies'), shots: list('shots'), platforms: list('platforms') };
  return (pieces.length > 0 ? { ...lists, pieces } : lists) as Pick<PlatformerView, keyof Shown>;
}

/** A simulation, with hearts and checkpoints: what happens after a harm, and what a player hears. */
export class PlatformerRound implements Round<PlatformerView, PlatformerEvent> {
  private status: Status = 'playing';
  private hits = 0;
  private checkpoint: Checkpoint;
  private hurtAt = 0;

  constructor(
    private readonly layout: PlayableLevel,
    readonly simulation: Simulation = Simulation.at(new LevelIndex(layout)),
  ) {
    this.checkpoint = layout.checkpoints.find(({ zone }) => zone === 0) ?? simulation.level.home;
  }

  step(input: string): readonly PlatformerEvent[] {
    checkInput(input, INPUTS);
    if (this.status !== 'playing') return [];
    const { simulation } = this;
    const before = simulation.clone();
    const events: PlatformerEvent[] = [];
    if (simulation.harm) this.recover(events);
    else this.play(input, events);
    for (const piece of simulation.level.others) piece.announce?.(before, simulation, events);
    for (const piece of simulation.level.grounds) piece.announce?.(before, simulation, events);
    return events;
  }

  elapse(): readonly PlatformerEvent[] {
    return [];
  }

  view(): PlatformerView {
    const { simulation, status, hits, checkpoint } = this;
    const { level, tick } = simulation;
    const { rules, coins } = this.layout;
    const coinsLeft = coins.map((_, coin) => !simulation.hasCoin(coin));
    return {
      status,
      hits,
      seconds: tick / TICKS_PER_SECOND,
      tick,
      player: heroView(simulation),
      ...pieceViews(simulation),
      ...abilityViews(simulation),
      hearts: rules.hearts - hits,
      coins: coinsLeft.filter((left) => !left).length,
      coinsLeft,
      checkpoint: { area: checkpoint.zone ?? 0, x: checkpoint.x + 0.5, y: checkpoint.y + 1 - level.physics.height / 2 },
    };
  }

  clone(): PlatformerRound {
    return Object.assign(new PlatformerRound(this.layout, this.simulation), this, {
      simulation: this.simulation.clone(),
    });
  }

  private play(input: string, events: PlatformerEvent[]): void {
    const { simulation } = this;
    simulation.step(input, events);
    const { middle: at, harm } = simulation;
    const checkpoint = simulation.level.checkpointAt(simulation) ?? this.checkpoint;
    if (harm) {
      this.hits++;
      this.hurtAt = simulation.tick;
      events.push({ type: 'hit', by: harm, at });
      if (this.hits >= this.layout.rules.hearts) this.status = 'lost';
    } else if (simulation.won) {
      this.status = 'won';
    } else if (checkpoint !== this.checkpoint) {
      this.checkpoint = checkpoint;
      events.push({ type: 'checkpoint', at });
    }
    if (this.status !== 'playing') events.push({ type: this.status, at });
  }

  /** A hero who was hit stays put, and one who fell into the abyss falls on out of sight, until they return. */
  private recover(events: PlatformerEvent[]): void {
    const { simulation } = this;
    const { hero, level } = simulation;
    simulation.tick++;
    if (simulation.harm === 'fall' && hero.y > level.abyssAt(hero.x)) hero.y += hero.vy / TICKS_PER_SECOND;
    if (simulation.tick - this.hurtAt < this.layout.rules.respawnTicks) return;
    simulation.returnTo(this.checkpoint);
    events.push({ type: 'respawn', at: simulation.middle });
  }
}
