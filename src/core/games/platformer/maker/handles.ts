import { clamp, type Point } from '../../../numbers.ts';
import { Ground } from '../ground.ts';
import { MOST } from '../pieces/fields.ts';
import { hasSkill, type LevelPiece } from '../pieces/registry.ts';
import type { Format3Level } from '../stored/level.ts';
import { isAllowed, patrolling } from './fit.ts';
import { stands, timedAt } from './new-piece.ts';
import { boxOf } from './things.ts';

const [WIDEST, HIGHEST_THROW] = [100, 16];

/** A point of a piece that is dragged to change its shape. It is the middle of a tile, or near one. */
export interface Handle extends Point {
  /** A line to it starts here. */
  readonly from?: Point;
  /** The piece with this point in a tile. */
  to(tile: Point): LevelPiece;
}

function patrolEnds(walker: LevelPiece & { reach: number; period: number }, level: Format3Level): Handle[] {
  const { x, y, reach } = walker;
  const [left, right] = new Ground(level.tiles).stretchAt({ x: Math.floor(x), y });
  return [-1, 1].map((side) => ({
    // Clear of the walker itself, by which it is moved.
    x: x + side * Math.max(reach, 0.9),
    y: y - 0.5,
    from: { x, y: y - 0.5 },
    to(tile) {
      const other = x - side * reach;
      const end = clamp(clamp(tile.x + 0.5, left + 0.5, right - 0.5), other - MOST.track, other + MOST.track);
      return patrolling(walker as never, Math.min(end, other), Math.max(end, other), level);
    },
  }));
}

/** A track always runs to the right, so one that is drawn to the left begins at its far end. */
function trackEnd(ferry: Extract<LevelPiece, { dx: number }>): Handle {
  const { x, y, width, dx, dy, period } = ferry;
  const from = { x: x + width / 2, y: y + 0.5 };
  const length = (across: number, down: number): number => Math.max(2, Math.abs(across) + Math.abs(down));
  return {
    x: from.x + dx,
    y: from.y + dy,
    from,
    to(tile) {
      const [across, down] = [tile.x - Math.floor(from.x), tile.y - y].map((far) =>
        clamp(far, -MOST.track, MOST.track),
      );
      if (across === 0 && down === 0) return ferry;
      const half = clamp(Math.round((period * length(across, down)) / length(dx, dy) / 2), 30, MOST.ticks / 2);
      if (across >= 0) return { ...ferry, dx: across, dy: down, period: 2 * half, offset: 0 };
      return { ...ferry, x: x + across, y: y + down, dx: -across, dy: -down + 0, period: 2 * half, offset: half };
    },
  };
}

function farEnd(piece: LevelPiece & { width: number }, level: Format3Level): Handle {
  const { x, y } = piece;
  const room = stands(piece.kind) ? new Ground(level.tiles).stretchAt({ x, y })[1] - x : WIDEST;
  return {
    x: x + piece.width,
    y: boxOf(piece).y + 0.5,
    to(tile) {
      const wider = { ...piece, width: clamp(tile.x - x + 1, 1, Math.min(WIDEST, room)) };
      return 'colours' in wider ? { ...wider, colours: (timedAt(wider, level.rules) as typeof wider).colours } : wider;
    },
  };
}

function heightEnd(piece: Extract<LevelPiece, { height: number }>): Handle {
  const { x, y, height } = piece;
  const box = boxOf(piece);
  if (piece.kind !== 'spring')
    return {
      x: box.x + 0.5,
      y: y + height,
      to: (tile) => ({ ...piece, height: clamp(tile.y - y + 1, 1, MOST.track) }),
    };
  const to = (tile: Point): LevelPiece => ({ ...piece, height: clamp(y - tile.y, 2, HIGHEST_THROW) });
  return { x: x + 1, y: y - height, from: { x: x + 1, y: y - 1 }, to };
}

/** They follow from a piece's fields, so a new kind with a `width` has a handle for it. */
export function handlesOf(level: Format3Level, piece: LevelPiece): Handle[] {
  const handles = [
    ...('reach' in piece && hasSkill(piece.kind, 'movesX') ? patrolEnds(piece, level) : []),
    ...('dx' in piece ? [trackEnd(piece)] : []),
    ...('width' in piece ? [farEnd(piece, level)] : []),
    ...('height' in piece ? [heightEnd(piece)] : []),
  ];
  return handles.map((handle) => ({
    ...handle,
    to: (tile) => [handle.to(tile)].find((changed) => isAllowed(level, changed)) ?? piece,
  }));
}
