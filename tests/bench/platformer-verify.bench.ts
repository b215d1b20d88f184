import { JUMP } from '../../src/core/games/platformer/buttons.ts';
import { LevelIndex } from '../../src/core/games/platformer/simulation/level-index.ts';
import { Simulation } from '../../src/core/games/platformer/simulation/simulation.ts';
import { Random } from '../../src/core/random.ts';
import { levelToText, proveLevel, readLevels } from '../../src/platformer.ts';
import { figure } from './measure.ts';

const [WIDTH, HEIGHT] = [34, 20];
const [LEVELS = 60, NAME = 'rubble'] = process.argv.slice(2);
const ARCADE = { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 };

/** Ground of random heights, with holes, and slabs and planks in the air. */
function rubble(random, hero) {
  const rows = Array.from({ length: HEIGHT }, () => Array(WIDTH).fill('.'));
  for (let x = 0, top = 12; x < WIDTH; ) {
    const width = random.between(2, 5);
    const isEnd = x < 3 || x + width > WIDTH - 3;
    const row =
      !isEnd && random.chance(0.3)
        ? top + random.between(3, 12)
        : Math.min(17, Math.max(7, top + random.between(-4, 3)));
    for (const cells of rows.slice(row)) cells.fill('#', x, x + width);
    [x, top] = [x + width, row < top + 4 ? row : top];
  }
  for (let count = random.between(2, 7); count > 0; count--) {
    const [x, y, sign] = [random.between(4, WIDTH - 9), random.between(4, 14), random.pick('##=')];
    for (const cells of rows.slice(y, y + (sign === '#' ? random.between(1, 3) : 1)))
      cells.fill(sign, x, x + random.between(1, 5));
  }
  for (const [x, sign] of [
    [1, 'S'],
    [WIDTH - 2, 'E'],
  ])
    rows[rows.findIndex((cells) => cells[x] === '#') - 1][x] = sign;
  return readLevels(rows.map((cells) => cells.join('')).join('\n'), { hero })[0];
}

/** Tries every input, changed every 6 ticks, from every state that differs by about a third of a tile. It knows no graph and no moves. */
function exhaust(level) {
  const keyOf = ({ x, y, vx, vy, buttons, grounded }) =>
    `${Math.round(3 * x)} ${Math.round(2 * y)} ${Math.round(vx / 5)} ${Math.round(vy / 4)} ${buttons & JUMP} ${grounded}`;
  const start = Simulation.at(new LevelIndex(level));
  const states = new Map([[keyOf(start.hero), { simulation: start, sources: [] }]]);
  const [leaving, winning] = [new Set(), new Set()];
  for (const state of states.values()) {
    for (const input of level.hero ? 'RLrlJ.' : 'RLrlJ.D') {
      const simulation = state.simulation.clone();
      for (let tick = 0; tick < 6 && !simulation.harm && !simulation.won; tick++) simulation.step(input);
      if (simulation.won) winning.add(state);
      if (simulation.won || simulation.harm) leaving.add(state);
      else {
        const key = keyOf(simulation.hero);
        if (!states.has(key)) states.set(key, { simulation, sources: [] });
        states.get(key).sources.push(state);
      }
    }
  }
  for (const { sources } of leaving) for (const source of sources) leaving.add(source);
  const stuck = [...states.values()].find((state) => state.simulation.hero.grounded && !leaving.has(state));
  return { canWin: winning.size > 0, trap: stuck?.simulation.middle };
}

const counts = { won: 0, missed: 0, unknown: 0, trapped: 0, unseen: 0, invented: 0 };
for (let count = 0; count < Number(LEVELS); count++) {
  const level = rubble(new Random(`${NAME} ${count}`), count % 2 === 0 ? undefined : ARCADE);
  const [{ canWin, trap }, { verdict, traps }] = [exhaust(level), proveLevel(level)];
  const facts = {
    won: canWin,
    missed: canWin && verdict !== 'proven',
    unknown: verdict === 'unknown',
    trapped: verdict === 'proven' && trap,
    unseen: verdict === 'proven' && trap && traps.length === 0,
    invented: canWin && !trap && traps.length > 0,
  };
  for (const [name, holds] of Object.entries(facts)) counts[name] += Number(Boolean(holds));
  if (process.env.SHOW && (facts.missed || facts.unseen || facts.invented))
    console.log(count, JSON.stringify({ facts, trap, traps, verdict }), `\n${levelToText(level)}`);
}
figure(`of ${LEVELS} random levels, half for an Arcade hero, an exhaustive search wins`, counts.won);
figure('  of those, proveLevel does not prove', counts.missed);
figure('  it answers unknown', counts.unknown);
figure('proven levels in which the exhaustive search finds a trap', counts.trapped);
figure('  of those, proveLevel names none', counts.unseen);
figure('levels without a trap in which it names one', counts.invented);
