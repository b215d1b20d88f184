import type { ComponentChildren } from 'preact';
import type { AnyPieceEvent, LevelPiece, PieceKind } from '../../core/games/platformer/pieces/registry.ts';
import type { EnemyView, PieceView, PlatformerView, PlatformView } from '../../core/games/platformer/view.ts';
import type { Box } from '../../core/numbers.ts';
import type { Hero } from '../hero.ts';
import type { Sound } from '../sound/synth.ts';
import type { Scene, Sprite } from './props.ts';
import type { WorldLook } from './world-look.ts';

/** What a view says of any one piece. */
export type AnyPieceView = EnemyView | PlatformView | PieceView;

type OfKind<Each, Kind> = Each extends { readonly kind: infer Kinds } ? (Kind extends Kinds ? Each : never) : never;

export type ViewOf<Kind extends PieceKind> = OfKind<AnyPieceView, Kind>;

/** Where a piece is, and what the level says of it. */
export interface Placement<Kind extends PieceKind = PieceKind> {
  readonly scene: Scene;
  readonly world: WorldLook;
  readonly spec: OfKind<LevelPiece, Kind>;
  /** Its place in `pieceViewsOf`. */
  readonly index: number;
}

/** One piece on the screen. */
export interface Figure<View> {
  /** All that it draws, in the world's coordinates. */
  readonly root: Sprite;
  /** It is hidden, and not posed, while this is far from the window. Without it, its view's box stands in. */
  readonly bounds?: Box;
  /** `box` is its hit box between the last two ticks. */
  pose(now: View, box: Box, before: View): void;
}

/** How a kind of piece looks and sounds: the export `look` of `pieces/<kind>.ts`. */
export interface PieceLook<Kind extends PieceKind = PieceKind> {
  /** The files under `art/platformer/` that it draws. */
  readonly art: readonly string[];
  /** One line for a player who meets it for the first time. */
  readonly tip?: string;
  readonly sounds: Partial<Record<AnyPieceEvent['type'], Sound>>;
  create(placement: Placement<Kind>, view: ViewOf<Kind>): Figure<ViewOf<Kind>>;
  /** The effects of one of its events. */
  react?(scene: Scene, event: AnyPieceEvent, hero: Hero): void;
  /** For the overlay, if they are not just its box. A hazard's picture must cover them. */
  hitBoxes?(view: ViewOf<Kind>, spec: Placement<Kind>['spec']): Box[];
  /** What the camera must show whole, for as long as it gives one. */
  spotlight?(view: ViewOf<Kind>): Box | undefined;
  /** What it adds to the HUD. */
  hud?(view: ViewOf<Kind>): ComponentChildren;
}

/** Enemies first, so that an enemy's place here is also its place in `view.enemies`. */
export function pieceViewsOf({ enemies, platforms, pieces = [] }: PlatformerView): AnyPieceView[] {
  return [...enemies, ...platforms, ...pieces];
}
