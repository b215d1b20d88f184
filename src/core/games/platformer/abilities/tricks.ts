import { TICKS_PER_SECOND } from '../../round.ts';
import { inputOf, JUMP, RIGHT } from '../buttons.ts';
import type { Physics } from '../physics/hero.ts';
import { BEAT_TICKS, type Move, type Moves, type Trick } from './ability.ts';

type Timing = 'early' | 'late';

/** A jump as a trick: the next one comes at its top, or just before it is back at the height that it began from. */
export function flightOf({ jumpSpeed, jumpTicks, gravity, apexGravity }: Physics): Trick {
  const height = (jumpSpeed * jumpTicks) / TICKS_PER_SECOND + (jumpSpeed * jumpSpeed) / (2 * gravity);
  const hang = apexGravity < 1 ? BEAT_TICKS / 2 : 0;
  const up = jumpTicks + (jumpSpeed / gravity) * TICKS_PER_SECOND + hang;
  const down = Math.sqrt((2 * height) / gravity) * TICKS_PER_SECOND;
  const early = Math.max(2, Math.round(up / BEAT_TICKS));
  return { buttons: JUMP, hold: early + 1, early, late: Math.max(early + 1, Math.floor((up + down) / BEAT_TICKS)) };
}

/** Tricks one after another. Right is held from the beat `wait` on, and let go `run` beats into the last trick, if ever. */
function moveOf(tricks: readonly Trick[], timing: Timing, { wait = 0, run = Infinity, delay = 0 } = {}): Move {
  const beats = Array<number>(delay).fill(0);
  let lastAt = 0;
  for (const [at, { buttons, hold, [timing]: length }] of tricks.entries()) {
    const isLast = at === tricks.length - 1;
    // A button is let go for a beat before it is pressed again.
    const held = tricks[at + 1]?.buttons === buttons ? Math.min(hold, length - 1) : hold;
    lastAt = beats.length;
    for (let beat = 0; beat < (isLast ? Math.max(hold, run < Infinity ? run : 0) + 1 : length); beat++)
      beats.push(beat < held ? buttons : 0);
  }
  return beats.map((buttons, beat) => inputOf(buttons | (beat >= wait && beat < lastAt + run ? RIGHT : 0))).join('');
}

/** Each trick alone, and all of them in either order. */
function chainsOf(tricks: readonly Trick[]): (readonly Trick[])[] {
  return [...tricks.map((trick) => [trick]), ...(tricks.length > 1 ? [tricks, tricks.toReversed()] : [])];
}

/** The longest and the highest ways to use all these tricks, from a place in the air. */
export function leapsOf(tricks: readonly Trick[]): Move[] {
  return [moveOf(tricks, 'early'), moveOf(tricks, 'late')];
}

/** The moves that come of putting tricks together, with each other and with a jump. */
export function trickMoves(physics: Physics, tricks: readonly Trick[]): Moves {
  const jump = flightOf(physics);
  const hop = { ...jump, hold: 1, early: 2, late: 3 };
  const chains = chainsOf(tricks);
  const usual = chains.slice(0, tricks.length + 1);
  const stops = (chain: readonly Trick[]): number[] => {
    const { early, late } = chain[chain.length - 1];
    return [...new Set(chain.length > 1 ? [early] : [1, Math.ceil(early / 2), early, late - 1])];
  };
  const plainOf = (opening: readonly Trick[]): Move[] =>
    usual.flatMap((chain) => leapsOf([...opening, ...chain]).toReversed());
  const shortOf = (opening: readonly Trick[]): Move[] =>
    chains.flatMap((chain) =>
      (['late', 'early'] as const).flatMap((timing) =>
        [Infinity, ...stops(chain)].map((run) => moveOf([...opening, ...chain], timing, { run })),
      ),
    );
  const upright = usual.flatMap((chain) => [
    moveOf([jump, ...chain], 'early', { wait: jump.early }),
    moveOf([jump, ...chain], 'early', { wait: jump.early + 1, run: chain[chain.length - 1].early }),
    // Straight up, and up with a step aside.
    ...(chain.at(-1)?.buttons === JUMP
      ? [Infinity, jump.early].map((wait) => moveOf([jump, ...chain], 'early', { wait, run: 2 }))
      : []),
  ]);
  const low = usual.flatMap((chain) => leapsOf([hop, ...chain]));
  const delayed = (delay: number): Move[] => usual.map((chain) => moveOf(chain, 'late', { delay }));
  const distinct = (moves: readonly Move[], known: readonly Move[] = []): Move[] =>
    [...new Set(moves)].filter((move) => !known.includes(move));
  const tiers = (plain: readonly Move[], rare: readonly Move[]): Move[][] => [
    [],
    distinct(plain),
    distinct(rare, plain),
  ];

  const [ground, air] = [plainOf([jump]), [...plainOf([]), ...delayed(1)]];
  const braked = (opening: readonly Trick[]): Move[] =>
    usual.map((chain) => moveOf([...opening, ...chain], 'early', { run: chain[chain.length - 1].early }));
  return {
    ground: tiers(ground, [...shortOf([jump]), ...upright, ...low, ...delayed(2)]),
    rebound: tiers(air, [...shortOf([]), ...ground, ...delayed(2), ...delayed(jump.early)]),
    habits: {
      ground: distinct([...ground, ...braked([jump]), ...upright]),
      rebound: distinct([...air, ...braked([]), ...ground]),
      flight: distinct([...air, ...braked([])]),
      stuck: upright,
    },
  };
}
