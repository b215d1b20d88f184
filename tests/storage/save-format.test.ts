import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { EMPTY_SAVE, merged, parseSave } from '../../src/storage/save-format.ts';

const stored = JSON.parse(readFileSync('tests/fixtures/save-format-1.json', 'utf8'));

it('opens a format 1 save whole', () => {
  expect(parseSave(stored)).toEqual(stored);
});

it('names what is wrong with a save', () => {
  expect(() => parseSave({ ...stored, format: 2 })).toThrow('from a newer version');
  expect(() => parseSave({ ...stored, rounds: [{ ...stored.rounds[0], at: 'noon' }] })).toThrow(
    'save.rounds.0.at must be a number',
  );
});

it('adds nothing when the same save is imported again', () => {
  const once = merged(EMPTY_SAVE, stored);
  expect(once).toEqual(stored);
  expect(merged(once, stored)).toEqual(stored);
});

it('loses neither side’s rounds nor presets in an import', () => {
  const ours = {
    ...EMPTY_SAVE,
    rounds: [{ ...stored.rounds[0], id: 'ours', at: stored.rounds[0].at + 1 }],
    presets: [{ name: 'Short fuse', tuning: {} }],
  };
  const both = merged(merged(ours, stored), stored);
  expect(both.rounds.map(({ id }) => id)).toEqual(['k3v9x1q7m2', 'ours', 'p8d2w6h4z0', 'c5n1r7t3b9']);
  expect(both.presets.map(({ name }) => name)).toEqual(['Short fuse', 'Short fuse (imported)']);
});

const later = JSON.parse(readFileSync('tests/fixtures/save-format-1-journeys.json', 'utf8'));

it('opens a save with medals, worlds and Journeys whole, and imports it whole', () => {
  expect(parseSave(later)).toEqual(later);
  expect(merged(merged(EMPTY_SAVE, later), later)).toEqual(later);
});

it('keeps the better medal of a level, and the copy of a Journey that came further', () => {
  const [journey] = later.journeys;
  const behind = { ...journey, at: journey.at + 1, attempts: journey.attempts.slice(0, 1) };
  const ours = { ...EMPTY_SAVE, medals: { dodge: { a: 'gold', b: 'bronze' } }, journeys: [behind] };
  const theirs = { ...later, medals: { dodge: { a: 'silver', b: 'silver' } } };
  for (const both of [merged(ours, theirs), merged(theirs, ours)]) {
    expect(both).toMatchObject({ medals: { dodge: { a: 'gold', b: 'silver' } }, journeys: [journey] });
  }
});

it('refuses a Journey that was won where its map has no way', () => {
  const journey = { ...later.journeys[0], attempts: [{ choice: 1, medal: 'gold', seconds: 9 }] };
  expect(() => parseSave({ ...later, journeys: [journey] })).toThrow('save.journeys.0 has a win at a stop');
});

it('keeps this browser’s settings in an import, once any was changed', () => {
  const ours = { ...EMPTY_SAVE, settings: { ...EMPTY_SAVE.settings, name: 'Me', keys: { act: ['KeyQ', ''] } } };
  expect(merged(ours, stored).settings).toEqual(ours.settings);
});

it.each([
  ['another map', { seed: 'other' }],
  ['other rounds', { attempts: [{ choice: 0, medal: null, seconds: 1.5 }] }],
])('keeps both Journeys, once each, when an import has one with the same id and %s', (_, difference) => {
  const [journey] = later.journeys;
  const ours = { ...later, journeys: [{ ...journey, ...difference }] };
  const { journeys } = merged(merged(ours, later), later);
  expect(journeys).toEqual([ours.journeys[0], { ...journey, id: `${journey.id}+` }]);
});
