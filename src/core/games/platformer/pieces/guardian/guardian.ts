import * as v from 'valibot';
import { between, listOf, oneOf, wholeBetween } from '../../../../check.ts';
import { type Box, leastBy, lerp, type Point, roundTo } from '../../../../numbers.ts';
import { PALETTE } from '../../../../palette.ts';
import { isDashing } from '../../abilities/dash.ts';
import { contains, gapTo, grown, middleOf } from '../contact.ts';
import { across, DANGER, eye, figure, shape } from '../figures.ts';
import type { Chart, Errand, Moment, Piece, PieceType, Placed, Setting, Slot } from '../piece.ts';
import { ATTACK_NAMES, type AttackName, attackOf, type Threat } from './attacks.ts';
import { CLOSEST_BOLTS, Fight, type Guardian, type GuardianPhase, type Pose } from './fight.ts';

export const ARENA_ROWS = 9;

const PHASES = 3;
const NARROWEST_ARENA = 12;
/** It wakes when the hero is this far inside its gates. */
const WAKING_TILES = 3;
const [WAKING_TICKS, REELING_TICKS] = [30, 48];
const STOMP_DEPTH = 0.6;
const FURTHEST_BOLTS = 10;
const BESIDE_BOLT = CLOSEST_BOLTS / 2;

export interface GuardianShown {
  readonly pieces: {
    readonly kind: 'guardian';
    readonly box: Box;
    readonly phase: GuardianPhase;
    readonly progress: number;
    readonly attack: AttackName | null;
    readonly facing: 1 | -1;
    readonly stomps: number;
    readonly arena: Box;
    /** Whether each is closed. */
    readonly gates: { readonly entry: boolean; readonly exit: boolean };
    readonly threats: readonly Threat[];
  };
}

export interface GuardianEvent {
  readonly type: 'wake' | 'warning' | 'attack' | 'impact' | 'tired' | 'stomp' | 'defeat';
  readonly kind: 'guardian';
  readonly at: Point;
}

interface State {
  /** They count after a harm too. */
  readonly stomps: number;
  /** The tick at which its next attack begins, or none while it sleeps. */
  readonly since?: number;
  readonly side: 1 | -1;
  readonly reeling?: boolean;
}

/** The guardian with its arena, whose gates keep the hero in until it has been stomped three times. */
class GuardianPiece implements Piece<GuardianShown, GuardianEvent> {
  readonly kind = 'guardian';
  readonly index: number;
  readonly bounds: Box;
  readonly initial: State;
  readonly errand: Errand;
  private readonly arena: Box;
  private readonly fight: Fight;

  constructor(guardian: Guardian, setting: Setting) {
    const { ground: box, heading } = setting;
    this.index = setting.index;
    this.arena = { x: box.x, y: box.y - ARENA_ROWS, width: box.width, height: ARENA_ROWS };
    this.bounds = grown(this.arena, 1);
    this.initial = { stomps: 0, side: heading };
    this.fight = new Fight(guardian, this.arena);
    this.errand = {
      at: { x: middleOf(box).x, y: box.y },
      isDone: (now) => now.recall(this).stomps === PHASES,
      contest: (now) => this.contest(now),
    };
  }

  touch(now: Moment, events?: GuardianEvent[]): void {
    const { hero, tick } = now;
    const state = now.recall(this);
    if (state.stomps === PHASES || !contains(this.bounds, hero)) return;
    if (state.since === undefined) {
      if (contains(grown(this.arena, -WAKING_TILES, 0.5), hero))
        now.remember<State>(this, { ...state, since: tick + WAKING_TICKS });
      return;
    }
    const { x, width } = this.arena;
    if (hero.x < x + hero.physics.width / 2) hero.stopAgainst(x, -1);
    if (hero.x > x + width - hero.physics.width / 2) hero.stopAgainst(x + width, 1);

    const { phase, box, side, hurts, threats } = this.poseAt(now);
    for (const threat of threats) if (threat.live) now.threaten('guardian', gapTo(hero, threat.box));
    const gap = gapTo(hero, box);
    if (hurts) now.threaten('guardian', gap);
    const isStomp = hero.vy > 0 && now.yBefore <= box.y + STOMP_DEPTH;
    if (phase !== 'tired' || gap > 0 || !(isStomp || isDashing(hero))) return;
    const stomps = state.stomps + 1;
    hero.jump();
    now.remember<State>(this, { stomps, since: tick + REELING_TICKS, side, reeling: true });
    const at = { x: middleOf(box).x, y: box.y };
    events?.push({ type: 'stomp', kind: 'guardian', at });
    if (stomps === PHASES) events?.push({ type: 'defeat', kind: 'guardian', at });
  }

  show(now: Moment): GuardianShown {
    const { stomps, since } = now.recall(this);
    const { box, phase, progress, attack, side, threats } = this.poseAt(now);
    const gates = { entry: since !== undefined && stomps < PHASES, exit: stomps < PHASES };
    const facing = side === 1 ? -1 : 1;
    return {
      pieces: { kind: 'guardian', box, phase, progress, attack, facing, stomps, arena: this.arena, gates, threats },
    };
  }

  announce(before: Moment, now: Moment, events: GuardianEvent[]): void {
    if (now.recall(this).since === undefined) return;
    const [earlier, pose] = [this.poseAt(before), this.poseAt(now)];
    const tell = (type: GuardianEvent['type']): number =>
      events.push({ type, kind: 'guardian', at: middleOf(pose.box) });
    if (earlier.phase === 'asleep') tell('wake');
    if (earlier.side !== pose.side) tell('impact');
    if (earlier.phase === pose.phase && earlier.attack === pose.attack) return;
    if (pose.phase === 'tired' || pose.phase === 'attack' || (pose.phase === 'warning' && pose.attack))
      tell(pose.phase);
  }

  reset(now: Moment): void {
    const { stomps } = now.recall(this);
    if (stomps < PHASES) now.remember<State>(this, { ...this.initial, stomps });
  }

  chart(chart: Chart): void {
    const { x, width } = this.arena;
    chart.gate({ ...this.arena, x: this.initial.side === 1 ? x + width : x - 1, width: 1 }, this.errand);
  }

  private poseAt(now: Moment): Pose {
    const { stomps, since, side, reeling } = now.recall(this);
    if (since === undefined) return this.fight.still('asleep', 0, side);
    const left = since - now.tick;
    if (stomps === PHASES) return this.fight.still('beaten', Math.min(1, 1 - left / REELING_TICKS), side);
    if (left <= 0) return this.fight.poseAt(stomps, -left, side);
    const progress = Math.max(0, 1 - left / (reeling ? REELING_TICKS : WAKING_TICKS));
    return this.fight.still(reeling ? 'reeling' : 'warning', progress, side, left + this.fight.attackTicks[stomps]);
  }

  /** On top of it when it tires, and until then in the middle, with room to dodge, or clear of the marks of its bolts. */
  private contest(now: Moment): ReturnType<Required<Errand>['contest']> {
    const { stomps, since } = now.recall(this);
    if (since === undefined) return undefined;
    const { phase, box, waitTicks, threats } = this.poseAt(now);
    const middle = middleOf(this.arena).x;
    const marks = threats.filter(({ kind }) => kind === 'bolt').map((threat) => middleOf(threat.box).x);
    const isClear = (x: number): boolean => marks.every((mark) => Math.abs(mark - x) > BESIDE_BOLT - 0.01);
    const shelter = leastBy(
      [middle, ...marks.flatMap((x) => [x - BESIDE_BOLT, x + BESIDE_BOLT])].filter(isClear),
      (x) => Math.abs(x - middle),
    );
    return { x: phase === 'tired' ? middleOf(box).x : shelter, stepsLeft: PHASES - stomps, waitTicks };
  }
}

/** Each phase is at least as long as the one before, and none begins as that one did. */
function place(kind: 'guardian', { tempo, random }: Slot): Guardian {
  const known = ATTACK_NAMES.filter((name) => attackOf(name).from <= Math.sqrt(tempo.share));
  let last: AttackName | undefined;
  const phases = Array.from({ length: PHASES }, (_, phase) =>
    Array.from({ length: Math.floor(1 + phase * lerp(0.25, 0.6, tempo.share) + 0.5) }, () => {
      last = random.pick(known.filter((name) => name !== last));
      return last;
    }),
  );
  return {
    kind,
    phases,
    warningTicks: tempo.warningTicks + Math.round(lerp(18, 3, tempo.share)),
    tiredTicks: Math.round(lerp(240, 150, tempo.share)),
    speed: roundTo(lerp(9, 11, tempo.share), 1),
    boltsApart: Math.round(lerp(FURTHEST_BOLTS, CLOSEST_BOLTS, Math.sqrt(tempo.share))),
  };
}

/** The guardian's feet, at the far end of its arena. */
function lairOf({ x, y, width, heading = 1 }: Placed<Guardian>): Point {
  return { x: x + width / 2 + heading * (width / 2 - 1.5), y };
}

export const guardian: PieceType<Guardian, GuardianShown, GuardianEvent> = {
  skills: { guardian: ['movesX', 'movesY', 'timed', 'cannotBeStoodOn'] },
  format: 2,
  most: 1,
  waitsForHero: true,
  schema: v.object({
    kind: v.literal('guardian'),
    phases: listOf(listOf(oneOf(ATTACK_NAMES), 1, 8), PHASES, PHASES),
    warningTicks: wholeBetween(24, 300),
    tiredTicks: wholeBetween(30, 1200),
    speed: between(3, 20),
    boltsApart: v.optional(wholeBetween(CLOSEST_BOLTS, FURTHEST_BOLTS)),
  }),
  create: (spec, setting) => new GuardianPiece(spec, setting),
  place,
  faultIn: ({ width, height }) =>
    width >= NARROWEST_ARENA && height === 0
      ? undefined
      : `a guardian, which needs ${NARROWEST_ARENA} tiles of level ground`,
  signs: (spec) => across('G', { ...lairOf(spec), y: spec.y - 1 }),
  svg: (spec) =>
    figure(
      lairOf(spec),
      shape('M-.8-1l-.4-1.2.7.5.1-.5.2.3.2-.5.2.5.2-.3.1.5.7-.5-.4 1.2z', DANGER),
      shape('M-.9 0a1.05 1.05 0 1 1 1.8 0z', PALETTE.ink),
      [eye(-0.3, -0.9), eye(0.3, -0.9)],
    ),
};
