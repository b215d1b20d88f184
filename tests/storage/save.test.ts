import { expect, it } from 'vitest';
import { drawMap } from '../../src/core/journey/map.ts';
import { SaveStore } from '../../src/storage/save.ts';
import { PLACES } from '../core/journey/places.ts';
import { memoryStorage } from './memory-storage.ts';

const KEY = 'flowpath.save';
const level = { game: 'platformer', world: 'caves', seed: 'a' };
const journey = { id: 'j', seed: 'a', stops: drawMap('a', PLACES), attempts: [] };

/** A tab with a medal and a Journey, and a way for another tab to write over its save. */
function openTab() {
  const listeners = [];
  const host = { ...memoryStorage(), onStorage: (listener) => listeners.push(listener) };
  const save = new SaveStore(host);
  save.recordResult(level, 'silver');
  save.keepJourney(journey);
  function overwrite(stored) {
    host.items.set(KEY, JSON.stringify(stored));
    for (const listener of listeners) listener({ key: KEY, newValue: host.items.get(KEY) });
    return JSON.parse(host.items.get(KEY));
  }
  return { save, overwrite };
}

it('keeps one medal a level, the best', () => {
  const { save } = openTab();
  for (const medal of ['gold', 'bronze', null]) save.recordResult(level, medal);
  expect(Object.values(save.data.value.medals.platformer)).toEqual(['gold']);
});

it('puts its medals, worlds and Journeys back when another tab writes over them', () => {
  const stored = openTab().overwrite({ format: 1, rounds: [], medals: { dodge: { theirs: 'gold' } } });
  expect(Object.values(stored.medals).flatMap(Object.values)).toEqual(['gold', 'silver']);
  expect(stored).toMatchObject({ worldsSeen: { platformer: ['caves'] }, journeys: [journey] });
});

it('puts nothing back into a save that another tab has erased', () => {
  const erased = { format: 1, rounds: [], erasedAt: Date.now() + 1000 };
  expect(openTab().overwrite(erased)).toEqual(erased);
});

it('undoes an erase whole, and keeps what was saved in between', () => {
  const { save } = openTab();
  save.changeSettings({ name: 'Me' });
  const before = save.data.value;
  const undo = save.erase();
  expect(save.journeys).toEqual([]);
  save.savePreset('new', {});
  undo();
  expect(save.data.value).toEqual({ ...before, erasedAt: expect.any(Number), presets: [{ name: 'new', tuning: {} }] });
});
