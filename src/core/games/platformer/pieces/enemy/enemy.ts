import * as v from 'valibot';
import { between } from '../../../../check.ts';
import { type Box, type Point, roundTo } from '../../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../../round.ts';
import { isDashing } from '../../abilities/dash.ts';
import { contains, sightOf } from '../contact.ts';
import { cycleOf, tickInCycle } from '../cycle.ts';
import { ACROSS, CYCLE, MOST, ROW } from '../fields.ts';
import type { Moment, Piece, PieceType, Setting, Slot } from '../piece.ts';
import { ENEMY_DRAWING } from './drawing.ts';
import {
  attackTicksOf,
  ENEMIES,
  ENEMY_KINDS,
  ENEMY_SIZE,
  type Enemy,
  type EnemyKind,
  EnemyMotion,
  type EnemyPhase,
  enemyHas,
} from './motion.ts';
import { type Aim, SHOT_SIZE, shotAt, takeAim } from './shot.ts';

/** Feet that were no deeper than this in an enemy have come down on top of it. */
const STOMP_DEPTH = 0.3;
/** From further away than this an enemy is no threat. */
const FAR_TILES = 1;
/** More than a run covers in 0.4 s, so that an enemy that never moves still gives its warning in time. */
const ALERT_TILES = 5;
/** A shooter's cycle leaves its shot time to fly. */
const RELOAD_TICKS = 24;
const SKIN = 1e-6;

/** `x` and `y` are the middle of the body, and `box` is its hit box. */
export interface EnemyView extends Point {
  readonly box: Box;
  readonly kind: EnemyKind;
  readonly phase: EnemyPhase;
  /** How much of the phase has passed, from 0 to 1. */
  readonly progress: number;
  readonly facing: 1 | -1;
  /** The hero is near: the cue for an enemy that never moves to bristle or open an eye. */
  readonly alert: boolean;
  /** Where its next shot will fly, as a vector of length 1, from the start of its warning. */
  readonly aim: Point | null;
}

export interface ShotView extends Point {
  readonly box: Box;
  /** The index of the enemy that fired it. Each has at most one in the air. */
  readonly enemy: number;
}

export interface EnemyEvent {
  readonly type: 'stomp' | 'alert' | 'warning' | 'attack';
  readonly enemy: number;
  readonly kind: EnemyKind;
  readonly at: Point;
}

export type EnemyShown = { enemies: EnemyView; shots?: ShotView };

interface State {
  readonly beatenAt?: number;
  readonly aim?: Aim;
}

const BEATEN = { phase: 'beaten', progress: 1 } as const;
const WAITING = { phase: 'rest', progress: 0 } as const;

class EnemyPiece implements Piece<EnemyShown, EnemyEvent> {
  readonly kind: EnemyKind;
  readonly index: number;
  readonly bounds: Box;
  readonly initial: State = {};
  private readonly motion: EnemyMotion;
  private readonly shoots: boolean;
  /** How far from its post the hero can be and still touch it. */
  private readonly near: number;

  constructor(
    private readonly enemy: Enemy,
    private readonly setting: Setting,
  ) {
    this.kind = enemy.kind;
    this.index = setting.index;
    this.bounds = sightOf(setting.ground, setting.sightRows);
    this.motion = new EnemyMotion(enemy, setting.rules);
    this.near = enemy.reach + Math.max(FAR_TILES, (ENEMY_SIZE + setting.physics.width) / 2);
    this.shoots = enemyHas(enemy.kind, 'shoots');
  }

  touch(now: Moment, events?: EnemyEvent[]): void {
    const isNear = Math.abs(now.hero.x - this.enemy.x) <= this.near;
    if (!(isNear || this.shoots) || now.recall(this).beatenAt !== undefined) return;
    if (this.shoots) this.shoot(now);
    if (isNear) this.meet(now, events);
  }

  show(now: Moment): EnemyShown {
    const { beatenAt } = now.recall(this);
    const aim = beatenAt === undefined ? this.aimAt(now) : undefined;
    const shot = aim && shotAt(aim, now.tick, this.setting.rules);
    const enemies = this.view(now);
    if (!shot) return { enemies };
    const box = { x: shot.x - SHOT_SIZE / 2, y: shot.y - SHOT_SIZE / 2, width: SHOT_SIZE, height: SHOT_SIZE };
    return { enemies, shots: { ...shot, box, enemy: this.setting.ordinal } };
  }

  announce(before: Moment, now: Moment, events: EnemyEvent[]): void {
    if (!contains(this.bounds, before.hero)) return;
    const earlier = this.view(before);
    const { phase, alert, kind, x, y } = this.view(now);
    const about = { enemy: this.setting.ordinal, kind, at: { x, y } };
    if (alert && !earlier.alert && !this.motion.hides) events.push({ type: 'alert', ...about });
    if (phase !== earlier.phase && (phase === 'warning' || phase === 'attack')) events.push({ type: phase, ...about });
  }

  conceal(picture: Moment): void {
    const isHidden = this.motion.hides && this.motion.phaseAt(picture.tick).phase === 'rest';
    if (isHidden) picture.remember<State>(this, { beatenAt: picture.tick });
  }

  private meet(now: Moment, events?: EnemyEvent[]): void {
    const { hero, tick, yBefore } = now;
    const { motion, kind, setting } = this;
    const across = Math.abs(hero.x - motion.xAt(tick)) - (ENEMY_SIZE + hero.physics.width) / 2;
    if (across >= FAR_TILES) return;
    const top = motion.topAt(tick);
    const bottom = motion.bottomBelow(top);
    if (top === bottom) return;

    const gap = Math.max(across, top - hero.y, hero.y - hero.physics.height - bottom);
    const topBefore = motion.topAt(tick - 1);
    const fromAbove = across < 0 && hero.vy > 0 && yBefore <= topBefore + STOMP_DEPTH;
    if (fromAbove && !enemyHas(kind, 'cannotBeStoodOn')) {
      const sinking = Math.abs(yBefore - topBefore) < SKIN;
      if (hero.y >= top || sinking) hero.land(top);
      // From far above, a hero is still in another zone.
      if (top - hero.y < setting.sightRows / 2) now.zone = setting.zone ?? now.zone;
    } else if ((fromAbove || isDashing(hero)) && !enemyHas(kind, 'cannotBeBeaten')) {
      if (hero.y < top || (!fromAbove && gap > 0)) return;
      if (fromAbove) hero.jump();
      now.remember<State>(this, { beatenAt: tick });
      events?.push({ type: 'stomp', enemy: setting.ordinal, kind, at: { x: motion.xAt(tick), y: top } });
    } else {
      now.threaten(kind, gap);
    }
  }

  private shoot(now: Moment): void {
    const { hero, tick } = now;
    if (!contains(this.bounds, hero)) return;
    if (tickInCycle(this.motion, tick) === 0) {
      const target = enemyHas(this.kind, 'aims') ? now.middle : undefined;
      const feet = { x: this.motion.xAt(tick), y: this.enemy.y };
      now.react<State>(this, { aim: takeAim(this.setting, feet, tick, target) });
    }
    const aim = this.aimAt(now);
    const shot = aim && shotAt(aim, tick, this.setting.rules);
    if (!shot) return;
    const across = Math.abs(hero.x - shot.x) - (SHOT_SIZE + hero.physics.width) / 2;
    now.threaten(
      'shot',
      Math.max(across, Math.abs(hero.y - hero.physics.height / 2 - shot.y) - (SHOT_SIZE + hero.physics.height) / 2),
    );
  }

  /** The aim that it took in the cycle that is running. */
  private aimAt(now: Moment): Aim | undefined {
    const { aim } = now.recall(this);
    return aim?.since === now.tick - tickInCycle(this.motion, now.tick) ? aim : undefined;
  }

  private view(now: Moment): EnemyView {
    const { hero, tick } = now;
    const { motion } = this;
    const { beatenAt } = now.recall(this);
    const alive = beatenAt === undefined;
    const shown = beatenAt ?? tick;
    const x = motion.xAt(shown);
    const top = motion.topAt(shown);
    const height = motion.bottomBelow(top) - top;
    const aim = alive ? this.aimAt(now) : undefined;
    // One that shoots holds its fire until the hero is in sight at the start of a cycle.
    const { phase, progress } = !alive ? BEATEN : this.shoots && !aim ? WAITING : motion.phaseAt(tick);
    return {
      x,
      y: top + height / 2,
      box: { x: x - ENEMY_SIZE / 2, y: top, width: ENEMY_SIZE, height },
      kind: this.kind,
      phase,
      progress,
      facing: motion.movesX ? motion.headingAt(shown) : hero.x > x ? 1 : -1,
      alert: alive && Math.max(Math.abs(hero.x - x), Math.abs(hero.y - this.enemy.y)) < ALERT_TILES,
      aim: aim ? { x: aim.x, y: aim.y } : null,
    };
  }
}

function place(kind: EnemyKind, slot: Slot): Enemy {
  const { left, right, y, tempo } = slot;
  const still = { kind, x: roundTo((left + right) / 2, 2), y, reach: 0 };
  if (enemyHas(kind, 'timed')) {
    const reload = enemyHas(kind, 'shoots') ? RELOAD_TICKS : 0;
    return { ...still, ...cycleOf(tempo.warningTicks + attackTicksOf(kind) + reload + tempo.restTicks, slot) };
  }
  if (!enemyHas(kind, 'movesX')) return { ...still, period: 1, offset: 0 };
  const reach = roundTo((right - left) / 2 - 0.5, 2);
  const walkTicks = (2 * reach * TICKS_PER_SECOND) / tempo.walkSpeed;
  return { ...still, reach, ...cycleOf(2 * (tempo.warningTicks + walkTicks), slot) };
}

export const enemy: PieceType<Enemy, EnemyShown, EnemyEvent> = {
  skills: ENEMIES,
  format: 1,
  schema: v.object({ kind: v.picklist(ENEMY_KINDS), x: ACROSS, y: ROW, reach: between(0, MOST.track), ...CYCLE }),
  create: (spec, setting) => new EnemyPiece(spec, setting),
  place,
  ...ENEMY_DRAWING,
  faultIn: (box, { kind, x, reach }) =>
    x - reach < box.x || x + reach > box.x + box.width ? `a ${kind} outside it` : undefined,
};
