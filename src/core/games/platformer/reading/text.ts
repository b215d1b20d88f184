import { InputError, quote } from '../../../errors.ts';
import { addTo } from '../../../formats/layered-map.ts';
import type { Point } from '../../../numbers.ts';
import { listed } from '../../../wording.ts';
import { isSolid, TILE } from '../tiles.ts';
import { type Alphabet, alphabetOf, meaningsOf } from './alphabets.ts';
import { DrawnLevel } from './drawn-level.ts';
import { isPainted, legendToFillIn, type Meaning } from './legend.ts';
import { type MarkedTile, markTiles } from './tile-marks.ts';

/** The rows of one level, and the line of the file that they begin on. */
interface Block {
  readonly rows: readonly string[];
  readonly line: number;
}

/** Words with spaces between them, as in a heading or a comment. No row of tiles has any. */
const TITLE =
  /^(?=.*[A-Za-z][a-z]*[aeiou][a-z]+\b)(?=.*(\w[:,]? \w|^\W{0,3}[A-Z][a-z]{3,}\W*$))(?!.*[.:#X=-]{4})(?!.* {3})/;
const MOST_LEVELS = 10_000;
const FENCE = /^```\w*$/;

/** An empty line parts two levels, unless it can be a row of air in one. */
function blocksOf(text: string): Block[] {
  const lines = text.trimEnd().split('\n');
  const rows = lines.map((line) => (TITLE.test(line) || FENCE.test(line) ? undefined : line.trimEnd()));
  const blocks: { rows: string[]; line: number }[] = [];
  for (const [at, row] of rows.entries()) {
    if (row && !rows[at - 1]) blocks.push({ rows: [], line: at + 1 });
    if (row) blocks[blocks.length - 1].rows.push(row);
  }
  const isWhole = ({ rows }: Block): boolean =>
    rows.length > 1 &&
    (rows.some((row) => row.includes('S')) || (rows.every((row) => /^\S+$/.test(row)) && /^[-.]/.test(rows[0])));
  if (blocks.length > 1 && blocks.every(isWhole)) return blocks;
  if (blocks.length === 0) throw new InputError('line 1 does not start a level: no line is a row of tiles');
  const first = rows.findLastIndex((row, at) => row === undefined && at < blocks[0].line) + 1;
  const own = rows.slice(first, rows.findLastIndex(Boolean) + 1);
  return [{ rows: own.map((row, at) => row ?? lines[first + at]), line: first + 1 }];
}

/** A sign hides the tile that it is drawn on, which has a back wall if the open tiles beside it have. */
function restoreBackdrop({ tiles }: DrawnLevel, hidden: ReadonlySet<string>, rows: readonly string[][]): void {
  for (const [y, row] of rows.entries()) {
    let next = 0;
    for (const [x, sign] of row.entries()) {
      if (!hidden.has(sign)) continue;
      while (next <= x || hidden.has(row[next])) next++;
      const beside = [tiles[y - 1]?.[x], tiles[y][x - 1], tiles[y][next]];
      if (beside.find((tile) => tile === TILE.air || tile === TILE.backdrop) === TILE.backdrop)
        tiles[y][x] = TILE.backdrop;
    }
  }
}

/** One piece stands on each pipe or cannon, in the middle of its top. */
function markToppings(drawn: DrawnLevel, { topped = {} }: Alphabet, places: ReadonlyMap<string, Point[]>): void {
  for (const [name, meaning] of Object.entries(topped)) {
    const tops = (places.get(name) ?? []).filter(({ x, y }) => drawn.ground.isTop(x, y));
    for (const [at, { x, y }] of tops.entries()) {
      const isPipe = meaning === 'burrower';
      if (isPipe && tops[at - 1]?.x === x - 1 && tops[at - 1].y === y) continue;
      const width = isPipe && isSolid(drawn.tiles[y][x + 1]) && drawn.ground.isTop(x + 1, y) ? 2 : 1;
      drawn.mark({ meaning, name, x, y: y - 1, width, height: 1, properties: {} });
    }
  }
}

function readBlock(block: Block, legend: ReadonlyMap<string, Meaning>): DrawnLevel {
  const width = block.rows.reduce((most, { length }) => Math.max(most, length), 0);
  const drawn = new DrawnLevel({ x: 0, y: 0, width, height: block.rows.length });
  const rows = block.rows.map((row) => [...row.replaceAll('\u00a0', ' ')]);
  const alphabet = alphabetOf(block.rows, legend);
  const meanings = new Map([...meaningsOf(alphabet), ...legend]);
  const places = new Map<string, Point[]>();
  for (const [y, row] of rows.entries()) for (const [x, sign] of row.entries()) addTo(places, sign, { x, y });

  const unknown = [...places.keys()].filter((sign) => !meanings.has(sign));
  if (unknown.length > 0) {
    const [{ x, y }] = places.get(unknown[0]) as Point[];
    const signs = listed(unknown.slice(0, 5).map(quote), 'or');
    throw new InputError(
      `line ${block.line + y}, column ${x + 1}: no tile or piece is ${signs}. ${legendToFillIn(unknown)}`,
    );
  }
  const marked: MarkedTile[] = [];
  for (const [name, all] of places) {
    const meaning = meanings.get(name) as Meaning;
    if (isPainted(meaning)) drawn.paint(meaning, name, all);
    else for (const place of all) marked.push({ ...place, name, meaning });
  }
  restoreBackdrop(drawn, new Set([...marked.map(({ name }) => name), '+']), rows);
  markTiles(drawn, marked);

  for (const sign of legend.keys()) places.delete(sign);
  markToppings(drawn, alphabet, places);
  drawn.isLoose = alphabet.source !== undefined;
  if (alphabet.source) drawn.assume(`The characters are read as those of ${alphabet.source}`);
  for (const [caveat, signs] of Object.entries(alphabet.caveats ?? {}))
    for (const sign of signs) if (places.has(sign)) drawn.assume(caveat, sign);
  return drawn;
}

/** For each level in a text, a function that reads it. */
export function readText(text: string, legend: ReadonlyMap<string, Meaning>): (() => DrawnLevel)[] {
  const blocks = blocksOf(text);
  if (blocks.length > MOST_LEVELS)
    throw new InputError(`the text has ${blocks.length} levels, but the limit is ${MOST_LEVELS}`);
  return blocks.map((block) => () => readBlock(block, legend));
}
