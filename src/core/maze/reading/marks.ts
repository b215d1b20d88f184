import { quote } from '../../errors.ts';
import { listed } from '../../wording.ts';
import { isStrictLattice } from './lattice.ts';
import { MOST_MARKS, type Tiles } from './tiles.ts';

/** A sign, and the tiles on which it stands. */
export interface Mark {
  readonly sign: string;
  readonly tiles: readonly number[];
}

export interface Marks {
  readonly start?: Mark;
  readonly goal?: Mark;
  /** They are a pair such as S and E, which says which is which. */
  readonly isUsual: boolean;
  /** The signs that are neither an end nor a drawn solution. */
  readonly others: readonly Mark[];
  readonly assumed: readonly string[];
}

/** Pairs that need no comment, the most usual first. Either case will do. */
const USUAL_PAIRS = [
  ['S', 'E'],
  ['S', 'G'],
  ['S', 'F'],
  ['S', 'X'],
  ['A', 'B'],
  ['P', '.'],
];
/** Signs that mark an end even where the other end has no mark. */
const STARTS = ['S', 'START', 'A', 'P', '@'];
const GOALS = ['E', 'G', 'END', 'GOAL', 'EXIT', 'FINISH', 'F', 'X', 'B', '9', ...'🏁🧀🚩🎯'];
/** Signs that mark an end only beside a mark for the other. */
const LESSER_STARTS = [...'2MIRE🐭🐁🐀🚶🏃🟢🟩'];
const LESSER_GOALS = [...'3TDZOC$*.🔴🟥'];
/** Pac-Man may have a few dots to reach. More are a trail, or the floor itself. */
const MOST_DOTS = 4;
const TRAIL = /^[+*.·•∙oOxX<>^vV←↑→↓|\-/\\]$/;
const MOST_NAMED = 6;

export function isMarkSign(sign: string): boolean {
  return STARTS.includes(sign.toUpperCase()) || GOALS.includes(sign.toUpperCase());
}

export function listSigns(signs: readonly string[]): string {
  const names = signs.slice(0, MOST_NAMED).map((sign) => (sign === ' ' ? 'space' : quote(sign)));
  if (signs.length > MOST_NAMED) names.push(`${signs.length - MOST_NAMED} more`);
  return listed(names);
}

/** A drawn solution sets out from an end. Signs of its kind that lie elsewhere may be obstacles, or the ends themselves. */
function isSolution(trail: readonly Mark[], tiles: Tiles, start?: Mark, goal?: Mark): boolean {
  if (trail.length === 0 || trail.some((mark) => mark.tiles.length > MOST_MARKS)) return true;
  if (!start || !goal) return trail.length > 2 || trail.some((mark) => mark.tiles.length > 1);
  const { width } = tiles;
  const drawn = new Set(trail.flatMap((mark) => mark.tiles));
  // Between cells, a solution may leave the passages blank.
  const steps = isStrictLattice(tiles) ? [1, 2, width, 2 * width] : [1, width];
  return [start, goal].some((end) =>
    end.tiles.some((tile) => steps.some((step) => drawn.has(tile - step) || drawn.has(tile + step))),
  );
}

/** Which signs are the start and the goal. */
export function marksOf(drawing: Tiles): Marks {
  const { marks } = drawing;
  const all = [...marks].map(([sign, tiles]): Mark => ({ sign, tiles }));
  const find = (name: string, most = 1): Mark | undefined =>
    [name, name.toLowerCase()]
      .map((sign) => ({ sign, tiles: marks.get(sign) ?? [] }))
      .find(({ tiles }) => tiles.length > 0 && tiles.length <= most);
  const firstOf = (names: readonly string[], other?: Mark): Mark | undefined =>
    names.map((name) => find(name)).find((mark) => mark && mark.sign !== other?.sign);
  // Contest mazes have several goals, which may be marked with both letters.
  const everyGoal = (signs: string): Mark | undefined => {
    const found = all.filter(({ sign }) => sign.length === 1 && signs.includes(sign));
    return found[0] && { sign: found.map(({ sign }) => sign).join(''), tiles: found.flatMap(({ tiles }) => tiles) };
  };
  const goalAfter = (name: string): Mark | undefined =>
    'EG'.includes(name) ? (everyGoal('EG') ?? everyGoal('eg')) : find(name);

  const usual = USUAL_PAIRS.map(([from, to]) => [find(from, from === 'S' ? Infinity : 1), goalAfter(to)]).find(
    ([from, to]) => from && to,
  );
  let [start, goal] = usual ?? [find('S', Infinity) ?? firstOf(STARTS), undefined];
  if (!usual) {
    const entrance = !start && find('X') && find('E');
    goal = entrance ? find('X') : (everyGoal('EG') ?? firstOf(GOALS));
    const [lesserStart, lesserGoal] = [firstOf(LESSER_STARTS, goal), firstOf(LESSER_GOALS)];
    if (goal || lesserGoal) start ??= lesserStart;
    if (start) goal ??= lesserGoal ?? (start.sign.toUpperCase() === 'P' ? find('.', MOST_DOTS) : undefined);
  }

  const isEnd = ({ sign }: Mark): boolean =>
    sign === start?.sign ||
    sign === goal?.sign ||
    (/^(EG|GE)$/i.test(goal?.sign ?? '') && Boolean(goal?.sign.includes(sign)));
  const trail = all.filter((mark) => !isEnd(mark) && TRAIL.test(mark.sign));
  const hasSolution = isSolution(trail, drawing, start, goal);
  const others = all.filter((mark) => !isEnd(mark) && !(hasSolution && TRAIL.test(mark.sign)));
  const assumed: string[] = [];
  if (others.length > 0) {
    assumed.push(`${listSigns(others.map(({ sign }) => sign))} ${others.length > 1 ? 'are' : 'is'} taken as floor.`);
  }
  return { start, goal, others, assumed, isUsual: Boolean(usual) };
}
