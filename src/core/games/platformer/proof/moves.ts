import { TICKS_PER_SECOND } from '../../round.ts';
import { type Ability, BEAT_TICKS, type Move, type Moves } from '../abilities/ability.ts';
import { trickMoves } from '../abilities/tricks.ts';
import { buttonsOf, inputOf, JUMP, mirrored } from '../buttons.ts';
import { hasFoothold } from '../navigation/route.ts';
import { PLANK } from '../physics/tile-map.ts';
import type { LevelIndex } from '../simulation/level-index.ts';
import type { Simulation } from '../simulation/simulation.ts';

/** A flight is given up after this many beats, or for a hero who floats after this many times their jump's rise. */
const LONGEST_FLIGHT = { beats: 40, rises: 5 };

/** Down through a plank, one at a time. */
export const DROP = 'D.';

type Tiers = readonly (readonly Move[])[];

/** All the moves of a hero with some abilities. */
interface Repertoire {
  /** From the ground, from a plank and from a foothold in the air; each for either heading. */
  readonly tiers: readonly Readonly<Record<number, Tiers>>[];
  readonly habits: Required<Moves['habits']>;
}

const REPERTOIRES = new WeakMap<readonly Ability[], Repertoire>();

export function repertoireOf(level: LevelIndex, abilities = level.abilities): Repertoire {
  const known = REPERTOIRES.get(abilities);
  if (known) return known;
  const all = abilities.map((ability) => ability.moves(level.physics));
  const tricks = all.flatMap(({ trick }) => trick ?? []);
  if (tricks.length > 0) all.push(trickMoves(level.physics, tricks));
  const joined = (of: (moves: Moves) => readonly Move[] | undefined): Move[] => all.flatMap((each) => of(each) ?? []);
  const [ground, rebound] = (['ground', 'rebound'] as const).map((from) =>
    [0, 1, 2].map((tier) => joined((moves) => moves[from]?.[tier])),
  );
  const habit = (name: keyof Moves['habits']): Move[] => joined(({ habits }) => habits[name]);
  const repertoire = {
    tiers: [ground, ground.with(1, [...ground[1], DROP]), rebound].map((tiers) => ({
      1: tiers,
      [-1]: tiers.map((moves) => moves.map(mirrored)),
    })),
    habits: {
      ground: habit('ground'),
      rebound: habit('rebound'),
      flight: habit('flight'),
      stuck: habit('stuck'),
      retreat: habit('retreat'),
    },
  };
  REPERTOIRES.set(abilities, repertoire);
  return repertoire;
}

/** Whether the hero stands on a plank that they can drop through, which an Arcade hero cannot. */
export function isOnPlank({ hero, level }: Simulation): boolean {
  return hero.grounded && !hero.physics.spec && level.tiles.at(Math.floor(hero.x), Math.floor(hero.y)) === PLANK;
}

/** In tiers, from the plainest to the rarest. */
export function movesFrom(simulation: Simulation, heading: 1 | -1): Tiers {
  return repertoireOf(simulation.level, simulation.abilities).tiers[
    simulation.hero.grounded ? Number(isOnPlank(simulation)) : 2
  ][heading];
}

/** The inputs of a move's run-up, and its beats. */
function partsOf(move: Move): [runUp: string, beats: string] {
  if (!(move[0] >= '1' && move[0] <= '9')) return ['', move];
  return [inputOf(buttonsOf(move[1]) & ~JUMP).repeat(Number(move[0])), move.slice(1)];
}

function beatOf(move: string, beat: number): string {
  return move[Math.min(beat, move.length - 1)];
}

/** Plays a move, and gives the beats that it took, or 0 if it ends badly. */
export function playMove(simulation: Simulation, move: string): number {
  const { jumpSpeed, gravity } = simulation.hero.physics;
  const riseBeats = ((jumpSpeed / gravity) * TICKS_PER_SECOND) / BEAT_TICKS;
  const longest = Math.max(LONGEST_FLIGHT.beats, LONGEST_FLIGHT.rises * riseBeats);
  const [runUp, beats] = partsOf(move);
  for (const input of runUp) {
    simulation.step(input);
    if (simulation.harm || simulation.won) return Number(simulation.won);
  }
  for (let beat = 0; beat < longest; beat++) {
    const input = beatOf(beats, beat);
    for (let tick = 0; tick < BEAT_TICKS; tick++) {
      simulation.step(input);
      if (simulation.harm) return 0;
      if (simulation.won) return beat + 1;
    }
    if (hasFoothold(simulation)) return beat + 1;
    if (simulation.level.isBelowAllGround(simulation.hero)) return 0;
  }
  return 0;
}

/** A move that took `beats`, as an input for each tick. */
export function inputsOf(move: string, beats: number): string {
  const [runUp, held] = partsOf(move);
  return runUp + Array.from({ length: beats }, (_, beat) => beatOf(held, beat).repeat(BEAT_TICKS)).join('');
}
