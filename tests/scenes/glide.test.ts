import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Glide } from '../../src/scenes/glide.ts';

const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [0, 0],
];

it('never lags the rules by more than one cell, and never cuts a corner', () => {
  const frame = fc.tuple(fc.array(fc.constantFrom(...STEPS), { maxLength: 3 }), fc.integer({ min: 0, max: 200 }));
  fc.assert(
    fc.property(fc.array(frame, { maxLength: 60 }), (frames) => {
      let cell = { x: 0, y: 0 };
      const glide = new Glide(cell, 8);
      for (const [steps, milliseconds] of frames) {
        for (const [dx, dy] of steps) cell = { x: cell.x + dx, y: cell.y + dy };
        glide.follow(cell, milliseconds / 1000);
        expect(Math.abs(glide.x - cell.x) + Math.abs(glide.y - cell.y)).toBeLessThanOrEqual(1);
        expect(Number.isInteger(glide.x) || Number.isInteger(glide.y)).toBe(true);
      }
    }),
    { numRuns: 300 },
  );
});
