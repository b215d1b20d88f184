import { aldousBroder } from './algorithms/aldous-broder.ts';
import { binaryTree } from './algorithms/binary-tree.ts';
import { depthFirst } from './algorithms/depth-first.ts';
import { division } from './algorithms/division.ts';
import { eller } from './algorithms/eller.ts';
import { DEFAULT_MIX, growingTree } from './algorithms/growing-tree.ts';
import { hierarchical } from './algorithms/hierarchical.ts';
import { huntAndKill } from './algorithms/hunt-and-kill.ts';
import { kruskal } from './algorithms/kruskal.ts';
import { poleToppling } from './algorithms/pole-toppling.ts';
import { prim } from './algorithms/prim.ts';
import { sidewinder } from './algorithms/sidewinder.ts';
import { wallExtending } from './algorithms/wall-extending.ts';
import { wilson } from './algorithms/wilson.ts';
import type { Carver } from './carver.ts';

/** The largest maze that an algorithm takes on. They are set so that none runs for more than a few seconds. */
interface Limit {
  readonly mostCells: number;
  readonly longestSide: number;
}

const LEAN: Limit = { mostCells: 16_000_000, longestSide: 100_000 };
/** These keep lists of cells, or of walls. */
const LISTING: Limit = { mostCells: 4_000_000, longestSide: 100_000 };
/** A random walk needs about n² steps to cross n cells, however narrow the maze. */
const WALKING: Limit = { mostCells: 4_000_000, longestSide: 10_000 };

export const ALGORITHMS = {
  'depth-first': { carve: depthFirst, ...LEAN },
  'hunt-and-kill': { carve: huntAndKill, ...LEAN },
  'growing-tree': { carve: growingTree(DEFAULT_MIX), ...LISTING },
  prim: { carve: prim, ...LISTING },
  kruskal: { carve: kruskal, ...LISTING },
  wilson: { carve: wilson, ...WALKING },
  'aldous-broder': { carve: aldousBroder, ...WALKING, mostCells: 1_000_000 },
  eller: { carve: eller, ...LEAN },
  sidewinder: { carve: sidewinder, ...LEAN },
  'binary-tree': { carve: binaryTree, ...LEAN },
  division: { carve: division, ...LEAN },
  'wall-extending': { carve: wallExtending, ...LISTING },
  'pole-toppling': { carve: poleToppling, ...LEAN },
  hierarchical: { carve: hierarchical, ...LISTING },
} as const satisfies Record<string, Limit & { carve: Carver }>;

export type Algorithm = keyof typeof ALGORITHMS;

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as Algorithm[];
