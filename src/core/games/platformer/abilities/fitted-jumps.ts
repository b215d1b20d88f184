import { TICKS_PER_SECOND } from '../../round.ts';
import { inputOf, JUMP, mirrored, RIGHT } from '../buttons.ts';
import type { Physics } from '../physics/hero.ts';
import { BEAT_TICKS, type Move, type Moves } from './ability.ts';

const BEATS_PER_SECOND = TICKS_PER_SECOND / BEAT_TICKS;
/** A jump down takes longer than a level one, so steering goes on for up to this many times as long. */
const LONGEST_STEER = 1.3;
/** There is a jump for every tile of length, but for no more lengths than this. */
const MOST_LENGTHS = 12;

/** In beats: jump is held for the first `hold`, and right for `run` after the first `wait`, or else to the end. */
function moveOf(hold: number, wait: number, run?: number): Move {
  const end = run === undefined ? Infinity : wait + run;
  return Array.from({ length: Math.max(hold, wait + (run ?? 0)) + 1 }, (_, beat) =>
    inputOf((beat < hold ? JUMP : 0) | (beat >= wait && beat < end ? RIGHT : 0)),
  ).join('');
}

const distinct = (moves: readonly Move[]): Move[] => [...new Set(moves)];

/** The moves of a hero whose jump is a throw, however long it lasts. They set its length by when they let go of right. */
export function fittedJumps({ jumpSpeed, gravity, runSpeed, coyoteTicks, spec }: Physics): Moves {
  const rise = Math.ceil((jumpSpeed / gravity) * BEATS_PER_SECOND);
  const canCut = (spec?.jumpCut ?? 1) < 1;
  const hold = canCut ? rise : 1;
  const beatsFor = (tiles: number): number => Math.max(1, Math.round((tiles * BEATS_PER_SECOND) / runSpeed));
  const longest = Math.ceil(2 * rise * LONGEST_STEER);
  const stride = Math.max(beatsFor(1), Math.ceil(longest / MOST_LENGTHS));
  const runs = Array.from({ length: Math.ceil(longest / stride) }, (_, at) => (at + 1) * stride);
  const [half, near] = [Math.ceil(rise / 2), beatsFor(1.5)];

  const full = moveOf(hold, 0);
  const usual = [0.75, 0.5, 0.25].map((share) => moveOf(hold, 0, Math.ceil(2 * rise * share)));
  const everyLength = runs.map((run) => moveOf(hold, 0, run)).toReversed();
  const hops = canCut ? [1, half].flatMap((held) => [moveOf(held, 0), moveOf(held, 0, near)]) : [];
  const upright = [moveOf(hold, half), moveOf(hold, rise - 1), moveOf(hold, half, near), moveOf(hold, 0, 0)];
  const plain = distinct([full, ...usual, moveOf(hold, 0, 0), '.']);
  // The widest gaps need a take-off between two beats, or after the edge.
  const lateBeats = Array.from(
    { length: Math.floor(coyoteTicks / BEAT_TICKS) + 2 },
    (_, beats) => 'R'.repeat(beats) + full,
  );
  const late = lateBeats
    .slice(0, coyoteTicks > 0 ? undefined : 1)
    .flatMap((move) => ['', 1, 2, 3, 4, 5].map((ticks) => ticks + move));
  // Out from under a ledge, and back onto it.
  const round = `${moveOf(hold, 0, near).slice(0, Math.max(near, half))}L`;
  const rare = ['R.', 'L', 'RL', ...everyLength, ...hops, ...upright, moveOf(hold, rise - 1, near), round, ...late];
  const steers = runs.map((run) => moveOf(0, 0, run));
  const fewSteers = steers.filter((_, at) => at < 3 || at % 2 === 0);
  return {
    ground: [['R'], plain, distinct(rare).filter((move) => !plain.includes(move))],
    rebound: [[], [moveOf(0, half), moveOf(0, rise)], [...steers, moveOf(0, rise, near)]],
    habits: {
      ground: distinct([full, ...usual, ...hops, ...everyLength, 'R.', '.', ...upright]),
      flight: distinct(['R', '.', 'L', 'R.', 'L.', ...fewSteers, ...fewSteers.slice(0, 3).map(mirrored), 'rR', 'r.']),
      rebound: fewSteers,
      stuck: upright,
      retreat: [full, usual[1]].map(mirrored),
    },
  };
}
