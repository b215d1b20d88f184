import * as v from 'valibot';
import { between, check, isRecord, oneOf } from '../check.ts';
import { InputError } from '../errors.ts';
import { refuseNearMisses } from '../near-miss.ts';
import { DIFFICULTY, SEED } from '../schemas.ts';
import { ALGORITHM_NAMES, type Algorithm } from './algorithms.ts';
import { checkLimits } from './limits.ts';
import { MASK_CELL } from './shapes/lattice-layout.ts';
import { checkMaskSize, type Outline, SHAPE_NAMES, type Shape } from './shapes/shapes.ts';

export interface MazeOptions {
  /** The default is `depth-first`. */
  readonly algorithm?: Algorithm;
  /** In cells. */
  readonly width: number;
  readonly height: number;
  readonly seed: string | number;
  /** The share of the dead ends to open into loops, from 0 (the default) to 1. */
  readonly braid?: number;
  /** For `growing-tree`: how often it grows from its newest cell and not from a random one. The default is 0.5. */
  readonly mix?: number;
}

/** For any maze. Its size comes from `rings` in a circle, else from `mask`, else from `width` and `height`. */
export interface AnyMazeOptions extends Partial<MazeOptions> {
  readonly seed: string | number;
  /** The default is `square`. */
  readonly shape?: Shape;
  /** Counted from the centre, which is the first. */
  readonly rings?: number;
  /** A string a row, in which `#` is a cell. */
  readonly mask?: readonly string[];
  /** How hard it is with a pencil, from 0 to 1, among mazes of its size and shape. */
  readonly difficulty?: number;
}

export type SquareMazeOptions = MazeOptions & AnyMazeOptions & { readonly shape?: 'square'; readonly mask?: undefined };

export type ShapedMazeOptions = AnyMazeOptions &
  (
    | { readonly shape: 'hex' | 'triangle'; readonly width: number; readonly height: number }
    | { readonly shape: 'circle'; readonly rings: number }
    | { readonly mask: readonly string[] }
  );

/** Options that are checked, within the limits, and have their defaults. */
export interface MazeRequest {
  readonly outline: Outline;
  readonly algorithm: Algorithm;
  readonly seed: string;
  readonly difficulty?: number;
  readonly braid: number;
  readonly mix?: number;
}

const NOT_A_COUNT = 'must be a whole number of 1 or more';
const COUNT = v.pipe(v.number(NOT_A_COUNT), v.integer(NOT_A_COUNT), v.minValue(1, NOT_A_COUNT));
const SHARE = between(0, 1);

const FIELDS = {
  algorithm: oneOf(ALGORITHM_NAMES),
  shape: oneOf(SHAPE_NAMES),
  width: COUNT,
  height: COUNT,
  rings: COUNT,
  mask: v.array(v.string(), 'must be a list of rows of text'),
  seed: SEED,
  difficulty: DIFFICULTY,
  braid: SHARE,
  mix: SHARE,
};

type Field = keyof typeof FIELDS;
type Value<Name extends Field> = v.InferOutput<(typeof FIELDS)[Name]>;
type Given = Readonly<Record<string, unknown>>;

const FIELD_NAMES = Object.keys(FIELDS) as Field[];
/** Each is one slip from everyday keys such as `shade`, `ring`, `task` and `max`, which programs may pass. */
const EASILY_MISTAKEN: readonly Field[] = ['shape', 'rings', 'mask', 'mix'];

function refuseMisspelt(options: Given): void {
  for (const key in options) {
    if (key in FIELDS) continue;
    const couldBe = (name: Field): boolean => !EASILY_MISTAKEN.includes(name) || v.is(FIELDS[name], options[key]);
    refuseNearMisses(
      { [key]: true },
      FIELD_NAMES.filter((name) => options[name] === undefined && couldBe(name)),
    );
  }
}

function optional<Name extends Field>(name: Name, value: unknown): Value<Name> | undefined {
  return value === undefined ? undefined : (check(FIELDS[name] as v.GenericSchema, value, name) as Value<Name>);
}

function required<Name extends Field>(name: Name, value: unknown, hint = ''): Value<Name> {
  const checked = optional(name, value);
  if (checked === undefined) throw new InputError(`${name} is missing${hint}`);
  return checked;
}

/** Rows of one length, with `.` wherever there is no cell. */
function evenMask(rows: readonly string[]): { width: number; height: number; mask: string[] } {
  const [width, height] = [rows.reduce((most, row) => Math.max(most, row.length), 0), rows.length];
  checkMaskSize(width, height);
  if (!rows.some((row) => row.includes(MASK_CELL)))
    throw new InputError(`the mask has no cell: write ${MASK_CELL} for each`);
  return { width, height, mask: rows.map((row) => row.replace(/[^#.]/gu, '.').padEnd(width, '.')) };
}

function checkOutline(options: Given): Outline {
  const shape = optional('shape', options.shape ?? undefined) ?? 'square';
  const mask = optional('mask', options.mask ?? undefined);
  if (shape === 'circle') {
    if (mask) throw new InputError('a mask is for the square, hex and triangle shapes, but the shape is circle');
    return { shape, rings: required('rings', options.rings, ', which is the size of a circle') };
  }
  if (mask) return { shape, ...evenMask(mask) };
  const hint = options.rings === undefined ? '' : '; rings is only for the shape circle';
  return { shape, width: required('width', options.width, hint), height: required('height', options.height) };
}

export function checkOptions(given: AnyMazeOptions): MazeRequest {
  const options: unknown = given ?? {};
  if (!isRecord(options)) throw new InputError('the options must be an object');
  refuseMisspelt(options);
  const difficulty = optional('difficulty', options.difficulty ?? undefined);
  const request = {
    algorithm: optional('algorithm', options.algorithm) ?? 'depth-first',
    outline: checkOutline(options),
    seed: required('seed', options.seed),
    difficulty,
    braid: optional('braid', options.braid) ?? 0,
    mix: optional('mix', options.mix),
  };
  checkLimits(request.outline, request.algorithm, difficulty !== undefined);
  if (request.mix !== undefined && request.algorithm !== 'growing-tree') {
    throw new InputError(`mix is only for growing-tree, but the algorithm is ${request.algorithm}`);
  }
  return request;
}
