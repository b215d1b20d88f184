import type { TiledImport } from '../formats/tiled/sheet.ts';
import type { Point } from '../numbers.ts';
import type { Fields, Values } from '../tuning/fields.ts';
import type { Level } from './level.ts';
import type { View } from './round.ts';

/** A number that describes a level, for a designer to plot. */
export interface Measure<L> {
  readonly label: string;
  of(level: L): number;
}

/** A level at a glance, as plain data. The square at (x, y) has its middle half a unit further. */
export interface Diagram {
  readonly width: number;
  readonly height: number;
  /** SVG path data, to fill and to stroke. */
  readonly solid?: string;
  readonly lines?: string;
  readonly start: Point;
  readonly goal: Point;
  /** The width of a spot that marks one place. */
  readonly spot: number;
}

export interface FloorPlan<V> {
  readonly diagram: Diagram;
  /** The square that the player is in. */
  locate(view: V): Point;
  /** The squares of the right way, in a game where players can lose it. */
  readonly route?: readonly Point[];
}

/** How far a search for a route got, and what stopped it. */
export interface NoRoute {
  /** Only a search that has tried everything may say `impossible`. */
  readonly verdict: 'impossible' | 'not-found' | 'out-of-budget';
  /** The square nearest to the goal that it reached. */
  readonly at: Point;
  /** Names that square, where it is not a tile. */
  readonly place?: string;
  /** Goes after "where", as in "walls shut the way". */
  readonly cause: string;
  readonly reached: readonly Point[];
  readonly diagram: Diagram;
}

/** `notes` are sentences on what the proof leaves open. From a trap the player can neither win nor lose. */
export type Proof<L> =
  | { readonly level: L; readonly notes?: readonly string[]; readonly traps?: readonly Point[] }
  | { readonly noRoute: NoRoute };

/** A tile near which hearts are lost, and what share of all those that are lost. */
export interface HardSpot extends Point {
  readonly share: number;
  readonly why: string;
}

export interface Measurement {
  /** From 0 to 1, on the scale of a generated level's rating. It is 1 if no way to the goal is found. */
  readonly difficulty: number;
  /** The share of rounds that each simulated player would win. */
  readonly wins: Readonly<Record<'novice' | 'casual' | 'skilled' | 'expert', number>>;
  /** The worst first. */
  readonly hardSpots: readonly HardSpot[];
}

/** What the overlay and the commands `sample`, `tune` and `prove` know about a game. */
export interface DesignTools<L extends Level = Level, F extends Fields = Fields, V extends View = View> {
  /** The tuning fields that the game's paper names. */
  readonly paperFields: readonly string[];
  /** Those that `rankFields` puts first under the default tuning. They are shown until a designer ranks anew. */
  readonly strongFields: readonly string[];
  /**
   * What auto-tune judges one tuning by: as many levels as its time allows, and several plays of each where a play
   * costs much less than a level. A whole run makes three to nine times as many.
   */
  readonly tuningSample: { readonly levels: number; readonly plays: number };
  readonly measures: Readonly<Record<string, Measure<L>>>;
  /** For a game whose difficulty can be measured by play, far more quickly than a simulated player plays. */
  measureByPlay?(level: L): Measurement;
  /** An `<svg>` element, for a game whose exported picture cannot be read when it is small. */
  thumbnail?(level: L): string;
  floorPlan(level: L): FloorPlan<V>;
  /** The level with a fresh solution and rating, whatever was done to it since it was made. */
  prove(level: L, tuning: Values<F>): Proof<L>;
  /** Its levels can be drawn in any editor, or as text. It has a reader of its own, which play does not load. */
  readonly isDrawn?: boolean;
  /** For any other game whose Tiled maps can be read back. */
  readonly tiled?: TiledImport<Values<F>, Proof<L>>;
}

/** Path data that fills the tiles whose characters are among `signs`. */
export function tilePath(rows: readonly string[], signs: string): string {
  const marked = rows.map((row) => row.replace(/./g, (sign) => (signs.includes(sign) ? '#' : ' ')));
  const runs = marked.flatMap((row, y) =>
    [...row.matchAll(/#+/g)].map(({ 0: run, index }) => `M${index} ${y}h${run.length}v1h-${run.length}z`),
  );
  return runs.join('');
}
