import * as v from 'valibot';
import { check, isRecord } from '../check.ts';
import { InputError } from '../errors.ts';
import { parseJson } from '../formats/decode.ts';
import { holdsJson } from '../formats/json-text.ts';
import { readCsv } from './csv.ts';
import { FORMAT, RECORD, STUDY_FORMAT, type StudyRecord, type StudyRound } from './record.ts';

export const EXPORT = v.object({ format: FORMAT, participants: v.array(RECORD) });

export function writeJson(records: readonly StudyRecord[]): string {
  return `${JSON.stringify({ format: STUDY_FORMAT, participants: records })}\n`;
}

/** The records in one export, JSON or CSV, told apart by content. Pass those of all files to `mergeRecords`. */
export function readExport(text: string): StudyRecord[] {
  const records = !/^\s*\{/.test(text) && readCsv(text);
  if (records) return records;
  const json = holdsJson(text) ? parseJson(text) : undefined;
  if (isRecord(json) && 'participants' in json) return check(EXPORT, json, '').participants;
  throw new InputError(
    'this is not a study export, which is JSON with a list of participants, or CSV with the columns study and participant',
  );
}

/** Grows with every round and every answer. */
function extentOf({ rounds }: StudyRecord): number {
  return rounds.length + rounds.filter(({ perceived }) => perceived !== undefined).length;
}

function disagreement(earlier: StudyRecord, later: StudyRecord): string | undefined {
  const head = (['simulated', 'planned'] as const).find((field) => earlier[field] !== later[field]);
  if (head) return head;
  for (const [index, round] of earlier.rounds.entries()) {
    const fields = Object.keys(round) as (keyof StudyRound)[];
    const field = fields.find((name) => JSON.stringify(round[name]) !== JSON.stringify(later.rounds[index]?.[name]));
    if (field) return `${field} in round ${index + 1}`;
  }
  return undefined;
}

/** Each participant once, in the order of their codes. A later export replaces one made part-way. */
export function mergeRecords(records: readonly StudyRecord[]): StudyRecord[] {
  const merged = new Map<string, StudyRecord>();
  for (const record of records) {
    const key = `${record.study} ${record.participant}`;
    const [earlier, later] = [record, merged.get(key) ?? record].sort((a, b) => extentOf(a) - extentOf(b));
    const field = disagreement(earlier, later);
    if (field) {
      throw new InputError(
        `participant ${record.participant} is given twice, with a different ${field}; keep only one`,
      );
    }
    merged.set(key, later);
  }
  return [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, record]) => record);
}
