import { describe, expect, it } from 'vitest';
import { JUMP } from '../../../../src/core/games/platformer/buttons.ts';
import { Crossings } from '../../../../src/core/games/platformer/crossings.ts';
import { platformer } from '../../../../src/core/games/platformer/game.ts';
import { Prover } from '../../../../src/core/games/platformer/proof/prover.ts';
import { verify } from '../../../../src/core/games/platformer/proof/verify.ts';
import { PlatformerRound } from '../../../../src/core/games/platformer/round.ts';
import { LevelIndex } from '../../../../src/core/games/platformer/simulation/level-index.ts';
import { Simulation } from '../../../../src/core/games/platformer/simulation/simulation.ts';
import { homeOf, playableOf } from '../../../../src/core/games/platformer/stored/convert.ts';
import { Random } from '../../../../src/core/random.ts';
import { generate } from '../../../../src/index.ts';
import { WORLDS } from './promises.ts';
import { GROUND, layoutOf } from './sketch.ts';

const levelsOf = (world, length) =>
  Array.from({ length }, (_, seed) => generate('platformer', { seed, world, difficulty: (2 + ((3 * seed) % 8)) / 10 }));
const proverOf = (level) => new Prover(playableOf(level), { ticks: 1e7 });
const standAt = (index, zone, { x, y }) => Simulation.at(index, { x: x - 0.5, y: y - 1, zone });

/** The round that a simulation is in the middle of, after some more inputs, with the areas stood on. */
function playOn(from, inputs) {
  const round = new PlatformerRound(from.level.layout, from.clone());
  const visited = new Set([from.zone]);
  for (const input of inputs) {
    round.step(input);
    visited.add(round.simulation.zone);
  }
  return { ...round.view(), visited: [...visited], simulation: round.simulation };
}

/**
 * Every area that can be landed on straight from the near end of one, by any inputs that change every 3 ticks.
 * Nothing hurts, and there is a step as high as the tallest enemy wherever an enemy can be.
 */
function areasInReach(level, area) {
  const { box, floor } = level.areas[area];
  const index = new LevelIndex(
    playableOf({
      ...level,
      areas: level.areas.map((each) => ({ ...each, hazards: each.hazards.filter(({ x }) => !x) })),
    }),
  );
  const starts = floor
    .slice(0, 8)
    .flatMap((y, column) => (column < 2 ? [y] : [y, y - 1.2]).map((feet) => ({ x: box.x + column + 0.1, y: feet })));
  const open = starts.map((feet) => standAt(index, area, feet));
  for (const { hero } of open) hero.vx = -level.rules.runSpeed;
  const [seen, reached] = [new Set(), new Set()];
  for (const before of open) {
    for (const input of 'lLJ.R') {
      const simulation = before.clone();
      for (let tick = 0; tick < 3; tick++) simulation.step(input);
      const { x, y, vx, vy, buttons } = simulation.hero;
      const key = [x * 2, y * 4, vx / 6, vy / 3].map(Math.round).join() + (buttons & JUMP);
      if (simulation.zone !== area) reached.add(simulation.zone);
      else if (y <= floor[0] + 1 && x < box.x + 8 && !seen.has(key)) open.push(simulation);
      seen.add(key);
    }
  }
  return reached;
}

describe.each(WORLDS)('in the world %s', (world) => {
  const levels = levelsOf(world, 4);

  it('every arc can be crossed unhurt, and backwards too when it is two-way', () => {
    for (const level of levels) {
      const crossings = new Crossings(proverOf(level), level);
      const end = playOn(crossings.standOn(0), level.solution).simulation;
      for (const [from, to] of level.arcs.flatMap((arc) => [
        [arc.from, arc.to],
        ...(arc.twoWay ? [[arc.to, arc.from]] : []),
      ])) {
        const start = crossings.standOn(from, end);
        expect(playOn(start, crossings.cross(start, to).inputs)).toMatchObject({ hits: 0, visited: [from, to] });
      }
    }
  });

  it('no state is a trap: the goal can be reached from wherever a simulated novice rests or returns to', () => {
    for (const level of levels) {
      const states = [];
      platformer.simulate(level, 0, new Random('novice'), ({ simulation }, _, events) => {
        if (events.some(({ type }) => type === 'respawn' || type === 'checkpoint')) states.push(simulation.clone());
      });
      const prover = proverOf(level);
      expect(states.length).toBeGreaterThan(0);
      for (const state of states.slice(-4))
        expect(playOn(state, prover.finish(state).inputs)).toMatchObject({ status: 'won', hits: 0 });
    }
  });

  it('nothing hurts a hero who waits at either edge of a safe area, or where they return to', () => {
    for (const level of levels) {
      const index = new LevelIndex(playableOf(level));
      for (const { id, box, floor } of level.areas.filter(({ hazards }) => hazards.length === 0)) {
        const edges = [
          { x: box.x - 0.3, y: floor[0] },
          { x: box.x + box.width + 0.3, y: floor.at(-1) },
        ];
        const isOpen = ({ x, y }) => level.tiles[y - 1][Math.floor(x)] !== '#';
        const home = homeOf(level.areas[id], level.start);
        for (const feet of [...edges.filter(isOpen), { x: home.x + 0.5, y: home.y + 1 }]) {
          const simulation = standAt(index, id, feet);
          for (let tick = 0; tick < 400; tick++) simulation.step('.');
          expect(simulation.harm).toBeUndefined();
        }
      }
    }
  });
});

it('a level is refused for a cellar that cannot be left, or a key behind its door', () => {
  const indoors = (areas, aids = []) => {
    const wall = Array.from({ length: GROUND - 3 }, (_, y) => [30, y]);
    const layout = layoutOf(areas, { format: 2, goalX: 40, aids, blocks: wall });
    return {
      ...layout,
      tiles: layout.tiles.map((row, y) => (y > 0 ? row.replaceAll('.', ':') : row.replaceAll('#', '.'))),
    };
  };
  const hasTrap = (level) => verify(level, { strict: { ticks: 1e6 } }).traps.length > 0;
  const withCellar = (depth) =>
    indoors([
      [0, 10],
      [10, 3, [], GROUND + depth],
      [13, 47],
    ]);
  const withKeyAt = (x) =>
    indoors(
      [[0, 60]],
      [
        { kind: 'door', x: 30, y: GROUND },
        { kind: 'key', x, y: GROUND - 1 },
      ],
    );
  expect([withCellar(3), withCellar(5)].map(hasTrap)).toEqual([false, true]);
  expect([withKeyAt(5), withKeyAt(35)].map(hasTrap)).toEqual([false, true]);
});

it('a one-way drop cannot be climbed by a search that does climb a two-way step', () => {
  const arcs = levelsOf('islands', 16).flatMap((level) => level.arcs.map((arc) => ({ level, ...arc })));
  const drops = arcs.filter(({ twoWay }) => !twoWay);
  const steps = arcs.filter(({ level: { areas }, from, to, twoWay }) => {
    const isFirm = [from, to].every((id) => areas[id].box.width >= 7);
    return twoWay && isFirm && areas[to].floor[0] - areas[from].floor.at(-1) === 3;
  });
  const climbed = (list) => list.map(({ level, from, to }) => areasInReach(level, to).has(from));
  expect(drops.length).toBeGreaterThan(8);
  expect(climbed(drops)).not.toContain(true);
  expect(climbed(steps.slice(0, 3))).toEqual([true, true, true]);
});
