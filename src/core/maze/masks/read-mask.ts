import * as v from 'valibot';
import { check, oneOf, wholeBetween } from '../../check.ts';
import { InputError } from '../../errors.ts';
import { type Bitmap, readBitmap } from '../../formats/bitmap.ts';
import { decodeText } from '../../formats/decode.ts';
import { checkKind } from '../../formats/file-kind.ts';
import { isPng } from '../../formats/png-decoder.ts';
import { refuseNearMisses } from '../../near-miss.ts';
import { MASK_CELL } from '../shapes/lattice-layout.ts';
import { LATTICES } from '../shapes/lattices.ts';
import { checkMaskSize, SHAPE_NAMES, type Shape } from '../shapes/shapes.ts';
import { scaleMask } from './scale-mask.ts';

export interface MaskOptions {
  /** The grid that the mask is for. The default is `square`. */
  readonly shape?: Shape;
  /** In cells. With one of them the drawing keeps its proportions, and with both it is stretched. */
  readonly width?: number;
  readonly height?: number;
  /** Make the maze in the other part: the light one of a picture, or around the cells of a text. */
  readonly invert?: boolean;
}

/** A larger picture is scaled down, unless a size is given. */
const LONGEST_UNSCALED_PICTURE = 100;
const CELLS_IN_SCALED_PICTURE = 1600;

const SIDE = v.optional(wholeBetween(1, 100_000));
const OPTIONS = v.object({
  shape: v.optional(oneOf(SHAPE_NAMES), 'square'),
  width: SIDE,
  height: SIDE,
  invert: v.optional(v.boolean()),
});

/** The book Mazes for Programmers crosses out what is no cell. */
function isCrossedOut(text: string): boolean {
  return !text.includes(MASK_CELL) && /^ *\.*x[x.]*\s*$/im.test(text);
}

function bitmapOfText(text: string, invert: boolean): Bitmap {
  const [cell, drawnRow] = isCrossedOut(text) ? ['.', /^ *[x.]+$/i] : [MASK_CELL, invert ? /#|^ *\.+$/ : /#/];
  const lines = text.split('\n').map((line) => line.trimEnd());
  const isDrawn = (line: string): boolean => drawnRow.test(line);
  const rows = lines.slice(lines.findIndex(isDrawn), lines.findLastIndex(isDrawn) + 1);
  const [width, height] = [rows.reduce((most, row) => Math.max(most, row.length), 0), rows.length];
  checkMaskSize(width, height);
  const dark = new Uint8Array(width * height);
  for (const [y, row] of rows.entries())
    dark.set(
      [...row].map((sign) => Number(sign === cell)),
      y * width,
    );
  return { width, height, dark };
}

function withoutMargin({ width, height, dark }: Bitmap): Bitmap {
  const rows = Array.from({ length: height }, (_, y) => dark.subarray(y * width, (y + 1) * width));
  const kept = rows.slice(Math.floor(dark.indexOf(1) / width), Math.floor(dark.lastIndexOf(1) / width) + 1);
  const left = kept.reduce((least, row) => (row.includes(1) ? Math.min(least, row.indexOf(1)) : least), width);
  const right = kept.reduce((most, row) => Math.max(most, row.lastIndexOf(1) + 1), 0);
  const cropped = new Uint8Array((right - left) * kept.length);
  for (const [y, row] of kept.entries()) cropped.set(row.subarray(left, right), y * (right - left));
  return { width: right - left, height: kept.length, dark: cropped };
}

function rowsOf({ width, height, dark }: Bitmap): string[] {
  return Array.from({ length: height }, (_, y) =>
    Array.from(dark.subarray(y * width, (y + 1) * width), (isCell) => (isCell ? MASK_CELL : '.')).join(''),
  );
}

/** Dark all along its edge, and light somewhere inside. */
function hasDarkGround({ width, height, dark }: Bitmap): boolean {
  const isEdge = (at: number): boolean => at < width || at >= width * (height - 1) || (at + 1) % width < 2;
  return dark.includes(0) && dark.every((isDark, at) => isDark || !isEdge(at));
}

/** The rows of a mask for `generateMaze`, from text in which `#` is a cell, or from a PNG whose dark part is the maze. */
export function readMask(file: string | Uint8Array, options: MaskOptions = {}): string[] {
  return examineMask(file, options).rows;
}

/** `doubt` is a sentence on which part was taken, where the other may have been meant. */
export function examineMask(file: string | Uint8Array, options: MaskOptions): { rows: string[]; doubt?: string } {
  refuseNearMisses(options, ['shape', 'width', 'height', 'invert']);
  const { shape, width, height, invert = false } = check(OPTIONS, options, '');
  if (shape === 'circle')
    throw new InputError('a mask is for the square, hex and triangle shapes, but the shape is circle');
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  if (!(bytes instanceof Uint8Array)) throw new InputError('a mask file must be text or a Uint8Array');
  checkKind(bytes, ['png'], 'a mask in text or a PNG');
  const isPicture = isPng(bytes);
  const text = isPicture ? '' : decodeText(bytes);
  const drawn = isPicture ? readBitmap(bytes) : bitmapOfText(text, invert);
  const bitmap = invert ? { ...drawn, dark: drawn.dark.map((isDark) => 1 - isDark) } : drawn;
  let doubt: string | undefined;
  if (!invert && isCrossedOut(text)) doubt = 'Each dot is taken as a cell, and each X as none.';
  if (!invert && isPicture && hasDarkGround(drawn))
    doubt = 'The dark ground is taken as the maze, and not the light shape.';
  if (!bitmap.dark.includes(1)) {
    throw new InputError(
      `the mask has no cell: ${isPicture ? 'draw the shape dark on light' : `write ${MASK_CELL} for each`}`,
    );
  }
  const isLarge = isPicture && Math.max(bitmap.width, bitmap.height) > LONGEST_UNSCALED_PICTURE;
  if (width === undefined && height === undefined && !isLarge) return { rows: rowsOf(bitmap), doubt };

  const drawing = withoutMargin(bitmap);
  const { pitch } = LATTICES[shape];
  const columnsPerRow = (drawing.width / pitch.x) * (pitch.y / drawing.height);
  const whole = (cells: number): number => Math.max(1, Math.round(cells));
  const columns = width ?? whole(height ? height * columnsPerRow : Math.sqrt(CELLS_IN_SCALED_PICTURE * columnsPerRow));
  const rows = height ?? whole(columns / columnsPerRow);
  checkMaskSize(columns, rows);
  return { rows: scaleMask(drawing, LATTICES[shape], columns, rows), doubt };
}
