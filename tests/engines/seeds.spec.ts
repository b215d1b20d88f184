import { expect } from '@playwright/test';
import { build } from 'rolldown';
import { generate } from '../../src/index.ts';
import { SUBJECTS } from '../e2e/subjects.ts';
import { ENGINES, test } from './engines.ts';

const DIFFICULTIES = [0, 0.25, 0.5, 0.75, 1];

for (const engine of ENGINES) {
  test(`${engine} makes the same level from a seed as Node, in every game and world`, async ({ open }) => {
    const { output } = await build({
      input: 'src/core/games/levels.ts',
      write: false,
      logLevel: 'silent',
      output: { format: 'iife', name: 'levels', minify: true },
    });
    const page = await open(engine);
    await page.goto('');
    await page.evaluate(
      (text) => void document.head.append(Object.assign(document.createElement('script'), { text })),
      output[0].code,
    );

    for (const { game, world, name } of SUBJECTS) {
      const recipes = DIFFICULTIES.map((difficulty) => ({ seed: `né ${difficulty}`, difficulty, world }));
      if (world) recipes.push({ ...recipes[0], difficulty: 0.5, by: 'play' });
      const made = await page.evaluate(
        ([id, all]) => all.map((recipe) => JSON.stringify(window.levels.generate(id, recipe))),
        [game, recipes],
      );
      expect(made, name).toEqual(recipes.map((recipe) => JSON.stringify(generate(game, recipe))));
    }
  });
}
