// Slow, plain readings of a maze's JSON, which share no code with the toolkit that they check.
import type { Maze } from '../../../src/core/maze/maze.ts';

export function passagesOf({ width, walls }: Maze) {
  return [...walls.join('')].flatMap((digit, cell) => [
    ...(Number.parseInt(digit, 16) & 4 ? [] : [[cell, cell + 1]]),
    ...(Number.parseInt(digit, 16) & 2 ? [] : [[cell, cell + width]]),
  ]);
}

export function reachedCount(maze: Maze) {
  const neighbours = Array.from({ length: maze.width * maze.height }, (): number[] => []);
  for (const [a, b] of passagesOf(maze)) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const reached = new Set([0]);
  for (const cell of reached) for (const next of neighbours[cell]) reached.add(next);
  return reached.size;
}

export function deadEndCount({ walls }: Maze) {
  return walls.join('').replace(/[^7bde]/g, '').length;
}
