import type { Child } from '../../../formats/markup.ts';
import type { Box, Point } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import type { AbilityName } from '../abilities/names.ts';
import type { Hero, Physics } from '../physics/hero.ts';
import type { TileMap } from '../physics/tile-map.ts';
import type { Pressure, Rules } from '../tuning.ts';
import type { PieceSchema } from './fields.ts';

/** Fernández et al., table 1, with each row turned so that having the skill scores its point. */
export type Skill = 'movesX' | 'movesY' | 'shoots' | 'cannotBeBeaten' | 'hides' | 'timed' | 'aims' | 'cannotBeStoodOn';

export interface PieceEvent {
  readonly type: string;
  readonly at: Point;
}

/** What a piece adds to the lists of a view. */
export type Shown = Partial<Record<'enemies' | 'shots' | 'platforms' | 'pieces', object>>;

/** A piece that remembers something. Its state is a value that is replaced, never changed. */
export interface Stateful<State> {
  readonly index: number;
  readonly initial: State;
}

/** A floor that moves the hero who stands on it, by so many tiles in a tick. */
export interface Carrier {
  carryX(tick: number): number;
  carryY(tick: number): number;
  /** In a level with abilities, a jump from it keeps its speed. */
  readonly lendsSpeed?: boolean;
}

/** The simulation, as far as a piece may read and change it. */
export interface Moment {
  readonly tick: number;
  readonly hero: Hero;
  readonly middle: Point;
  /** Where the hero's feet were before this tick, and what carried them. */
  readonly xBefore: number;
  readonly yBefore: number;
  readonly carrierBefore: Carrier | undefined;
  carrier: Carrier | undefined;
  /** The zone that the hero stands in, or stood in last. */
  zone: number;
  recall<State>(piece: Stateful<State>): State;
  remember<State>(piece: Stateful<State>, state: State): void;
  /** Starts something that depends on where the hero is, and that a player therefore cannot foresee. */
  react<State>(piece: Stateful<State>, state: State): void;
  has(ability: AbilityName): boolean;
  gain(ability: AbilityName): void;
  /** Something harmful is `gap` tiles from the hero's outline: less than 0 where they overlap. */
  threaten(cause: string, gap: number): void;
  /** The hero is off the ground, but at a place from which a new move begins. */
  markFoothold(feet: Point): void;
}

/** Something that must be done before the goal. */
export interface Errand {
  /** The place for the hero's feet. */
  readonly at: Point;
  readonly gives?: AbilityName;
  isDone(now: Moment): boolean;
  /** For one that takes more than getting there: once it has begun, where to be and how much is left. */
  contest?(now: Moment): { readonly x: number; readonly stepsLeft: number; readonly waitTicks: number } | undefined;
}

/** How a piece tells the navigation graph what it does for getting about. All are in whole tiles. */
export interface Chart {
  ledge(x: number, y: number, width: number): void;
  lift(x: number, y: number, width: number, dy: number): void;
  spring(x: number, y: number, width: number, height: number): void;
  wall(column: number, top: number, bottom: number, side: 1 | -1, needs?: AbilityName): void;
  /** A place in the air that gives the hero's tricks back. */
  refill(x: number, y: number): void;
  /** Solid until the errand is done or the hero has the ability, or for good if there is none. */
  gate(box: Box, until: Errand | AbilityName | undefined): void;
}

/** One piece of one level. It never changes, so all copies of a simulation share it. */
export interface Piece<View extends Shown = Shown, Event extends PieceEvent = PieceEvent> {
  readonly kind: string;
  /** Where the hero's feet must be for `touch` to be called. */
  readonly bounds: Box;
  readonly errand?: Errand;
  /** Each tick, after the hero has moved. A search passes no `events`. */
  touch(now: Moment, events?: Event[]): void;
  show(now: Moment): View;
  /** Tells of what it did in a tick without being touched. */
  announce?(before: Moment, now: Moment, events: Event[]): void;
  /** When the hero returns after a harm. */
  reset?(now: Moment): void;
  /** Takes out of a player's picture of the game what cannot be seen of it. */
  conceal?(picture: Moment): void;
  chart?(chart: Chart): void;
}

/** A piece as a level holds it. One that has no place of its own, such as a platform, gets its top row's. */
export type Placed<Spec> = (Spec extends Point ? Spec : Spec & Point & { readonly width: number }) & {
  /** The way that the hero is expected to pass it: 1, or none, is to the right. */
  readonly heading?: 1 | -1;
  /** The zone that it is, or that it guards. */
  readonly zone?: number;
};

/** A character of a level's text, and the tile that it goes in. */
export interface Sign extends Point {
  readonly sign: string;
}

/** What a piece is told of its level. */
export interface Setting {
  /** Among all the level's pieces, and among those of its type. */
  readonly index: number;
  readonly ordinal: number;
  /** The ground that it is, or that it guards: from the highest row of its floor to the lowest. */
  readonly ground: Box;
  readonly heading: 1 | -1;
  readonly zone: number | undefined;
  readonly rules: Rules;
  readonly physics: Physics;
  readonly abilities: readonly AbilityName[];
  readonly tiles: TileMap;
  /** How far above and below a piece notices the hero. */
  readonly sightRows: number;
  /** How far inside its ground whatever it throws must stay, for the next to be safe. */
  readonly edgeTiles: number;
  /** Complete only once every piece has been made. */
  readonly pieces: readonly Piece[];
}

/** The place that the generator gives a hazard. */
export interface Slot {
  /** Its level ground, from `left` up to `right` on the row `y`. */
  readonly left: number;
  readonly right: number;
  readonly y: number;
  /** The first open row below the ceiling. */
  readonly top: number;
  /** The track of an area that moves. */
  readonly dx: number;
  readonly dy: number;
  /** Its part in a pattern: how many ticks it runs behind the level's beat. Without it, it keeps its own time. */
  readonly delay?: number;
  readonly tempo: Pressure & Pick<Rules, 'warningTicks' | 'runSpeed'>;
  readonly random: Random;
}

/** All that the game knows of a kind of piece. `Spec` is what a level's JSON holds of one. */
export interface PieceType<
  Spec extends { readonly kind: string } = { readonly kind: string },
  View extends Shown = Shown,
  Event extends PieceEvent = PieceEvent,
> {
  /** For each of its kinds, the skills that give it its points. A kind with none is an aid, not a hazard. */
  readonly skills: Readonly<Record<Spec['kind'], readonly Skill[]>>;
  readonly schema: PieceSchema;
  /** The first level format that has it. */
  readonly format: 1 | 2 | 3;
  /** It is ground, with no tiles under it. */
  readonly isGround?: boolean;
  /** It hangs from the ceiling, at most this many rows above the ground. */
  readonly hangsWithin?: number;
  /** It lies still until the hero comes to it, so its ground is as good as safe to return to. */
  readonly waitsForHero?: boolean;
  /** How many a level may have. */
  readonly most?: number;
  create(spec: Placed<Spec>, setting: Setting): Piece<View, Event>;
  /** A hazard of this kind, fitted to a slot. Aids are placed by the lay-out that needs them. */
  place?(kind: Spec['kind'], slot: Slot): Spec;
  /** What is wrong with it on this ground, if anything: "a walker outside it". */
  faultIn?(ground: Box, spec: Spec): string | undefined;
  /** How the text and the SVG export draw it. */
  signs(spec: Placed<Spec>): Sign[];
  svg(spec: Placed<Spec>): Child;
}
