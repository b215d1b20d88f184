import { expect, it } from 'vitest';
import { SaveStore } from '../../src/storage/save.ts';
import { memoryStorage } from './memory-storage.ts';

const draft = (title, run) => ({ level: { title }, run });
const titlesIn = (save) => save.levels.all.value.map(({ level }) => level.title);

it('keeps levels through a reload, and a damaged one costs no other', () => {
  const host = memoryStorage();
  const { levels } = new SaveStore(host);
  for (const title of ['a', 'b', 'c']) levels.keep(title, draft(title, 'RR'));
  host.items.set('flowpath.level.b', '{"format":1,"id');
  expect(titlesIn(new SaveStore(host))).toEqual(['c', 'a']);
  expect([host.messages.length, host.items.get('flowpath.aside.level.b-1')]).toEqual([1, '{"format":1,"id']);
});

it('holds what a full storage refuses, and writes it once there is room', () => {
  const host = memoryStorage();
  const storage = host.storage();
  storage.setItem = (key, text) => {
    if (host.items.size > 0 && !host.items.has(key)) throw new Error('full');
    host.items.set(key, text);
  };
  const save = new SaveStore(host);
  const [first, second] = [save.levels.keep('a', draft('a')), save.levels.keep('b', draft('b'))];
  expect([titlesIn(save), save.levels.unkept.value]).toEqual([['b', 'a'], [second]]);
  save.levels.delete([first]);
  expect([titlesIn(new SaveStore(host)), save.levels.unkept.value]).toEqual([['b'], []]);
});

it('levels, their medals and the pack go with the save, and an import loses none', () => {
  const [here, there] = [new SaveStore(memoryStorage()), new SaveStore(memoryStorage())];
  here.levels.keep('a', draft('mine'));
  there.levels.keep('a', draft('theirs', 'RRr'));
  there.recordMadeMedal('x', 'gold');
  there.setPack({ title: 'Mine', ids: ['a'] });
  for (let time = 0; time < 2; time++) here.import(there.export());
  expect(titlesIn(here).sort()).toEqual(['mine', 'theirs']);
  expect(here.data.value).toMatchObject({ madeMedals: { x: 'gold' }, pack: { title: 'Mine' } });

  const before = here.levels.all.value;
  const undo = here.erase();
  expect(titlesIn(here)).toEqual([]);
  undo();
  expect([here.levels.all.value, here.data.value.madeMedals]).toEqual([before, { x: 'gold' }]);
});
