import { typedNumber } from '../check.ts';
import type { Maze } from '../maze/maze.ts';

/**
 * How one kind of value goes into a CSV cell so that a spreadsheet neither runs nor changes it, and how it comes back.
 * What cannot be read is handed on as text, for the record's schema to refuse by name.
 */
export interface Cell<Value> {
  write(value: Value): string;
  read(text: string): unknown;
}

/** Where a formula could begin: a spreadsheet that expects another separator also starts cells inside our text. */
const BEFORE_FORMULA = /(^|[;\t\n])(?=[=+\-@'"＝＋－＠])/g;
const GUARD = /(^|[;\t\n])'/g;
const TRUE = /^(true|yes|y|1|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i;
const FALSE = /^(false|no|n|0|falsch|faux|falso|onwaar)$/i;
/** Text that a spreadsheet would turn into a number, a sum of money, a date or an error. */
const LIKE_A_VALUE = /^([\d\s.,(#\p{Sc}]|\p{L}{3,9}\.?[ /-]?\d[\d ,/-]*$)/u;
const THOUSANDS = /^[1-9]\d{0,2}([.,'’\s])\d{3}(\1\d{3})*(?=$|(?!\1)[.,]\d+$)/;

export const text: Cell<string> = {
  write(value) {
    const guarded = value.replace(BEFORE_FORMULA, "$1'");
    return [LIKE_A_VALUE, TRUE, FALSE].some((pattern) => pattern.test(value)) ? `'${guarded}` : guarded;
  },
  read: (cell) => cell.replace(GUARD, '$1'),
};

/** One of our own words, which a spreadsheet may have given a capital. */
export const word: Cell<string> = { write: String, read: (cell) => cell.toLowerCase() };

export const flag: Cell<boolean> = {
  write: String,
  read: (cell) => (TRUE.test(cell) ? true : FALSE.test(cell) ? false : cell),
};

function readNumber(cell: string): number | string {
  const number = typedNumber(cell.replace(THOUSANDS, (digits) => digits.replace(/\D/g, '')).replace(',', '.'));
  return typeof number === 'number' ? number : cell;
}

export const whole: Cell<number> = { write: String, read: readNumber };

/** Here `1,250` is one and a quarter: a lone point or comma is always the decimal mark. */
export const decimal: Cell<number> = {
  write: String,
  read: (cell) => (/^\d+[.,]\d+$/.test(cell) ? Number(cell.replace(',', '.')) : readNumber(cell)),
};

/** The unit in front keeps a short list from passing for a number. */
export const milliseconds: Cell<number[]> = {
  write: (times) => `ms ${times.join(' ')}`,
  read: (cell) => (/^ms\s/.test(cell) ? cell.split(/\s+/).slice(1).map(typedNumber) : cell),
};

export const maze: Cell<Maze> = {
  write: ({ walls, start, goal }) => `from ${start.x}:${start.y} to ${goal.x}:${goal.y} walls ${walls.join('/')}`,
  read(cell) {
    const parts = /^from (\d+):(\d+) to (\d+):(\d+) walls (\S+)$/.exec(cell);
    if (!parts) return cell;
    const [startX, startY, goalX, goalY] = parts.slice(1, 5).map(Number);
    const walls = parts[5].split('/');
    const [start, goal] = [
      { x: startX, y: startY },
      { x: goalX, y: goalY },
    ];
    return { width: walls[0].length, height: walls.length, walls, start, goal };
  },
};
