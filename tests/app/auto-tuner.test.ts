import { expect, it, vi } from 'vitest';
import { Designer } from '../../src/app/designer.ts';
import { AutoTuner } from '../../src/ui/overlay/auto-tuner.ts';
import { openApp } from './headless.ts';

vi.mock('../../src/ui/overlay/workers/workers.ts', () => ({
  ALL_CORES: 1,
  Workers: class {
    stop() {}
  },
}));
vi.mock('../../src/core/design/auto-tune/auto-tune.ts', () => ({
  autoTune: async () => ({ verdict: 'reached', changes: { hearts: 5 } }),
}));

it.each([
  ['nothing', () => {}, { platformer: { hearts: 5 } }],
  ['the game', (designer) => Object.assign(designer.game, { value: 'dodge' }), {}],
  ['the world', (designer) => designer.chooseWorld('caves'), {}],
])('puts an answer in force only if it is still the question, after a change of %s', async (_, change, tuning) => {
  const { app } = await openApp();
  const designer = new Designer(app);
  designer.game.value = 'platformer';
  const tuner = new AutoTuner(designer);
  const search = tuner.start({ game: 'platformer', world: 'islands', settings: designer.values.value.platformer }, []);
  change(designer);
  expect(await search).toMatch(tuning.platformer ? 'changed hearts' : 'Platformer (islands). It is not in force');
  expect(app.tuning.value).toEqual(tuning);

  await designer.setField('platformer', 'coyoteTicks', 2);
  await tuner.apply();
  expect(app.tuning.value).toEqual({ platformer: { hearts: 5, coyoteTicks: 2 } });
});
