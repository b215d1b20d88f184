import { type Box, lerp } from '../../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../../round.ts';

export const [GUARDIAN_WIDTH, GUARDIAN_HEIGHT] = [1.8, 1.5];

const LEAP = { ticks: 66, tiles: 5.5 };
const WAVE_SIZE = 0.7;
/** They strike in the first `share` of the attack, and the rest is a lull in which to see that they are gone. */
const BOLTS = { ticks: 42, share: 0.35, width: 1.2 };

/** Something that hurts, or while it is not `live`, the announcement of where it will. */
export interface Threat {
  readonly kind: 'wave' | 'bolt' | 'landing';
  readonly box: Box;
  readonly live: boolean;
}

/** One attack's place and time. The guardian stands at `from`, at one end of the arena, and faces `to` at the other. */
export interface Occasion {
  readonly arena: Box;
  readonly from: number;
  readonly to: number;
  /** How many attacks came before it in the fight's script, which varies it. */
  readonly turn: number;
  readonly boltsApart: number;
}

interface Attack {
  /** How far from easy to hard a level must be for the generator to draw it. */
  readonly from: number;
  /** It ends with the guardian at the other end. */
  readonly crosses: boolean;
  /** Its warning is longer by this many ticks. */
  readonly notice: number;
  ticks(span: number, speed: number): number;
  /** The guardian's height above the floor. */
  lift?(progress: number): number;
  /** `progress` is below 0 during the warning. */
  threats?(occasion: Occasion, progress: number): Threat[];
}

function floorBox({ y, height: rows }: Box, middle: number, width: number, height: number): Box {
  return { x: middle - width / 2, y: y + rows - height, width, height };
}

const crossingTicks = (span: number, speed: number): number => Math.ceil((span * TICKS_PER_SECOND) / speed);

/** The guardian's attacks, and how each is avoided. */
export const ATTACKS = {
  /** Keep to the middle, and it passes overhead. */
  leap: {
    from: 0,
    crosses: true,
    notice: 0,
    ticks: () => LEAP.ticks,
    lift: (progress) => 4 * LEAP.tiles * progress * (1 - progress),
    threats: ({ arena, to }) => [{ kind: 'landing', box: floorBox(arena, to, GUARDIAN_WIDTH, 0.2), live: false }],
  },
  /** Jump the shock that runs along the floor. */
  wave: {
    from: 0.4,
    crosses: false,
    notice: 0,
    ticks: (span, speed) => crossingTicks(span + 1, speed),
    threats({ arena, from, to }, progress) {
      const x = lerp(from, to + Math.sign(to - from), progress);
      return progress < 0 ? [] : [{ kind: 'wave', box: floorBox(arena, x, WAVE_SIZE, WAVE_SIZE), live: true }];
    },
  },
  /** Stand clear of the marks. */
  bolts: {
    from: 0,
    crosses: false,
    notice: 24,
    ticks: () => BOLTS.ticks,
    threats({ arena, from, to, turn, boltsApart: apart }, progress) {
      if (progress > BOLTS.share) return [];
      const first = apart - (turn % 2) * (apart / 2) + 1;
      return Array.from({ length: 1 + Math.floor((Math.abs(to - from) + 1 - first) / apart) }, (_, at) => {
        const x = from + Math.sign(to - from) * (first + at * apart);
        return { kind: 'bolt', box: floorBox(arena, x, BOLTS.width, arena.height), live: progress >= 0 };
      });
    },
  },
  /** Jump the guardian itself. */
  charge: { from: 0.55, crosses: true, notice: 6, ticks: (span, speed) => crossingTicks(span, 1.25 * speed) },
} as const satisfies Record<string, Attack>;

export type AttackName = keyof typeof ATTACKS;

export const ATTACK_NAMES = Object.keys(ATTACKS) as AttackName[];

export function attackOf(name: AttackName): Attack {
  return ATTACKS[name];
}
