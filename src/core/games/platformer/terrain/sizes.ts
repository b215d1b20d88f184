import { LANDING_TILES } from '../areas/slots.ts';
import { type Envelope, SPARE_TILES } from '../navigation/envelope.ts';
import { DEEPEST_JUMP } from '../navigation/graph.ts';
import type { PlatformerTuning } from '../tuning.ts';

/** The camera shows a landing across a gap this wide. */
const WIDEST_GAP = 13;
/** A shorter jump leaves the gaps of a fork no play in which to make its ways equally long. */
const FORK_TILES = 3;
/** A wide hero can stand on their toes at both sides of a gap, but no gap asks for more of that than this. */
const MOST_OVERHANG = 1.25;
/** A shortcut is one jump over a stone and its two gaps. */
const SHORTCUT_TILES = 5.3;

/** What all terrain is cut to: the hero's envelope, and the sizes in tiles that follow from it. */
export interface Sizes extends Envelope {
  /** The hero's own, where `reach` may be cut to what the camera shows. */
  readonly longestJump: number;
  /** The rows of the opening at a chimney's foot. Its wall must begin within a jump of the floor. */
  readonly doorway: number;
  /** The narrowest gap that the hero does not simply run over. */
  readonly narrowest: number;
  /** The most ground that may pass with nothing to jump. With its jump it takes our hero just under 1.5 s. */
  readonly longestRun: number;
  /** Whether a coin may lie in a hut one tile high, or in a loft that is left by dropping through planks. */
  readonly hasHideouts: boolean;
  /** No gap is wider, whatever a set piece asks. Where the hero can jump none, it is 0 and two areas touch. */
  widestGap(rise: number): number;
  /** Turns off the productions that this hero's terrain has no room for. */
  readonly grammar: Partial<PlatformerTuning>;
}

/** The sizes of the first two releases, which knew one hero. Their links still need them. */
export function releasedSizesOf(envelope: Envelope): Sizes {
  return {
    ...envelope,
    longestJump: envelope.reach(0),
    doorway: 3,
    narrowest: 2,
    longestRun: Infinity,
    hasHideouts: true,
    widestGap: () => Infinity,
    grammar: {},
  };
}

/** Under the default tuning these are the released sizes. */
export function sizesOf(envelope: Envelope): Sizes {
  const { physics, height, headroom, drop } = envelope;
  const { runSpeed, acceleration, width } = physics;
  // The two ways of a fork part by a step each, so a high jump gets steps that leave it room between them.
  const forkStep = Math.ceil(headroom / 2);
  const fitsFork = forkStep <= Math.min(height - 1, DEEPEST_JUMP - 1) && envelope.reach(forkStep) > width + FORK_TILES;
  const step = fitsFork ? Math.max(envelope.step, forkStep) : envelope.step;
  // A landing is all the run-up that a hero can count on.
  const runUpSpeed = Math.min(runSpeed, Math.sqrt(2 * acceleration * LANDING_TILES));
  const overhang = Math.min(width, MOST_OVERHANG);
  const flight = (rise: number): number => ((envelope.reach(rise) - width) * runUpSpeed) / runSpeed + overhang;
  const scale = Math.min(1, WIDEST_GAP / flight(0));
  const isWhole = runUpSpeed === runSpeed && overhang === width && scale === 1;
  const reach = isWhole ? envelope.reach : (rise: number): number => scale * flight(rise);
  return {
    ...envelope,
    longestJump: envelope.reach(0),
    step,
    reach,
    doorway: Math.max(Math.min(3, step), Math.ceil(physics.height + 0.1)),
    narrowest: Math.max(2, Math.floor(width + 1.3)),
    longestRun: Math.max(8, Math.round(1.6 * reach(0))),
    hasHideouts: !physics.spec && step <= 3,
    widestGap: (rise) => Math.max(0, Math.floor(reach(Math.abs(rise)) - SPARE_TILES)),
    grammar: {
      ...(2 * step < headroom && { secondaryChance: 0 }),
      ...(drop >= DEEPEST_JUMP && { dropChance: 0 }),
      ...((reach(0) < SHORTCUT_TILES || width > 1) && { shortcutChance: 0 }),
    },
  };
}
