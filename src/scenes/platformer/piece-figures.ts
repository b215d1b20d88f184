import { type Box, lerp } from '../../core/numbers.ts';
import type { Looks } from './looks.ts';
import { type AnyPieceView, type Figure, pieceViewsOf } from './piece-look.ts';
import { isNear, type Scene } from './props.ts';

/** A figure's parts, such as a line of sight, reach this far from its bounds. */
const MARGIN_TILES = 4;

/** Every piece of a level on the screen. It names no kind: each is drawn by its own look. */
export class PieceFigures {
  private readonly figures: readonly Figure<AnyPieceView>[];

  constructor(
    private readonly scene: Scene,
    private readonly looks: Looks,
  ) {
    // A view lists the pieces of one kind in the level's order.
    const unmatched = [...scene.level.pieces];
    this.figures = pieceViewsOf(scene.view).map((view, index) => {
      const first = unmatched.findIndex(({ kind }) => kind === view.kind);
      return looks
        .of(view.kind)
        .create({ scene, world: looks.world, index, spec: unmatched.splice(first, 1)[0] }, view);
    });
  }

  get spotlight(): Box | undefined {
    return this.scene.view.pieces?.map((view) => this.looks.of(view.kind).spotlight?.(view)).find(Boolean);
  }

  get hitBoxes(): Box[] {
    return pieceViewsOf(this.scene.view).flatMap((view) => this.looks.of(view.kind).hitBoxes?.(view) ?? view.box);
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
