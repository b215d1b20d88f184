import { TICKS_PER_SECOND } from '../../round.ts';
import type { HeroSpec } from './hero-spec.ts';
import { AIR, PIT, PLANK, SOLID, type TileMap } from './tile-map.ts';

export const DEFAULT_TILE_BIAS = 16;
/** Two lengths this near, in pixels, may compare either way in a game whose sums round otherwise. */
const TIE = 1e-6;
/** Small shifts, which between them settle each tie both ways. */
const NUDGES = [1, -1].flatMap((across) => [2, -2].map((down) => [across * 10 * TIE, down * 10 * TIE]));

/**
 * One step of a rectangle among tiles, with the outcome that Phaser 3's Arcade physics gives, in pixels. It moves the
 * whole way, and then each tile that it overlaps pushes it back out through a face that it was moving towards.
 */
export class ArcadeStep {
  left = 0;
  top = 0;
  stoppedAcross = false;
  /** 1 if it landed, and −1 if it hit a ceiling. */
  stoppedUpright = 0;
  /** It ends exactly on the ground, as many a level jump does, so a game may land it now or in the next step. */
  mayLandLate = false;
  /** Whether the outcome hangs on how a game sets its planks up, how deep it lets a body sink, or how soon a pit hurts. */
  private hangsOnSetup = false;
  private hasTie = false;

  /** Says whether any game with this hero would give the same outcome, apart from `mayLandLate`. */
  take(tiles: TileMap, hero: HeroSpec, left: number, top: number, dx: number, dy: number): boolean {
    this.settle(tiles, hero, left, top, dx, dy);
    this.mayLandLate = false;
    if (this.hangsOnSetup || !this.hasTie) return !this.hangsOnSetup;
    const other = new ArcadeStep();
    for (const [across, down] of NUDGES) {
      other.settle(tiles, hero, left + across, top + down, dx, dy);
      if (Math.abs(other.left - this.left) + Math.abs(other.top - this.top) > 100 * TIE) return false;
      if (hero.acceleration !== undefined && other.stoppedAcross !== this.stoppedAcross) return false;
      if (other.stoppedUpright !== this.stoppedUpright) this.mayLandLate = true;
    }
    const landsNext = (way: number): boolean => {
      const byX = (way * hero.run) / TICKS_PER_SECOND;
      other.settle(tiles, hero, this.left, this.top, byX, dy + hero.gravity / TICKS_PER_SECOND ** 2);
      return other.stoppedUpright === 1;
    };
    return !this.mayLandLate || [-1, 0, 1].every(landsNext);
  }

  private settle(tiles: TileMap, hero: HeroSpec, fromLeft: number, fromTop: number, byX: number, byY: number): void {
    const { tile, width, height } = hero;
    this.left = fromLeft + byX;
    this.top = fromTop + byY;
    const dx = this.left - fromLeft;
    const dy = this.top - fromTop;
    this.stoppedAcross = this.left < 0 || this.left + width > tiles.width * tile;
    if (this.stoppedAcross) this.left = this.left < 0 ? 0 : tiles.width * tile - width;
    this.stoppedUpright = 0;
    this.hangsOnSetup = false;
    this.hasTie = false;

    // A push up or to the left can bring the body into the tiles one further that way.
    const lastRow = Math.floor((this.top + height + TIE) / tile);
    const firstColumn = Math.max(0, Math.floor(this.left / tile) - 1);
    const lastColumn = Math.min(tiles.width - 1, Math.floor((this.left + width + TIE) / tile));
    for (let row = Math.floor((this.top - TIE) / tile); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        if (tiles.at(column, row) !== AIR) this.pushOut(tiles, hero, column, row, dx, dy);
      }
    }
  }

  private pushOut(tiles: TileMap, hero: HeroSpec, column: number, row: number, dx: number, dy: number): void {
    const { tile, width, height, tileBias = DEFAULT_TILE_BIAS } = hero;
    // How far the body is past each of the tile's sides.
    const pastLeft = this.left + width - column * tile;
    const pastRight = (column + 1) * tile - this.left;
    const pastTop = this.top + height - row * tile;
    const pastBottom = (row + 1) * tile - this.top;
    const across = Math.min(pastLeft, pastRight);
    const upright = Math.min(pastTop, pastBottom);
    if (across < -TIE || upright < -TIE) return;
    if (tiles.at(column, row) === PIT) {
      this.hangsOnSetup = true;
      return;
    }
    // A side that this step has already stopped at is exact.
    if ((across < TIE && !this.stoppedAcross) || (upright < TIE && this.stoppedUpright === 0)) this.hasTie = true;
    if (across <= 0 || upright <= 0) return;

    const isPlank = tiles.at(column, row) === PLANK;
    const beside = tiles.at(column - Math.sign(dx), row);
    const over = tiles.at(column, row - Math.sign(dy));
    const depthX = dx > 0 ? pastLeft : pastRight;
    const depthY = dy > 0 ? pastTop : pastBottom;
    // Rock has no face where it meets rock, so that a body slides along a floor or a wall.
    const facesX = !isPlank && dx !== 0 && beside !== SOLID;
    const facesY = isPlank ? dy > 0 : dy !== 0 && over !== SOLID;
    // Phaser lets a body through that comes faster than its bias. Nobody wants that, so here it stops, with a doubt.
    const stopsX = facesX && depthX <= Math.max(tileBias, Math.abs(dx) + TIE);
    const stopsY = facesY && depthY <= Math.max(tileBias, Math.abs(dy) + TIE);
    if (Math.abs(across - upright) < TIE || Math.abs(depthX - tileBias) < TIE || Math.abs(depthY - tileBias) < TIE)
      this.hasTie = true;

    if (stopsX && (!stopsY || across < upright)) {
      this.left -= dx > 0 ? depthX : -depthX;
      this.stoppedAcross = true;
      // Phaser's usual way to set planks up takes away each face that touches one.
      if (beside === PLANK || depthX > tileBias - TIE) this.hangsOnSetup = true;
    } else if (stopsY) {
      this.top -= dy > 0 ? depthY : -depthY;
      this.stoppedUpright = Math.sign(dy);
      if (over & (SOLID | PLANK) || depthY > tileBias - TIE || (isPlank && depthY > dy + TIE)) this.hangsOnSetup = true;
    } else if (isPlank && facesY && depthY <= tile) {
      // A game with a higher bias would lift it onto the plank.
      this.hangsOnSetup = true;
    }
  }
}
