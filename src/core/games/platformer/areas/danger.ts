import { clamp, leastBy } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import { areaDifficulty, dangerousCount, levelFormula, type Stocked } from '../formulas.ts';
import type { Topology } from '../grammar/grow.ts';
import { type HazardKind, typeOf } from '../pieces/registry.ts';
import { type Cast, hazardsIn } from '../story/cast.ts';
import type { AreaSketch } from '../story/sketch.ts';
import type { Weights } from '../tuning.ts';
import { neededMean } from './size.ts';
import { capacityOf, isStone } from './slots.ts';
import type { Stock } from './stock.ts';

const SET_DRAWS = 12;
const SLACK = 0.04;
/** How far an area's target may stray from the mean when areas count for nothing in the rating. */
const WIDEST_SWING = 0.5;

/** The second stage of a level: an area with its hazards, but no place yet. */
export interface PlannedArea extends Stocked {
  readonly id: number;
  readonly width: number;
  readonly target: number;
  readonly sketch: AreaSketch;
}

/** Whether it is a piece, and has no tiles. */
export function floats({ hazards }: Stocked): boolean {
  return hazards.some(({ kind }) => typeOf(kind).isGround);
}

function stocked(area: PlannedArea, kinds: readonly HazardKind[]): PlannedArea {
  return { ...area, hazards: kinds.map((kind) => ({ kind })) };
}

/** The areas with only those hazards that their sketches give them. */
export function planAreas(
  widths: readonly number[],
  sketches: ReadonlyMap<number, AreaSketch>,
  weights: Weights,
): PlannedArea[] {
  return widths.map((width, id) => {
    const sketch = sketches.get(id) ?? {};
    const area = stocked(
      { id, width, capacity: capacityOf(width), hazards: [], target: 0, sketch },
      sketch.hazards ?? [],
    );
    return { ...area, target: areaDifficulty(area, weights).value };
  });
}

/** The longest stretch of a path without a safe area. */
function longestRun(path: readonly number[], dangerous: ReadonlySet<number>): number {
  let run = 0;
  return Math.max(...path.map((id) => (run = dangerous.has(id) ? run + 1 : 0)));
}

/** Of a few random sets of areas, the one that can keep within what is owed and best leaves a rest after each hard stretch. */
function chooseDangerous(
  { main }: Topology,
  areas: readonly PlannedArea[],
  {
    open,
    count,
    owed,
    mildestOf,
  }: { open: readonly PlannedArea[]; count: number; owed: number; mildestOf(area: PlannedArea): number },
  random: Random,
): PlannedArea[] {
  const settled = areas.filter(({ hazards }) => hazards.length > 0);
  const mildest = areas.map(mildestOf);
  const sets = Array.from({ length: SET_DRAWS }, () => random.shuffle([...open]).slice(0, count));
  return leastBy(sets, (set) => {
    const excess = Math.max(0, set.reduce((sum, { id }) => sum + mildest[id], -owed) / Math.max(1, count));
    return 100 * excess + longestRun(main, new Set([...set, ...settled].map(({ id }) => id)));
  });
}

/** A moving platform docks at firm ground on both sides, and not at a drop or under a shortcut. */
function canMove(id: number, { arcs, skipped }: Topology, areas: readonly PlannedArea[]): boolean {
  const own = arcs.filter(({ from, to }) => from === id || to === id);
  const isFirm = (other: number): boolean => other === id || !isStone(areas[other].width);
  return !skipped.includes(id) && own.every(({ from, to, twoWay }) => twoWay && isFirm(from) && isFirm(to));
}

/** The areas whose hazards are still to be drawn, and for which the cast has any. */
export function openAreas(topology: Topology, areas: readonly PlannedArea[], cast: Cast): PlannedArea[] {
  const [standing, grounds] = [hazardsIn(cast, false), hazardsIn(cast, true)];
  const suits = ({ id, width }: PlannedArea): boolean =>
    isStone(width) ? grounds.some((kind) => kind !== 'moving' || canMove(id, topology, areas)) : standing.length > 0;
  return areas.slice(1, -1).filter((area) => !area.sketch.hazards && suits(area));
}

/**
 * Fernández et al., section 3.2. Areas with little room are filled first, because their difficulty comes in coarse
 * steps, and each later area's target makes up for what the earlier ones missed. The first is the gentlest.
 */
export function assignDanger(
  topology: Topology,
  planned: readonly PlannedArea[],
  {
    difficulty,
    open,
    stock,
    weights,
  }: { difficulty: number; open: readonly PlannedArea[]; stock: Stock; weights: Weights },
  random: Random,
): PlannedArea[] {
  const areas = [...planned];
  const difficultyOf = (area: PlannedArea): number => areaDifficulty(area, weights).value;
  const settled = areas.filter(({ hazards }) => hazards.length > 0);
  const total = dangerousCount(difficulty, areas.length);
  const mean = neededMean(difficulty, areas.length, weights);
  let owed = settled.reduce((left, area) => left - difficultyOf(area), mean * total);

  const mildestOf = (area: PlannedArea): number =>
    difficultyOf(stocked(area, [isStone(area.width) ? 'falling' : stock.mildest]));
  const dangerous = chooseDangerous(
    topology,
    areas,
    { open, count: Math.max(0, total - settled.length), owed, mildestOf },
    random,
  );
  const inOrder = dangerous
    .filter(({ width }) => !isStone(width))
    .map(({ id }) => id)
    .sort((a, b) => a - b);
  // The less that areas count in the rating, the more they may differ from each other.
  const swing = Math.max(
    0,
    WIDEST_SWING * levelFormula(0, 0, 0, weights).terms[0].weight * Math.min(1, 4 * (1 - mean)),
  );

  for (const [done, { id, width }] of dangerous.toSorted((a, b) => a.width - b.width).entries()) {
    const left = dangerous.length - done;
    const lateness = inOrder.indexOf(id) / Math.max(1, inOrder.length - 1);
    const stray = left > 1 ? swing * (2 * lateness - 1 + random.next() - 0.5) : 0;
    const area = { ...areas[id], target: clamp(owed / left + stray, 0, 1) };
    const kinds = isStone(width) ? [[stock.groundOf(canMove(id, topology, areas))]] : stock.optionsFor(area, lateness);
    const options = kinds.map((option) => stocked(area, option));
    const misses = options.map((option) => Math.abs(difficultyOf(option) - area.target));
    const nearEnough = Math.min(...misses) + clamp(1 - owed / left, 0, SLACK);
    areas[id] = options[misses.findIndex((miss) => miss <= nearEnough)];
    owed -= difficultyOf(areas[id]);
  }
  return areas;
}
