import type { ExportOptions } from '../../../formats/exporters.ts';
import type { Point } from '../../../numbers.ts';
import { typeOf } from '../pieces/registry.ts';
import { trailOf } from '../simulation/trail.ts';
import type { Format3Level } from '../stored/level.ts';
import { TILE } from '../tiles.ts';

/** The level's tiles, with everything that stands on them drawn in. */
export function toText(level: Format3Level, { solution }: ExportOptions): string {
  const rows = level.tiles.map((row) => [...row]);
  const tileAt = ({ x, y }: Point): string | undefined => rows[Math.floor(y)]?.[Math.floor(x)];
  const draw = (at: Point, sign: string): void => {
    if (tileAt(at)) rows[Math.floor(at.y)][Math.floor(at.x)] = sign;
  };
  for (const at of solution ? trailOf(level) : []) if (tileAt(at) !== TILE.plank) draw(at, '+');
  const signs = level.pieces.flatMap((piece) => typeOf(piece.kind).signs(piece));
  // A belt's arrows must not hide the enemy that stands on it, and hazards come first.
  for (const { sign, ...at } of signs.toReversed()) draw(at, sign);
  // Those of a generated level follow from its safe ground, and would only clutter it.
  for (const checkpoint of level.checkpoints) if (checkpoint.zone === undefined) draw(checkpoint, 'C');
  for (const coin of level.coins) draw(coin, 'o');
  draw(level.start, 'S');
  draw(level.goal, 'E');
  return rows.map((row) => row.join('')).join('\n');
}
