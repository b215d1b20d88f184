import { expect, it } from 'vitest';
import { generate, startRound } from '../../../src/index.ts';
import { Camera, LEAST_VIEW } from '../../../src/scenes/platformer/camera.ts';

const WINDOWS = {
  'a desktop': { width: 28, height: LEAST_VIEW.height },
  'an upright phone': { width: LEAST_VIEW.width, height: 22 },
  'a square window': LEAST_VIEW,
};

const routes = Array.from({ length: 30 }, (_, seed) => {
  const level = generate('platformer', { seed: `camera ${seed}`, difficulty: 0.1 + (seed % 10) / 10 });
  const round = startRound(level);
  const heroes = [round.view().player];
  for (const input of level.solution) {
    round.step(input);
    heroes.push(round.view().player);
  }
  return { level, heroes };
});

const isGrounded = ({ pose }) => pose === 'idle' || pose === 'run';

it.each(Object.entries(WINDOWS))('shows the hero, and the next area before the leap to it, on %s', (_, size) => {
  const unseen = [];
  let leaps = 0;
  for (const { level, heroes } of routes) {
    const camera = new Camera(level, size, heroes[0]);
    const shows = ({ x, y }) =>
      Math.abs(x - camera.x) < size.width / 2 && Math.abs(y - camera.y) < size.height / 2 - 0.45;
    for (const [tick, hero] of heroes.entries()) {
      camera.follow(hero, 1 / 60);
      if (!shows(hero)) unseen.push(`the hero of ${level.seed} at tick ${tick}`);
      if (!isGrounded(hero) || isGrounded(heroes[tick + 1] ?? hero)) continue;
      const landing = heroes.slice(tick + 1).find(isGrounded);
      if (!landing || landing.area === hero.area) continue;
      leaps++;
      // A route may bounce far into an area, but what a player must see is where the area begins.
      const { box } = level.areas[landing.area];
      const x = landing.x > hero.x ? Math.min(landing.x, Math.max(hero.x, box.x + 1)) : landing.x;
      if (!shows({ x, y: landing.y })) unseen.push(`the landing of ${level.seed} at tick ${tick}`);
    }
  }
  expect(leaps).toBeGreaterThan(150);
  expect(unseen).toEqual([]);
});
