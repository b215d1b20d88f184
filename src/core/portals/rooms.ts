import { EAST, Grid, SOUTH } from '../maze/grid.ts';
import { toMaze } from '../maze/maze.ts';
import type { Random } from '../random.ts';
import { carveFloor } from './floor.ts';
import type { Graph } from './graph.ts';
import type { Room } from './level.ts';
import type { PortalsTuning } from './tuning.ts';
import { hallsOf, waysOut } from './ways.ts';

/** The round is won on arrival, so the exit is an open court with the party in its middle. */
function exitRoom(): Room {
  const grid = new Grid(5, 5);
  for (let cell = 0; cell < grid.size; cell++) {
    for (const side of [EAST, SOUTH] as const) if (grid.hasNeighbour(cell, side)) grid.open(cell, side);
  }
  const middle = grid.cellAt({ x: 2, y: 2 });
  return { maze: toMaze(grid, middle, middle), doors: [], rune: null, hall: false };
}

/** Builds every room as a maze, whose goal is the portal on its way out. */
export function buildRooms(graph: Graph, side: number, tuning: PortalsTuning, random: Random): Room[] {
  const ways = waysOut(graph);
  const halls = hallsOf(graph, ways);
  return graph.portals.map((targets, index) => {
    const { next } = ways[index];
    if (next === undefined) return exitRoom();
    const hall = halls.has(index);
    const width = hall ? Math.round(side * tuning.hallScale) : side;
    const { grid, entry, doors, rune } = carveFloor(width, targets.length, tuning, random);
    return {
      maze: toMaze(grid, entry, doors[targets.indexOf(next)]),
      doors: doors.map((door) => grid.pointOf(door)),
      rune: rune === undefined ? null : grid.pointOf(rune),
      hall,
    };
  });
}
