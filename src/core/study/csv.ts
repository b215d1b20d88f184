import * as v from 'valibot';
import { check, wholeBetween } from '../check.ts';
import { InputError } from '../errors.ts';
import { type Cell, decimal, flag, maze, milliseconds, text, whole, word } from './cells.ts';
import { HEAD, RECORD, ROUND, type StudyRecord, type StudyRound } from './record.ts';
import { type Row, readTable, writeTable } from './table.ts';

type Flat = Omit<StudyRecord, 'rounds'> & { readonly round: number } & StudyRound;

/** One row a round. Every field of a record has a column, so the CSV holds all that the JSON does. */
const COLUMNS: { readonly [Name in keyof Required<Flat>]: Cell<NonNullable<Flat[Name]>> } = {
  study: word,
  participant: text,
  round: whole,
  condition: word,
  asked: decimal,
  difficulty: decimal,
  won: flag,
  hits: whole,
  seconds: decimal,
  par: decimal,
  coins: whole,
  performance: decimal,
  extra: whole,
  predictedExtra: decimal,
  predictedSd: decimal,
  perceived: whole,
  comment: text,
  restarts: whole,
  assisted: flag,
  seed: text,
  maze,
  steps: text,
  stepMs: milliseconds,
  planned: whole,
  simulated: flag,
  format: whole,
};

const NAMES = Object.keys(COLUMNS) as (keyof Flat)[];
const ROW = v.object({ ...HEAD.entries, round: wholeBetween(1, 1000), ...ROUND.entries });

export function writeCsv(records: readonly StudyRecord[]): string {
  const rows = records.flatMap(({ rounds, ...head }) =>
    rounds.map((round, index): Flat => ({ ...head, round: index + 1, ...round })),
  );
  const used = NAMES.filter((name) => rows.some((row) => row[name] !== undefined));
  const cellOf = (value: unknown, column: Cell<unknown>): string => (value === undefined ? '' : column.write(value));
  return writeTable([used, ...rows.map((row) => used.map((name) => cellOf(row[name], COLUMNS[name])))]);
}

function readRow({ line, cells }: Row): Flat {
  if (!cells.participant) throw new InputError(`line ${line} has no participant, but every row must be a round`);
  // R writes NA in an empty cell.
  const filled = NAMES.filter((name) => name in cells && (cells[name] !== 'NA' || name === 'comment'));
  const values = filled.map((name) => [name, COLUMNS[name].read(cells[name])]);
  try {
    return check(ROW, Object.fromEntries(values), '');
  } catch (error) {
    throw error instanceof InputError ? new InputError(`line ${line}: ${error.message}`) : error;
  }
}

/**
 * A participant's rows may come in any order, and more than once. The nth copy of each round goes to their nth record,
 * which leaves it to `mergeRecords` to say whether the copies agree.
 */
function recordsOf(rows: readonly Flat[]): StudyRecord[] {
  const copies: Flat[][] = [];
  for (const row of rows) {
    copies[row.round - 1] ??= [];
    copies[row.round - 1].push(row);
  }
  const name = `participant ${rows[0].participant}`;
  const gap = copies.findIndex((same) => !same);
  if (gap >= 0) throw new InputError(`${name} has a row for round ${copies.length}, but none for round ${gap + 1}`);

  const most = Math.max(...copies.map(({ length }) => length));
  return Array.from({ length: most }, (_, nth) => {
    const rounds = copies.map((same) => same[Math.min(nth, same.length - 1)]);
    return check(RECORD, { ...rounds[0], rounds }, name);
  });
}

/** Gives nothing if the text has no header of ours. */
export function readCsv(source: string): StudyRecord[] | undefined {
  const rows = readTable(source, NAMES, ['study', 'participant'])?.map(readRow);
  if (!rows) return undefined;
  const byParticipant = new Map<string, Flat[]>();
  for (const row of rows) {
    const key = JSON.stringify(v.parse(HEAD, row));
    if (!byParticipant.has(key)) byParticipant.set(key, []);
    byParticipant.get(key)?.push(row);
  }
  return [...byParticipant.values()].flatMap(recordsOf);
}
