import { check } from '../../../check.ts';
import { InputError, quote } from '../../../errors.ts';
import { parseJson } from '../../../formats/decode.ts';
import { type Properties, placeOf, type Sheet, type TiledObject } from '../../../formats/tiled/sheet.ts';
import type { PlacedObject } from '../../../formats/tiled/write.ts';
import { type Box, clamp, leastBy, type Point, roundTo } from '../../../numbers.ts';
import { Random } from '../../../random.ts';
import { listed } from '../../../wording.ts';
import { SLOT_TILES } from '../areas/slots.ts';
import type { Ground } from '../ground.ts';
import type { Slot } from '../pieces/piece.ts';
import { type Aid, type Hazard, PIECE_KINDS, type PieceKind, pointsOf, typeOf } from '../pieces/registry.ts';
import { LevelIndex } from '../simulation/level-index.ts';
import { Simulation } from '../simulation/simulation.ts';
import type { Area } from '../stored/level.ts';
import type { Rules } from '../tuning.ts';

// A piece is an object whose name is its kind. Its place comes from the object's, and the rest from its properties.

/** Ground that moves, falls or swaps; any other hazard; and a piece without points. */
export const PIECE_CLASSES = ['platform', 'enemy', 'aid'] as const;

/** A field named so is the piece's size only if its box grows with it: a spring's height is how far it throws. */
const SIZES = ['width', 'height'] as const;
const PROBE_SIZE = 7;
/** The track of a moving platform that says nothing about its own. */
const USUAL_TRACK = { dx: 4, dy: 0 };

type AreaShape = Pick<Area, 'id' | 'box' | 'floor'>;
type Fields = Record<string, unknown>;

export function classOf(kind: PieceKind): (typeof PIECE_CLASSES)[number] {
  return typeOf(kind).isGround ? 'platform' : pointsOf(kind) > 0 ? 'enemy' : 'aid';
}

/** The box in which an aid is shown, were its `x` and `y` zero. Only the piece itself knows. */
function boxOfAid(spec: Fields, rules: Rules): Box {
  const origin = { x: 0, y: 0 };
  const pieces = [{ ...spec, ...origin } as Aid];
  const level = new LevelIndex({
    pieces,
    checkpoints: [],
    tiles: ['..'],
    coins: [],
    start: origin,
    goal: origin,
    rules,
  });
  return (level.pieces[0].show(Simulation.at(level)).pieces as { box: Box }).box;
}

function sizesOf(spec: Fields, kind: PieceKind, rules: Rules): (typeof SIZES)[number][] {
  const has = (size: string): boolean => size in typeOf(kind).schema.entries;
  return SIZES.filter((size) => has(size) && boxOfAid({ ...spec, [size]: PROBE_SIZE }, rules)[size] === PROBE_SIZE);
}

function propertiesOf(fields: Fields, placed: readonly string[]): Properties {
  const kept = Object.entries(fields).filter(([name]) => !['kind', 'x', 'y', ...placed].includes(name));
  return Object.fromEntries(
    kept.map(([name, value]) => [name, typeof value === 'object' ? JSON.stringify(value) : value]),
  ) as Properties;
}

export function objectOfPiece(piece: Hazard | Aid, { id, box, floor }: AreaShape, rules: Rules): PlacedObject {
  const named = { name: piece.kind, type: classOf(piece.kind) };
  const spec: Fields = { ...piece };
  const { x, y } = 'x' in piece ? piece : { x: box.x + box.width / 2, y: floor[box.width >> 1] };
  if (named.type === 'platform') return { ...named, ...box, properties: propertiesOf(spec, []) };
  if (named.type === 'enemy') {
    const top = 'top' in piece ? piece.top : y - 1;
    return { ...named, x: x - 0.5, y: top, height: y - top, properties: propertiesOf(spec, ['top']) };
  }
  const shown = boxOfAid(spec, rules);
  const properties = { ...propertiesOf(spec, sizesOf(spec, piece.kind, rules)), area: id };
  return { ...named, ...shown, x: x + shown.x, y: y + shown.y, properties };
}

/** Makes pieces of a map's objects. A hazard that lacks a property gets the value that the generator would give it. */
export class PieceReader {
  constructor(
    private readonly sheet: Sheet,
    private readonly ground: Ground,
    private readonly rules: Rules,
    private readonly tempo: Slot['tempo'],
  ) {}

  kindOf(object: TiledObject): PieceKind {
    const typed = [object.type, object.name.toLowerCase()];
    const kind = PIECE_KINDS.find((each) => typed.includes(each));
    if (kind) return kind;
    const kinds = PIECE_KINDS.filter((each) => classOf(each) === object.type);
    if (object.name === '' || typed[1] === object.type) return leastBy(kinds, pointsOf);
    throw new InputError(
      `${placeOf(object, this.sheet)} must be named ${listed(kinds, 'or')}, but is named ${quote(object.name)}`,
    );
  }

  platform(object: TiledObject, { x, y, width }: Box): Hazard {
    return this.checked(object, { left: x, right: x + width, y, top: 0 }, {});
  }

  /** `feet` is where it has come to stand. One that walks stops short of a wall or an edge. */
  hazard(object: TiledObject, feet: Point, { box }: AreaShape): Hazard {
    const { ground } = this;
    const [x, y] = [roundTo(feet.x, 2), feet.y];
    let [left, right] = [Math.floor(x), Math.floor(x) + 1];
    while (left > box.x && ground.isTop(left - 1, y)) left--;
    while (right < box.x + box.width && ground.isTop(right, y)) right++;
    const room = Math.min(x - left, right - x);

    let top = Math.round(object.y);
    const { hangsWithin = 0 } = typeOf(this.kindOf(object));
    if (object.height < 1.5)
      for (top = y - 2; y - top < hangsWithin && !ground.isSolid(Math.floor(x), top - 1); ) top--;
    const half = clamp(room, 0.5, SLOT_TILES / 2);
    const piece = this.checked<Hazard>(object, { left: x - half, right: x + half, y, top }, { x, y, top });
    return 'reach' in piece && piece.reach > room ? { ...piece, reach: roundTo(Math.max(0, room - 0.5), 2) } : piece;
  }

  aid(object: TiledObject): Aid {
    const kind = this.kindOf(object);
    const sized = sizesOf({ ...object.properties, kind }, kind, this.rules);
    const sizes = Object.fromEntries(sized.map((size) => [size, Math.max(1, Math.round(object[size]))]));
    const shown = boxOfAid({ ...object.properties, ...sizes, kind }, this.rules);
    const x = Math.round(object.x + object.width / 2 - shown.x - shown.width / 2);
    const y = Math.round(object.y + object.height - shown.y - shown.height);
    return this.checked(object, { left: x, right: x + 1, y, top: 0 }, { ...sizes, x, y });
  }

  private checked<Spec>(object: TiledObject, slot: Pick<Slot, 'left' | 'right' | 'y' | 'top'>, place: Fields): Spec {
    const kind = this.kindOf(object);
    const { schema, place: usual } = typeOf(kind);
    try {
      const given = Object.entries(object.properties).map(([name, value]) => [
        name,
        name in schema.entries && String(value).startsWith('[') ? parseJson(String(value)) : value,
      ]);
      const { dx = USUAL_TRACK.dx, dy = USUAL_TRACK.dy } = object.properties;
      const random = new Random(`${slot.left} ${slot.y}`);
      const defaults = usual?.(kind, { ...slot, dx: Number(dx) || 0, dy: Number(dy) || 0, tempo: this.tempo, random });
      return check(schema, { ...defaults, ...Object.fromEntries(given), ...place, kind }, '') as Spec;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${placeOf({ ...object, type: kind }, this.sheet)}: ${error.message}`);
    }
  }
}
