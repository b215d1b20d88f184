import { type Box, type Point, tilesIn } from '../../../../numbers.ts';
import { Random } from '../../../../random.ts';
import { Ground } from '../../ground.ts';
import { measure } from '../../measure/measure.ts';
import { contains, grown } from '../../pieces/contact.ts';
import { type LevelPiece, pointsOf, typeOf } from '../../pieces/registry.ts';
import { LevelIndex } from '../../simulation/level-index.ts';
import { Simulation } from '../../simulation/simulation.ts';
import type { Format3Level } from '../../stored/level.ts';
import { TILE } from '../../tiles.ts';
import { adjustmentsOf } from '../adjust.ts';
import { boundsOf } from '../draft.ts';
import { isOpen, openTileAt, tileOf, withTiles } from '../paint.ts';
import { place } from '../place.ts';
import { boxOf, centreOf } from '../things.ts';
import { accept, type Outcome, tryOut } from './outcome.ts';

/** One press moves the measured difficulty by about this much, in at most so many changes, of so many tried. */
const [STEP, MOST_CHANGES, MOST_TRIES] = [0.08, 4, 9];
/** A new hazard keeps this far from anything else, and needs this much level ground to either side. */
const [APART_TILES, LEDGE_TILES] = [4, 2];
const ENEMIES = ['walker', 'thorn', 'spiker', 'leaper'] as const;

/** Something small that could be done at a place. */
interface Change extends Point {
  apply(level: Format3Level): Format3Level | undefined;
}

/** The tiles that the route stands in, in order. */
function standsOf(level: Format3Level): Point[] {
  const simulation = Simulation.at(new LevelIndex(level));
  const ground = new Ground(level.tiles);
  return [...level.solution].flatMap((input) => {
    simulation.step(input);
    const [x, y] = [Math.floor(simulation.hero.x), Math.round(simulation.hero.y)];
    return simulation.hero.grounded && ground.isTop(x, y) ? { x, y: y - 1 } : [];
  });
}

/** The last tile of ground before each gap that the route jumps, and the way that it goes. */
function brinksOf(level: Format3Level): (Point & { way: number })[] {
  const ground = new Ground(level.tiles);
  return standsOf(level).flatMap(({ x, y }, at, stands) => {
    const to = stands[at + 1]?.x ?? x;
    const way = Math.sign(to - x);
    let last = x;
    while (last !== to && ground.isTop(last + way, y + 1)) last += way;
    return Math.abs(to - last) > 1 && !ground.isSolid(last + way, y) ? { x: last, y: y + 1, way } : [];
  });
}

const replacing =
  (piece: LevelPiece, ...others: LevelPiece[]) =>
  (level: Format3Level): Format3Level => ({
    ...level,
    pieces: level.pieces.flatMap((each) => (each === piece ? others : each)),
  });

const hazardsOf = ({ pieces }: Format3Level): LevelPiece[] =>
  pieces.filter(({ kind }) => pointsOf(kind) > 0 && !typeOf(kind).waitsForHero);

/** A hazard goes, a platform that falls or swaps becomes planks, and a gap gets narrower. */
function easings(level: Format3Level, box: Box): Change[] {
  const planked = (from: Format3Level, room: Box): Format3Level =>
    withTiles(
      from,
      tilesIn(room).filter((tile) => contains(box, tile) && isOpen(from.tiles[tile.y]?.[tile.x])),
      () => TILE.plank,
    );
  const removals = hazardsOf(level).map((piece): Change => {
    const track = { ...boxOf(piece), width: boxOf(piece).width + ('dx' in piece ? piece.dx : 0) };
    const apply = (from: Format3Level): Format3Level =>
      typeOf(piece.kind).isGround ? planked(replacing(piece)(from), track) : replacing(piece)(from);
    return { ...tileOf(centreOf(piece)), apply };
  });
  const bridges = brinksOf(level).map(
    ({ x, y, way }): Change => ({
      x: x + way,
      y,
      apply: (from) => planked(from, { x: way > 0 ? x + 1 : x - 2, y, width: 2, height: 1 }),
    }),
  );
  return [...removals, ...bridges];
}

/** An enemy comes onto the route, a hazard gets quicker, and a gap gets wider. */
function hardenings(level: Format3Level, box: Box, random: Random): Change[] {
  const ground = new Ground(level.tiles);
  const isFree = ({ start, goal, checkpoints, pieces }: Format3Level, { x, y }: Point, apart: number): boolean =>
    [start, goal, ...checkpoints, ...pieces].every(
      (item) => !contains(grown(boxOf(item), apart + ('reach' in item ? Number(item.reach) : 0), 2), { x, y }),
    );
  const hasRoom = ({ x, y }: Point): boolean => [-2, -1, 1, LEDGE_TILES].every((side) => ground.isTop(x + side, y + 1));
  const spots = [...new Map(standsOf(level).map((tile) => [`${tile.x >> 1},${tile.y}`, tile])).values()];
  const enemies = spots
    .filter((tile) => hasRoom(tile) && isFree(level, tile, APART_TILES))
    .map(
      (tile): Change => ({
        ...tile,
        apply: (from) => (isFree(from, tile, APART_TILES) ? place(from, random.pick(ENEMIES), tile)?.level : undefined),
      }),
    );
  const quickenings = hazardsOf(level).flatMap((piece): Change | [] => {
    const { faster } = adjustmentsOf(piece, level.rules);
    return faster ? { ...tileOf(centreOf(piece)), apply: replacing(piece, faster) } : [];
  });
  const widenings = brinksOf(level).flatMap(({ x, y, way }): Change | [] => {
    let height = 0;
    while (height < level.tiles.length && ground.carries(x, y + height) && !ground.isSolid(x + way, y + height))
      height++;
    const column = tilesIn({ x, y, width: 1, height }).filter((tile) => contains(box, tile));
    const signAt = (tile: Point): string => (ground.isPit(x + way, tile.y) ? TILE.pit : openTileAt(level.tiles, tile));
    const isSpare = isFree(level, { x, y: y - 1 }, 1) && ground.isTop(x - 2 * way, y);
    return isSpare ? { x, y, apply: (from) => withTiles(from, column, signAt) } : [];
  });
  // In turn, so that one press does not do only one kind of thing.
  const kinds = [enemies, widenings, quickenings].map((changes) =>
    random.shuffle(changes.filter((change) => contains(box, change))),
  );
  return Array.from({ length: MOST_TRIES }, (_, at) => kinds.flatMap((changes) => changes[at] ?? [])).flat();
}

/** Keeps each change that moves the measured difficulty the right way, and leaves a route and no new trap. */
function rebalance(
  given: Format3Level,
  way: 1 | -1,
  changesOf: (level: Format3Level) => Change[],
  refusal: string,
): Outcome {
  const { solution, traps } = tryOut(given);
  if (solution === undefined) return { refusal: 'It cannot be won yet. Fix it first.' };
  let level = { ...given, solution };
  const first = measure(level).difficulty;
  let [difficulty, made] = [first, 0];
  for (const change of changesOf(level).slice(0, MOST_TRIES)) {
    const candidate = change.apply(level);
    const trial = candidate && tryOut(candidate);
    if (!candidate || trial?.solution === undefined || trial.traps.length > traps.length) continue;
    const measured = measure(candidate).difficulty;
    // At either end of the scale a real change may not show.
    if (way * (measured - difficulty) <= 0 && !(measured === difficulty && difficulty % 1 === 0)) continue;
    [level, difficulty] = [{ ...candidate, solution: trial.solution }, measured];
    if (++made === MOST_CHANGES || way * (difficulty - first) >= STEP) break;
  }
  return made > 0 ? accept(level) : { refusal };
}

/** It begins where most hearts are lost. */
export function makeEasier(given: Format3Level, box: Box = boundsOf(given)): Outcome {
  const changesOf = (level: Format3Level): Change[] => {
    const { hardSpots } = measure(level);
    const harmAt = ({ x, y }: Point): number =>
      hardSpots.reduce((sum, spot) => sum + spot.share / (2 + Math.abs(spot.x - x) + 2 * Math.abs(spot.y - y)), 0);
    return easings(level, box)
      .filter((change) => contains(box, change))
      .sort((a, b) => harmAt(b) - harmAt(a));
  };
  return rebalance(given, -1, changesOf, 'Nothing was found to make easier there.');
}

export function makeHarder(given: Format3Level, box: Box = boundsOf(given)): Outcome {
  const random = new Random(`${given.seed} ${given.pieces.length} ${given.solution.length}`);
  return rebalance(given, 1, (level) => hardenings(level, box, random), 'No room was found to make it harder there.');
}
