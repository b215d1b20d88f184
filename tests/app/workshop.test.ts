import { afterEach, expect, it, vi } from 'vitest';
import { Notices } from '../../src/app/notices.ts';
import { edited } from '../../src/ui/workshop/opened-file.ts';
import { WorkshopState } from '../../src/ui/workshop/workshop-state.ts';

vi.mock('../../src/scenes/motion.ts', () => ({}));
vi.mock('../../src/scenes/sound/synth.ts', () => ({}));
afterEach(() => vi.useRealTimers());

const ROWS = ['#######', '#     #', '# ### #', '#     #', '#######'];
const typed = (rows: string[]) => ({ name: 'typed', contents: rows.join('\n'), options: {} });

/** Each call of what it gives is a visit to the page, in one browser. */
function browser(stored = new Map()) {
  const storage = { getItem: (key) => stored.get(key) ?? null, setItem: (key, text) => stored.set(key, text) };
  return () =>
    new WorkshopState({ ports: { storageHost: { storage: () => storage, onStorage() {} } }, notices: new Notices() });
}

it('has the same maze after a reload, made or brought, and keeps a brought one behind the recipe’s', () => {
  const visit = browser();
  expect(visit().shown.value.maze).toEqual(visit().shown.value.maze);

  const workshop = visit();
  workshop.open({ ...typed(ROWS), contents: new TextEncoder().encode(ROWS.join('\n')) });
  expect(workshop.moveEnd('goal', 2)).toBe(true);
  const { maze } = workshop.shown.value;
  expect(visit().shown.value.maze).toEqual(maze);

  workshop.changeRecipe({ braid: 0.05 });
  const later = visit();
  expect([later.opened, later.shown.value.maze]).toEqual([undefined, workshop.shown.value.maze]);
  later.show(later.brought.value);
  expect(later.shown.value.maze).toEqual(maze);
});

it('comes back with a mask that makes no maze, and leaves the save its room', () => {
  const stored = new Map();
  const workshop = browser(stored)();
  workshop.changeRecipe({ mask: { name: 'Your own', contents: '#.#' } });
  workshop.open(typed([...ROWS, ' '.repeat(400_000)]));
  expect(browser(stored)().recipeProblem.value).toContain('2 pieces');
  expect(stored.get('flowpath.workshop').length).toBeLessThan(1000);
});

it('keeps a moved goal while a maze is typed on, until the text marks one or is another', () => {
  const workshop = browser()();
  const goalAfter = (rows: string[]) => {
    workshop.open(edited(workshop.brought.value, typed(rows)));
    return workshop.shown.value.maze.goal;
  };
  goalAfter(ROWS);
  workshop.moveEnd('goal', 2);
  const longer = [...ROWS.slice(0, -1), '# #####', '#     #', '#######'];
  expect([goalAfter([...ROWS, '']), goalAfter(longer)]).toEqual(Array(2).fill({ x: 2, y: 0 }));
  expect(goalAfter(longer.with(5, '#E    #'))).toEqual({ x: 0, y: 2 });
});

it('says that it is making a large maze, and makes only the last of those asked for', () => {
  vi.useFakeTimers();
  const workshop = browser()();
  const widths = [];
  workshop.shown.subscribe(({ maze }) => widths.push(maze.width));
  for (const width of [98, 99, 100]) workshop.changeRecipe({ width, height: 100 });
  expect(workshop.busyWith.value).toBe('Making the maze…');
  vi.runAllTimers();
  expect([widths, workshop.busyWith.value]).toEqual([[18, 100], undefined]);
});
