import * as v from 'valibot';
import { isRecord } from '../../../check.ts';
import { InputError } from '../../../errors.ts';
import { parseJson } from '../../../formats/decode.ts';
import { type Point, samePoint } from '../../../numbers.ts';
import { hashOfPlay, hashOfTiles } from '../export/tiled.ts';
import { rowOf, type Surface } from '../ground.ts';
import type { Checkpoint } from '../level.ts';
import { type LevelPiece, pointsOf, typeOf } from '../pieces/registry.ts';
import { playableOf, toFormat3 } from '../stored/convert.ts';
import type { AnyPlatformerLevel, Format3Level, PlatformerLevel } from '../stored/level.ts';
import { PLATFORMER_LEVEL } from '../stored/schema.ts';
import type { DrawnLevel, Mark } from './drawn-level.ts';

// The map of a generated level also holds its areas, as rectangles, and its graph, in the property `generated`.

/** Ground this near above an area's own, such as the top of a crate, is part of it. */
const SHELF_ROWS = 3;

export interface ReadPiece {
  readonly mark: Mark;
  readonly piece: LevelPiece;
}

function surfaceOf({ x, y, width, properties }: Mark): Surface {
  const written = String(properties.floor).split(' ').map(Number);
  const length = Math.min(Math.round(width), written.length > 1 ? written.length : 100);
  return { x: Math.round(x), floor: Array.from({ length }, (_, at) => Math.round(y) + (written[at] || 0)) };
}

function holds(surface: Surface, piece: Point & { readonly width?: number }): boolean {
  const row = rowOf(surface, Math.floor(piece.x + (piece.width ?? 0) / 2));
  return row !== undefined && piece.y <= row && piece.y >= row - SHELF_ROWS;
}

/** Releases before format 3 wrote no checkpoints: each safe area had one, and without areas each safe island. */
export function impliedCheckpoints(drawn: DrawnLevel, pieces: readonly LevelPiece[], start: Point): Checkpoint[] {
  const { ground } = drawn;
  const rectangles = drawn.marked('area');
  const areas =
    rectangles.length > 0
      ? rectangles.map((mark) => ({ ...surfaceOf(mark), leadsLeft: mark.properties.heading === -1 }))
      : ground
          .surfaces()
          .filter((surface) => ground.isIsland(surface))
          .map((surface) => ({ ...surface, leadsLeft: surface.x + surface.floor.length < start.x }));
  const hazards = pieces.filter(({ kind }) => pointsOf(kind) > 0 && !typeOf(kind).waitsForHero);
  return areas.flatMap((area) => {
    const { x: left, floor, leadsLeft } = area;
    if ([...hazards, { x: start.x, y: start.y + 1 }].some((each) => holds(area, each))) return [];
    const columns = floor.map((row, at) => ({
      x: left + at,
      y: (ground.rowUnder({ x: left + at, y: row - 1 }) ?? NaN) - 1,
    }));
    const entry = (leadsLeft ? columns.toReversed() : columns).find(
      ({ x, y }) => y < (rowOf(area, x) as number) + SHELF_ROWS,
    );
    return entry ? { ...entry, ...(leadsLeft && { heading: -1 as const }) } : [];
  });
}

function areasOf(drawn: DrawnLevel, read: readonly ReadPiece[]): object[] {
  const isGround = ({ piece }: ReadPiece): boolean => typeOf(piece.kind).isGround === true;
  const marks = [...drawn.marked('area'), ...read.filter(isGround).map(({ mark }) => mark)];
  const areas = marks.map((mark) => {
    const { area: id, role, capacity, target, heading, room } = mark.properties;
    const [x, y, width, height] = [mark.x, mark.y, mark.width, mark.height].map(Math.round);
    const surface = surfaceOf(mark);
    const own = read.filter((each) => {
      if (pointsOf(each.piece.kind) === 0) return each.mark.properties.area === id;
      return mark.meaning === 'area' ? !isGround(each) && holds(surface, each.piece) : each.mark === mark;
    });
    const [hazards, aids] = [true, false].map((hasPoints) =>
      own.map(({ piece }) => piece).filter(({ kind }) => pointsOf(kind) > 0 === hasPoints),
    );
    const shape = { box: { x, y, width, height }, floor: surface.floor, ...(heading && { heading }) };
    const way = room && { room: parseJson(String(room)) };
    return { id, role, capacity, target, difficulty: 0, ...shape, ...way, hazards, ...(aids.length > 0 && { aids }) };
  });
  return areas.sort((a, b) => Number(a.id) - Number(b.id));
}

/** The level as the generator wrote it, if its tiles, areas and checkpoints are as they were. Its pieces may differ. */
export function withOrigin(
  drawn: DrawnLevel,
  level: Format3Level,
  read: readonly ReadPiece[],
): AnyPlatformerLevel | undefined {
  const record = parseJson(String(drawn.properties.generated ?? '{}'));
  if (!isRecord(record)) throw new InputError('map.generated must be left as it was, or deleted');
  const { tileHash, areaCount, byPlay, oneRow, ...story } = record;
  if (tileHash !== hashOfTiles(level.tiles)) return undefined;

  const coins = drawn.marked('coin').map(({ properties }, at) => ({ ...level.coins[at], area: properties.area }));
  const stored = v.safeParse(PLATFORMER_LEVEL, {
    ...level,
    ...story,
    ...Object(byPlay),
    areas: areasOf(drawn, read),
    coins,
  });
  if (!stored.success) return undefined;
  // In format 3, too, the pieces and the checkpoints follow from the areas.
  const { pieces: _, measured, byFormula, ...generated } = stored.output as PlatformerLevel & { pieces?: unknown };
  const { areas, start, goal } = generated;
  const { pieces, checkpoints } = playableOf(generated);
  const ends = [start, goal].map(
    ({ x, y }) => areas.find(({ box, floor }) => holds({ x: box.x, floor }, { x, y: y + 1 }))?.role,
  );
  const others = checkpoints.filter((checkpoint) => !samePoint(checkpoint, start));
  const keepsCheckpoints =
    drawn.marked('checkpoint').length === 0 ||
    (others.length === level.checkpoints.length && others.every((each, at) => samePoint(each, level.checkpoints[at])));
  const isWhole = areas.length === areaCount && pieces.length === read.length && ends.join() === 'start,end';
  if (!isWhole || !keepsCheckpoints) return undefined;
  const whole = Object(byPlay).playHash === hashOfPlay(generated) ? { ...generated, measured, byFormula } : generated;
  return whole.format === 3 ? { ...toFormat3(whole), ...(oneRow === true && { oneRow }) } : whole;
}
