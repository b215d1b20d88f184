import type Phaser from 'phaser';
import type { Box } from '../../core/numbers.ts';

export type Piece = Phaser.GameObjects.Image;

/** Pieces of one picture lie this much above the last, so that they are drawn in one call. */
export const BATCH = 1e-5;

/** From the ground up. Each row of hedges lies a little above the row behind it. */
export const DEPTH = { ground: 0, litter: 1, hedges: 2, gate: 10, night: 20, shades: 21, hero: 30 };

/** Keeps pieces only in the cells of a moving box, so that a maze of any size costs the same to draw. */
export class Scenery {
  private readonly cells = new Map<string, { x: number; y: number; pieces: Piece[] }>();
  private covered = '';

  constructor(private readonly furnish: (x: number, y: number) => Piece[]) {}

  cover(box: Box): void {
    const [left, top] = [Math.floor(box.x) - 1, Math.floor(box.y) - 1];
    const [right, bottom] = [Math.ceil(box.x + box.width), Math.ceil(box.y + box.height)];
    const wanted = `${left} ${top} ${right} ${bottom}`;
    if (wanted === this.covered) return;
    this.covered = wanted;
    for (const [key, { x, y, pieces }] of this.cells) {
      if (x >= left && x <= right && y >= top && y <= bottom) continue;
      for (const piece of pieces) piece.destroy();
      this.cells.delete(key);
    }
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        if (!this.cells.has(`${x} ${y}`)) this.cells.set(`${x} ${y}`, { x, y, pieces: this.furnish(x, y) });
      }
    }
  }

  forEach(visit: (piece: Piece) => void): void {
    for (const { pieces } of this.cells.values()) for (const piece of pieces) visit(piece);
  }
}
