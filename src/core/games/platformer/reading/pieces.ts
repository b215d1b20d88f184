import { check } from '../../../check.ts';
import { InputError } from '../../../errors.ts';
import { parseJson } from '../../../formats/decode.ts';
import { clamp, type Point, roundTo } from '../../../numbers.ts';
import { Random } from '../../../random.ts';
import { SLOT_TILES } from '../areas/slots.ts';
import { boxOfAid, classOf, sizesOf } from '../export/piece-objects.ts';
import type { Slot } from '../pieces/piece.ts';
import { type LevelPiece, PIECE_KINDS, type PieceKind, typeOf } from '../pieces/registry.ts';
import type { Rules } from '../tuning.ts';
import { type DrawnLevel, footOf, type Mark } from './drawn-level.ts';
import { footprintOf } from './footprint.ts';

/** The track of a moving platform that says nothing about its own. */
const USUAL_TRACK = { dx: 4, dy: 0 };
const USUAL_ARENA = 16;
const WIDEST = 100;
/** An enemy with no reach of its own walks no nearer than this to where the hero begins. */
const START_MARGIN = 2;

export type PieceMark = Mark & { readonly meaning: PieceKind };
type Room = Pick<Slot, 'left' | 'right' | 'y' | 'top'>;

export function isPiece(mark: Mark): mark is PieceMark {
  return (PIECE_KINDS as readonly string[]).includes(mark.meaning);
}

/** Makes pieces of marks. One that lacks a property gets the value that the generator would give it. */
export class PieceReader {
  constructor(
    private readonly drawn: DrawnLevel,
    private readonly rules: Rules,
    private readonly tempo: Slot['tempo'],
    private readonly start: Point,
  ) {}

  /** Nothing for one that has no ground or lies outside, and then an assumption says what became of it. */
  read(mark: PieceMark): LevelPiece | undefined {
    const { drawn } = this;
    const foot = footOf(mark);
    if (drawn.tiles[foot.y]?.[foot.x] === undefined)
      return void drawn.assume('Outside the map, so left out', mark.name, foot);
    const type = classOf(mark.meaning);
    if (type === 'aid') return this.aid(mark);
    if (type === 'platform') {
      const [x, y, width] = [Math.max(0, mark.x), mark.y, clamp(mark.width, 1, WIDEST)].map(Math.round);
      return { ...this.checked(mark, { left: x, right: x + width, y, top: 0 }, {}), x, y, width } as LevelPiece;
    }
    const y = drawn.ground.rowUnder(foot);
    if (y !== undefined) return this.standing(mark, { x: roundTo(mark.x + mark.width / 2, 2), y });
    if (drawn.isLoose) drawn.assume('With no ground under them, these enemies fall away', mark.name, foot);
    else drawn.avoid(mark.name, footprintOf(mark, drawn.ground, false), 'It has no ground');
    return undefined;
  }

  /** One that walks stops short of a wall or an edge. */
  private standing(mark: PieceMark, feet: Point): LevelPiece {
    const { ground } = this.drawn;
    const { x, y } = feet;
    const [left, right] = ground.stretchAt(feet);
    const room = Math.min(x - left, right - x);
    const { hangsWithin = 0, schema } = typeOf(mark.meaning);
    let top = Math.round(mark.y);
    if (mark.height < 1.5) for (top = y - 2; y - top < hangsWithin && !ground.isSolid(Math.floor(x), top - 1); ) top--;
    const fromStart = y === this.start.y + 1 ? Math.abs(x - this.start.x - 0.5) - START_MARGIN : Infinity;
    if (fromStart < 1 - START_MARGIN && !hangsWithin && 'x' in schema.entries)
      throw new InputError(`the ${mark.meaning} at tile ${this.drawn.placeOf(mark)} stands on the start`);
    const half = clamp(Math.min(room, fromStart + 0.5), 0.5, SLOT_TILES / 2);
    const piece = this.checked(mark, { left: x - half, right: x + half, y, top }, { x, y, top });
    if ('x' in schema.entries)
      return 'reach' in piece && piece.reach > room ? { ...piece, reach: roundTo(Math.max(0, room - 0.5), 2) } : piece;
    const area = this.drawn.marked('area').find((box) => x > box.x && x < box.x + box.width && Math.round(box.y) === y);
    const width = Math.min(
      Math.round(mark.width > 2 ? mark.width : (area?.width ?? USUAL_ARENA)),
      right - left,
      WIDEST,
    );
    return { ...piece, x: clamp(Math.round(x - width / 2), left, right - width), y, width } as LevelPiece;
  }

  private aid(mark: PieceMark): LevelPiece {
    const { meaning: kind, properties } = mark;
    const sized = sizesOf({ ...properties, kind }, kind, this.rules);
    const sizes = Object.fromEntries(sized.map((size) => [size, Math.max(1, Math.round(mark[size]))]));
    const shown = boxOfAid({ ...properties, ...sizes, kind }, this.rules);
    const x = Math.max(0, Math.round(mark.x + mark.width / 2 - shown.x - shown.width / 2));
    const y = Math.round(mark.y + mark.height - shown.y - shown.height);
    return this.checked(mark, { left: x, right: x + 1, y, top: 0 }, { ...sizes, x, y });
  }

  private checked(mark: PieceMark, room: Room, place: Readonly<Record<string, unknown>>): LevelPiece {
    const { meaning: kind, properties } = mark;
    const { schema, place: usual } = typeOf(kind);
    try {
      const given = Object.entries(properties).map(([name, value]) => [
        name,
        name in schema.entries && String(value).startsWith('[') ? parseJson(String(value)) : value,
      ]);
      const { dx = USUAL_TRACK.dx, dy = USUAL_TRACK.dy } = properties;
      const random = new Random(`${room.left} ${room.y}`);
      const defaults = usual?.(kind, { ...room, dx: Number(dx) || 0, dy: Number(dy) || 0, tempo: this.tempo, random });
      return check(schema, { ...defaults, ...Object.fromEntries(given), ...place, kind }, '') as unknown as LevelPiece;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`the ${kind} at tile ${this.drawn.placeOf(mark)}: ${error.message}`);
    }
  }
}
