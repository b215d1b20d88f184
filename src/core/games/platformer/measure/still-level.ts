import type { PlayableLevel } from '../level.ts';
import { Footholds } from '../navigation/footholds.ts';
import type { Skill } from '../pieces/piece.ts';
import { hasSkill, type LevelPiece, type PieceKind, pointsOf, typeOf } from '../pieces/registry.ts';
import { LevelIndex } from '../simulation/level-index.ts';
import { TILE } from '../tiles.ts';

const MOVING: readonly Skill[] = ['movesX', 'movesY', 'timed', 'shoots'];
/** What an errand changes, which `indexed` draws in. */
const LOCKED: readonly PieceKind[] = ['door', 'cracked', 'pickup'];

function isStill(kind: PieceKind): boolean {
  return pointsOf(kind) === 0 || !MOVING.some((skill) => hasSkill(kind, skill));
}

/** A level with time taken out, so that what a move does there depends only on where it begins. */
export class StillLevel {
  /** The level's own footholds, with its lifts and its errands. */
  readonly footholds: Footholds;
  private readonly layout: PlayableLevel;

  constructor(level: PlayableLevel) {
    const pieces = level.pieces.map((piece) => ({ ...piece, zone: undefined }));
    const layout = { ...level, pieces, coins: [], zones: undefined, oneRow: undefined };
    this.footholds = new Footholds(new LevelIndex(layout));
    const isKept = ({ kind }: LevelPiece): boolean => isStill(kind) && !LOCKED.includes(kind) && !typeOf(kind).isGround;
    this.layout = { ...layout, pieces: pieces.filter(isKept) };
  }

  /** With some locks open. A platform is a plank wherever it stops, a shut door is rock, and whatever else moves is gone. */
  indexed(opened: number): LevelIndex {
    const { footholds, layout } = this;
    const rows = layout.tiles.map((row) => [...row]);
    for (const { column, row, on } of footholds.all) if (on === 'thin') rows[row][column] = TILE.plank;
    for (const [y, row] of rows.entries())
      for (let x = 0; x < row.length; x++) if (footholds.locksAt(x, y) & ~opened) row[x] = TILE.rock;
    const abilities = layout.abilities?.filter((name) => (footholds.lockOf(name) & ~opened) === 0);
    return new LevelIndex({ ...layout, abilities, tiles: rows.map((row) => row.join('')) });
  }
}
