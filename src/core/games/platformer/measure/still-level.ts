import type { Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import { Footholds } from '../navigation/footholds.ts';
import type { Skill } from '../pieces/piece.ts';
import { hasSkill, type LevelPiece, type PieceKind, pointsOf, typeOf } from '../pieces/registry.ts';
import { LevelIndex } from '../simulation/level-index.ts';
import { TILE } from '../tiles.ts';

const MOVING: readonly Skill[] = ['movesX', 'movesY', 'timed', 'shoots'];

export function isStill(kind: PieceKind): boolean {
  return pointsOf(kind) === 0 || !MOVING.some((skill) => hasSkill(kind, skill));
}

/** A level with time taken out, so that what a move does there depends only on where it begins. */
export class StillLevel {
  /** The level's own footholds, with its lifts. */
  readonly footholds: Footholds;
  /** Where the hero's feet take the key, if a door waits for one. */
  readonly key: Point | undefined;
  private readonly layout: PlayableLevel;
  private readonly pieces: readonly LevelPiece[];

  constructor(level: PlayableLevel) {
    const pieces = level.pieces.map((piece) => ({ ...piece, zone: undefined }));
    this.layout = { ...level, pieces, coins: [], zones: undefined, oneRow: undefined };
    const index = new LevelIndex(this.layout);
    this.footholds = new Footholds(index);
    this.key = this.footholds.errands.find(({ contest }) => !contest)?.at;
    this.pieces = pieces.filter(({ kind }) => isStill(kind) && kind !== 'door' && !typeOf(kind).isGround);
  }

  /** A platform is a plank wherever it stops, a shut door is rock, and whatever else moves is gone. */
  indexed(hasKey: boolean): LevelIndex {
    const { footholds, layout } = this;
    const open = footholds.errands.reduce(
      (locks, { contest }, at) => (contest || hasKey ? locks | (1 << at) : locks),
      0,
    );
    const rows = layout.tiles.map((row) => [...row]);
    for (const { column, row, on } of footholds.all) if (on === 'thin') rows[row][column] = TILE.plank;
    for (const [y, row] of rows.entries())
      for (let x = 0; x < row.length; x++) if (footholds.locksAt(x, y) & ~open) row[x] = TILE.rock;
    return new LevelIndex({ ...layout, tiles: rows.map((row) => row.join('')), pieces: this.pieces });
  }
}
