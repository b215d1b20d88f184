import { type Box, clamp, type Point } from '../../../numbers.ts';
import { TileMap } from '../physics/tile-map.ts';
import { sightOf } from '../pieces/contact.ts';
import type { Piece, PieceType } from '../pieces/piece.ts';
import { typeOf } from '../pieces/registry.ts';
import { type Area, piecesOf } from '../stored/level.ts';
import { CONVENTIONS, type Conventions, FALL_TILES, type PlayableLevel } from './conventions.ts';
import { SpatialGrid } from './grid.ts';

export const NO_AREA = -1;

/** Whether an area is a piece, and has no tiles. */
export function isFloating({ hazards }: Pick<Area, 'hazards'>): boolean {
  return hazards.some(({ kind }) => typeOf(kind).isGround);
}

/** A level, indexed for play. It never changes, so all copies of a round share one. */
export class LevelIndex {
  readonly tiles: TileMap;
  readonly conventions: Conventions;
  readonly finish: Box;
  /** In the order of the areas. */
  readonly pieces: Piece[] = [];
  /** Those that are ground, and the rest. Ground is touched first, and heard last. */
  readonly grounds: Piece[] = [];
  readonly others: Piece[] = [];
  /** For each area, whether the hero returns there after a harm. */
  readonly isCheckpoint: readonly boolean[];
  private readonly pieceGrid: SpatialGrid<Piece>;
  private readonly areaGrid: SpatialGrid<Area>;
  private readonly abyss: Float64Array;

  constructor(readonly layout: PlayableLevel) {
    this.tiles = new TileMap(layout.tiles);
    this.conventions = CONVENTIONS[layout.format];
    this.finish = this.conventions.finishOf(layout);
    this.abyss = this.conventions.abyssOf(layout);
    const { sightRows, edgeTiles } = this.conventions;
    this.pieceGrid = new SpatialGrid(this.tiles.width, this.tiles.height, sightRows);
    this.areaGrid = new SpatialGrid(this.tiles.width, this.tiles.height, sightRows);

    const counts = new Map<PieceType, number>();
    this.isCheckpoint = layout.areas.map((area) => {
      if (!isFloating(area)) this.areaGrid.add(area, sightOf(area, sightRows));
      const made = piecesOf(area).map((spec) => {
        const type = typeOf(spec.kind);
        const ordinal = counts.get(type) ?? 0;
        counts.set(type, ordinal + 1);
        const { tiles, pieces } = this;
        const piece = type.create(spec, {
          index: pieces.length,
          ordinal,
          area,
          rules: layout.rules,
          tiles,
          sightRows,
          edgeTiles,
          pieces,
        });
        pieces.push(piece);
        (type.isGround ? this.grounds : this.others).push(piece);
        return piece;
      });
      return area.hazards.every((_, at) => made[at].waitsForHero);
    });
    for (const piece of [...this.grounds, ...this.others]) this.pieceGrid.add(piece, piece.bounds);
  }

  /** The pieces that can matter to a hero whose feet are here. */
  piecesNear(x: number, y: number): readonly Piece[] {
    return this.pieceGrid.near(x, y);
  }

  /** The row below which the hero has fallen. */
  abyssAt(x: number): number {
    return this.abyss[clamp(Math.floor(x), 0, this.abyss.length - 1)];
  }

  /** Whether a fall is certain, some ticks before it counts. */
  isBelowAllGround({ x, y }: Point): boolean {
    return y > this.abyssAt(x) - FALL_TILES + 1;
  }

  /** The area whose ground is nearest to a pair of feet. */
  areaUnder(x: number, y: number): number {
    const [above, below] = this.conventions.areaRows;
    let found = NO_AREA;
    let nearest = Infinity;
    for (const { id, box, floor } of this.areaGrid.near(x, y)) {
      if (x <= box.x - 0.5 || x >= box.x + box.width + 0.5) continue;
      const height = floor[clamp(Math.floor(x) - box.x, 0, box.width - 1)] - y;
      if (height > above || height < -below || Math.abs(height) >= nearest) continue;
      found = id;
      nearest = Math.abs(height);
    }
    return found;
  }

  /** Where the hero's feet come back to in a safe area: near the end that they come in by, with room to react. */
  homeOf(area: number): Point {
    const { start, areas } = this.layout;
    const { role, box, floor, heading } = areas[area];
    if (role === 'start') return { x: start.x + 0.5, y: start.y + 1 };
    const inset = Math.min(1, box.width / 2);
    return heading === -1
      ? { x: box.x + box.width - inset, y: floor[box.width - 1] }
      : { x: box.x + inset, y: floor[0] };
  }
}
