import { computed, type ReadonlySignal } from '@preact/signals';
import * as v from 'valibot';
import { check } from '../core/check.ts';
import { EXPORT } from '../core/study/exports.ts';
import { STUDY_FORMAT, type StudyId, type StudyRecord } from '../core/study/record.ts';
import { openSlot, type StorageHost } from './slot.ts';

const DRAFT = v.object({ rating: v.optional(v.number()), comment: v.optional(v.string()) });

export type Draft = v.InferOutput<typeof DRAFT>;

/** An export with more fields, so `flowpath analyse` also reads a copy taken straight from storage. */
const STORED = v.object({
  ...EXPORT.entries,
  /** The participant who has the device. */
  current: v.optional(v.string()),
  /** How often each participant has begun the round that they have yet to finish. */
  begun: v.record(v.string(), v.number()),
  /** What each participant has put in the question that they have yet to answer. */
  drafts: v.optional(v.record(v.string(), DRAFT)),
});

type Stored = v.InferOutput<typeof STORED>;

const EMPTY: Stored = { format: STUDY_FORMAT, participants: [], begun: {} };

/** Everyone who has taken one study on this device. */
export interface StudyStore {
  readonly records: ReadonlySignal<readonly StudyRecord[]>;
  readonly current: ReadonlySignal<StudyRecord | undefined>;
  /** False while storage is blocked or full, and the data live only in this tab. */
  readonly kept: ReadonlySignal<boolean>;
  enrol(record: StudyRecord): void;
  /** Gives the device to another participant, or to whoever comes next. */
  handOver(to?: StudyRecord): void;
  /** Notes that the next round has begun, and gives the number of times that it had begun before. */
  begin(record: StudyRecord): number;
  draftOf(record: StudyRecord): Draft;
  /** Keeps a half-made answer through a reload. `advance` and `erase` drop it. */
  keepDraft(record: StudyRecord, draft: Draft): void;
  /** Does nothing if another tab has moved the record on from `from`, or erased it. */
  advance(from: StudyRecord, to: StudyRecord): void;
  erase(records: readonly StudyRecord[]): void;
  /** Puts erased records back. */
  restore(records: readonly StudyRecord[]): void;
}

function without<Value>(byCode: Record<string, Value>, codes: readonly string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(byCode).filter(([code]) => !codes.includes(code)));
}

function atSamePlace(a: StudyRecord, b: StudyRecord): boolean {
  return (
    a.participant === b.participant &&
    a.rounds.length === b.rounds.length &&
    a.rounds.at(-1)?.perceived === b.rounds.at(-1)?.perceived
  );
}

export function openStudyStore(storageHost: StorageHost, study: StudyId): StudyStore {
  const { value, kept, update } = openSlot(storageHost, {
    key: `flowpath.study.${study}`,
    name: 'study record',
    format: STUDY_FORMAT,
    empty: EMPTY,
    parse: (stored) => check(STORED, stored, ''),
  });
  return {
    kept,
    records: computed(() => value.value.participants),
    current: computed(() => value.value.participants.find(({ participant }) => participant === value.value.current)),
    enrol: (record) =>
      update((stored) => ({ ...stored, participants: [...stored.participants, record], current: record.participant })),
    handOver: (to) => update((stored) => ({ ...stored, current: to?.participant })),
    begin({ participant }) {
      const before = value.peek().begun[participant] ?? 0;
      update((stored) => ({ ...stored, begun: { ...stored.begun, [participant]: before + 1 } }));
      return before;
    },
    draftOf: ({ participant }) => value.peek().drafts?.[participant] ?? {},
    keepDraft: (record, draft) =>
      update((stored) =>
        stored.participants.some((other) => atSamePlace(other, record))
          ? { ...stored, drafts: { ...stored.drafts, [record.participant]: draft } }
          : stored,
      ),
    advance: (from, to) =>
      update((stored) => ({
        ...stored,
        participants: stored.participants.map((record) => (atSamePlace(record, from) ? to : record)),
        begun: without(stored.begun, [from.participant]),
        drafts: stored.drafts && without(stored.drafts, [from.participant]),
      })),
    restore: (records) => update((stored) => ({ ...stored, participants: [...records, ...stored.participants] })),
    erase(records) {
      const codes = records.map(({ participant }) => participant);
      update(({ format, participants, current, begun, drafts }) => ({
        format,
        participants: participants.filter(({ participant }) => !codes.includes(participant)),
        current: codes.some((code) => code === current) ? undefined : current,
        begun: without(begun, codes),
        drafts: drafts && without(drafts, codes),
      }));
    },
  };
}
