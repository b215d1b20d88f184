import { type Box, lerp } from '../../../../numbers.ts';
import { type AttackName, attackOf, GUARDIAN_HEIGHT, GUARDIAN_WIDTH, type Threat } from './attacks.ts';

/** The guardian stands this far from a gate: too near it to hide behind. */
const STATION_TILES = 1.4;
export const CLOSEST_BOLTS = 4;

/** It goes through a phase's attacks and then tires, over and over, until it is stomped into the next phase. */
export interface Guardian {
  readonly kind: 'guardian';
  readonly phases: readonly (readonly AttackName[])[];
  readonly warningTicks: number;
  readonly tiredTicks: number;
  /** Of its waves, in tiles a second. */
  readonly speed: number;
  /** In tiles. Without it they are `CLOSEST_BOLTS` apart. */
  readonly boltsApart?: number;
}

export type GuardianPhase = 'asleep' | 'warning' | 'attack' | 'tired' | 'reeling' | 'beaten';

export interface Pose {
  readonly phase: GuardianPhase;
  readonly progress: number;
  readonly attack: AttackName | null;
  /** The end of the arena that it last stood at: 1 is the right. */
  readonly side: 1 | -1;
  readonly box: Box;
  readonly threats: readonly Threat[];
  /** Whether its body hurts. Not as it first rises, since the hero may still be standing in it. */
  readonly hurts: boolean;
  /** Until it next tires. */
  readonly waitTicks: number;
}

/** The script of a fight: where the guardian is and what it does, for any tick of any phase. */
export class Fight {
  /** For each phase, the ticks until it tires. */
  readonly attackTicks: readonly number[];
  private readonly span: number;
  /** For each phase, the ticks of each attack with its warning. */
  private readonly lengths: readonly (readonly number[])[];
  /** A search asks for each pose many times. */
  private readonly poses: readonly Map<number, Pose>[];

  constructor(
    private readonly guardian: Guardian,
    private readonly arena: Box,
  ) {
    this.span = arena.width - 2 * STATION_TILES;
    this.lengths = guardian.phases.map((attacks) =>
      attacks.map((name) => this.warningOf(name) + attackOf(name).ticks(this.span, guardian.speed)),
    );
    this.attackTicks = this.lengths.map((lengths) => lengths.reduce((sum, ticks) => sum + ticks, 0));
    this.poses = guardian.phases.flatMap(() => [new Map(), new Map()]);
  }

  /** The guardian at one end of the arena, doing no harm. */
  still(phase: GuardianPhase, progress: number, side: 1 | -1, waitTicks = 0): Pose {
    const box = this.bodyAt(this.stationOf(side), 0);
    return { phase, progress, attack: null, side, box, threats: [], hurts: false, waitTicks };
  }

  /** `ticks` into a phase that the guardian began at the end `first`. */
  poseAt(phase: number, ticks: number, first: 1 | -1): Pose {
    // After two rounds the guardian is back at the end where it began.
    const tick = ticks % (2 * (this.attackTicks[phase] + this.guardian.tiredTicks));
    const known = this.poses[2 * phase + Number(first === 1)];
    if (!known.has(tick)) known.set(tick, this.workOut(phase, tick, first));
    return known.get(tick) as Pose;
  }

  private workOut(phase: number, ticks: number, first: 1 | -1): Pose {
    const { phases, tiredTicks } = this.guardian;
    const attacks = phases[phase];
    const attackTicks = this.attackTicks[phase];
    const rounds = Math.floor(ticks / (attackTicks + tiredTicks));
    const inRound = ticks - rounds * (attackTicks + tiredTicks);
    let crossings = rounds * attacks.filter((name) => attackOf(name).crosses).length;
    const sideNow = (): 1 | -1 => (crossings % 2 === 0 ? first : (-first as 1 | -1));

    let since = inRound;
    for (const [turn, attack] of attacks.entries()) {
      const length = this.lengths[phase][turn];
      if (since < length)
        return this.attacking(attack, phase + turn, since, length, sideNow(), attackTicks - inRound, turn > 0);
      since -= length;
      if (attackOf(attack).crosses) crossings++;
    }
    return this.still('tired', since / tiredTicks, sideNow());
  }

  private attacking(
    attack: AttackName,
    turn: number,
    since: number,
    length: number,
    side: 1 | -1,
    waitTicks: number,
    isRoused: boolean,
  ): Pose {
    const { crosses, lift, threats } = attackOf(attack);
    const { boltsApart = CLOSEST_BOLTS } = this.guardian;
    const warning = this.warningOf(attack);
    const [from, to] = [this.stationOf(side), this.stationOf(-side)];
    const progress = (since - warning) / (length - warning);
    const done = Math.max(0, progress);
    return {
      phase: progress < 0 ? 'warning' : 'attack',
      progress: progress < 0 ? since / warning : progress,
      attack,
      side,
      box: this.bodyAt(crosses ? lerp(from, to, done) : from, lift?.(done) ?? 0),
      threats: threats?.({ arena: this.arena, from, to, turn, boltsApart }, progress) ?? [],
      hurts: isRoused || progress >= 0,
      waitTicks,
    };
  }

  private warningOf(attack: AttackName): number {
    return this.guardian.warningTicks + attackOf(attack).notice;
  }

  private stationOf(side: number): number {
    return this.arena.x + this.arena.width / 2 + (side * this.span) / 2;
  }

  private bodyAt(middle: number, lift: number): Box {
    const y = this.arena.y + this.arena.height - lift - GUARDIAN_HEIGHT;
    return { x: middle - GUARDIAN_WIDTH / 2, y, width: GUARDIAN_WIDTH, height: GUARDIAN_HEIGHT };
  }
}
