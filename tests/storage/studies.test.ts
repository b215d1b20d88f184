import { beforeEach, expect, it } from 'vitest';
import { readExport } from '../../src/core/study/exports.ts';
import { withAnswer } from '../../src/core/study/progress.ts';
import { openStudyStore } from '../../src/storage/studies.ts';
import { recordOf } from '../core/study/records.ts';
import { memoryStorage } from './memory-storage.ts';

const storageHost = memoryStorage();
const { items } = storageHost;
beforeEach(() => items.clear());

const [a, b] = ['a', 'b'].map((code) => recordOf('dodge', code, [{}]));
const stored = () => readExport(items.get('flowpath.study.dodge'));

it('opens what format 1 stored', () => {
  items.set('flowpath.study.dodge', JSON.stringify({ format: 1, participants: [a, b], current: 'b', begun: { b: 2 } }));
  const store = openStudyStore(storageHost, 'dodge');
  expect([store.records.value, store.current.value, store.begin(b)]).toEqual([[a, b], b, 2]);
});

it('keeps the participants of two tabs, and the first of two answers to one question', () => {
  const [one, other] = [openStudyStore(storageHost, 'dodge'), openStudyStore(storageHost, 'dodge')];
  one.enrol(a);
  other.enrol(b);
  one.advance(a, withAnswer(a, 2));
  other.advance(a, withAnswer(a, 5));
  expect(stored()).toEqual([withAnswer(a, 2), b]);
});

it('does not bring back a participant who withdrew in another tab', () => {
  const [one, other] = [openStudyStore(storageHost, 'dodge'), openStudyStore(storageHost, 'dodge')];
  one.enrol(a);
  other.erase([a]);
  one.advance(a, withAnswer(a, 2));
  expect(stored()).toEqual([]);
});

it('puts erased participants back beside one who came since', () => {
  const store = openStudyStore(storageHost, 'dodge');
  store.enrol(a);
  store.erase([a]);
  store.enrol(b);
  store.restore([a]);
  expect(stored()).toEqual([a, b]);
});

it('keeps a half-made answer through a reload, until it is given or its participant withdraws', () => {
  const store = openStudyStore(storageHost, 'dodge');
  for (const record of [a, b]) {
    store.enrol(record);
    store.keepDraft(record, { rating: 2, comment: 'half a thou' });
  }
  expect(openStudyStore(storageHost, 'dodge').draftOf(a)).toEqual({ rating: 2, comment: 'half a thou' });
  store.advance(a, withAnswer(a, 2));
  store.erase([b]);
  store.keepDraft(b, { comment: 'half a thought, from another tab' });
  expect(items.get('flowpath.study.dodge')).not.toContain('half a thou');
});
