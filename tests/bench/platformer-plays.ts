import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SKILLS } from '../../src/core/games/game.ts';
import { platformer } from '../../src/core/games/platformer/game.ts';
import { Random } from '../../src/core/random.ts';
import { generate } from '../../src/index.ts';
import { proveLevel } from '../../src/platformer.ts';
import { drawParts, FAMILIES, HEROES, levelOf, rowsOf } from '../core/games/platformer/courses.ts';
import { playByImprovising } from './improvising-player.ts';
import { playByMisjudging } from './misjudging-player.ts';
import { playBySampling } from './sampling-player.ts';

const CACHE = join(tmpdir(), 'flowpath-plays');

/** The simulated players that the measure is fitted to. */
export const FITTING_PLAYERS = {
  ...Object.fromEntries(
    Object.entries(SKILLS).map(([name, skill]) => [
      name,
      (level, ...rest) => platformer.simulate(level, skill, ...rest),
    ]),
  ),
  sampling: (level, ...rest) => playBySampling(level, 0.75, ...rest),
  misjudging: (level, ...rest) => playByMisjudging(level, { blurTiles: 0.5, lapse: 0.06 }, ...rest),
};

/** Those that have no part in the fit. */
export const JUDGES = {
  improvising: (level, ...rest) => playByImprovising(level, { errorTicks: 4, clockTicks: 7 }, ...rest),
};

/** Plays are slow, so they are kept in the temporary folder. Delete it after changing a player. */
function cached(key, work) {
  const file = join(CACHE, createHash('sha1').update(JSON.stringify(key)).digest('hex'));
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(file, JSON.stringify(work() ?? null));
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}

const ABILITIES = [['double-jump'], ['dash'], ['double-jump', 'dash', 'wall-jump']];
export const GROUPS = [...platformer.worlds, ...FAMILIES, 'other heroes', 'other heroes', 'abilities'];

/** The level of a mix whose `GROUPS` take turns: generated in each world, and then drawn. */
export function levelOfMix(seeds, at) {
  const seed = `${seeds} ${at}`;
  const random = new Random(seed);
  const group = GROUPS[at % GROUPS.length];
  const difficulty = random.next();
  if (platformer.worlds.includes(group))
    return { group, level: generate('platformer', { seed, difficulty, world: group }) };
  const player = { 'other heroes': { hero: random.pick(HEROES) }, abilities: { abilities: random.pick(ABILITIES) } }[
    group
  ];
  for (;;) {
    const family = player ? random.pick(FAMILIES) : group;
    const drawn = levelOf(rowsOf(drawParts(family, difficulty, random, player)), player);
    const level = cached(drawn, () => proveLevel(drawn).level);
    if (level.solution) return { group, level };
  }
}

/** One play: how it ended, its performance by the paper's equation 4, and where its hits were. */
export function playOf(level, player, round) {
  return cached([level, player, round], () => {
    const hits = [];
    const watcher = (_, __, events) => {
      for (const { type, by, at } of events) if (type === 'hit') hits.push({ by, ...at });
    };
    const play = FITTING_PLAYERS[player] ?? JUDGES[player];
    const last = play(level, new Random(`${level.tiles.join('')}/${player}/${round}`), watcher);
    const { performance } = platformer.report(level, last);
    return { status: last.status, performance, hits };
  });
}
