import { type Box, lerp } from '../../core/numbers.ts';
import type { Looks } from './looks.ts';
import { type AnyPieceView, type Figure, type Placement, pieceViewsOf } from './piece-look.ts';
import { isNear, type Scene } from './props.ts';

/** A figure's parts, such as a line of sight, reach this far from its bounds. */
const MARGIN_TILES = 4;

/** Every piece of a level on the screen. It names no kind: each is drawn by its own look. */
export class PieceFigures {
  /** In the order of `pieceViewsOf`. */
  readonly specs: readonly Placement['spec'][];
  private readonly figures: readonly Figure<AnyPieceView>[];

  constructor(
    private readonly scene: Scene,
    private readonly looks: Looks,
  ) {
    // A view lists the pieces of one kind in the level's order.
    const unmatched = [...scene.level.pieces];
    const views = pieceViewsOf(scene.view);
    this.specs = views.flatMap((view) => {
      const first = unmatched.findIndex(({ kind }) => kind === view.kind);
      return unmatched.splice(first, 1);
    });
    this.figures = views.map((view, index) =>
      looks.of(view.kind).create({ scene, world: looks.world, index, spec: this.specs[index] }, view),
    );
  }

  get spotlight(): Box | undefined {
    return this.scene.view.pieces?.map((view) => this.looks.of(view.kind).spotlight?.(view)).find(Boolean);
  }

  get hitBoxes(): Box[] {
    return pieceViewsOf(this.scene.view).flatMap(
      (view, index) => this.looks.of(view.kind).hitBoxes?.(view, this.specs[index]) ?? view.box,
    );
  }

  draw(): void {
    const { visible, session } = this.scene;
    const [views, earlier] = [session.view, session.previous].map(pieceViewsOf);
    for (const [index, figure] of this.figures.entries()) {
      const [now, before] = [views[index], earlier[index]];
      figure.root.setVisible(isNear(visible, figure.bounds ?? now.box, MARGIN_TILES));
      if (!figure.root.visible) continue;
      const between = (side: keyof Box): number => lerp(before.box[side], now.box[side], session.blend);
      figure.pose(
        now,
        { x: between('x'), y: between('y'), width: between('width'), height: between('height') },
        before,
      );
    }
  }
}
