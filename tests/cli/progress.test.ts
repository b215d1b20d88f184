import { afterEach, expect, it, vi } from 'vitest';
import { progressBar } from '../../src/cli/progress.ts';

afterEach(() => vi.restoreAllMocks());

it.each([
  [10, []],
  [600, ['4 of 5', '5 of 5']],
])('shows work of %i ms a step only once it is slow', (stepMs, shown) => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const advance = progressBar(5, 'mazes', 'when slow');
  for (let step = 1; step <= 5; step++) {
    clock.mockReturnValue(step * stepMs);
    advance();
  }
  expect(write.mock.calls.map(([line]) => /\d of 5/.exec(String(line))?.[0])).toEqual(shown);
});
