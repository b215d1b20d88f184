import type { Carving } from './generate.ts';
import { Grid, SIDE_OF } from './grid.ts';

/** A grid that moves forwards and backwards through the journal of a carving. */
export class Playback {
  private readonly grid: Grid;
  private done = 0;

  constructor(private readonly carving: Carving) {
    this.grid = new Grid(carving.maze.width, carving.maze.height);
    if (carving.from === 'open') this.grid.openAll();
  }

  /** Brings the grid to where it was after `step` changes. */
  seek(step: number): Grid {
    while (this.done < step) this.apply(this.done++, true);
    while (this.done > step) this.apply(--this.done, false);
    return this.grid;
  }

  private apply(index: number, forwards: boolean): void {
    const change = this.carving.changes[index];
    const [cell, side] = [this.grid.cellAt(change), SIDE_OF[change.side]];
    if (change.open === forwards) this.grid.open(cell, side);
    else this.grid.close(cell, side);
  }
}
