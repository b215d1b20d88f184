import { expect, it } from 'vitest';
import { platformer } from '../../../../src/core/games/platformer/game.ts';
import { DESIGNS } from '../../../../src/core/games/platformer/rooms/designs.ts';
import { Random } from '../../../../src/core/random.ts';
import { generateLevel, measureLevel, proveLevel } from '../../../../src/platformer.ts';
import { canBeWon, needlessIn } from './explore.ts';
import { HEROES } from './heroes.ts';
import { WORLDS } from './promises.ts';
import { ABILITIES, brokenRoomPromises, jumpsOf, SUBSETS } from './room-promises.ts';

const CASES = [...SUBSETS, ...SUBSETS.slice(0, 3)].map((abilities, at) => [abilities, WORLDS[at % WORLDS.length]]);

it.each(CASES)('a level with %s in the %s keeps its promises, and needs each', (abilities, world) => {
  const level = generateLevel({ seed: 'rooms', world, abilities });
  expect(level.abilities).toEqual(abilities);
  expect(brokenRoomPromises(level)).toEqual([]);
  expect(jumpsOf(level)).toMatchObject({ blind: [], heroLost: [] });
  expect(needlessIn(level, 100_000)).toEqual([]);
  expect(DESIGNS.find(({ name }) => name === level.setPiece.name).isChain).toBe(true);
});

it('the search that finds no way without an ability finds one with it', () => {
  expect(canBeWon(generateLevel({ seed: 1, difficulty: 0.2, abilities: ['dash'] }), 3_000_000)).toBe(true);
});

it('each ability has four set pieces, and each pair has one', () => {
  for (const abilities of SUBSETS) {
    const own = DESIGNS.filter(({ needs }) => `${needs}` === `${abilities}`);
    expect(own.length).toBeGreaterThanOrEqual(abilities.length === 1 ? 4 : 1);
  }
});

it.each(ABILITIES)('in the Caves the %s is found on the other route, with no trap on the way', (ability) => {
  const level = generateLevel({ seed: 2, world: 'caves', abilities: [ability] });
  expect(level.derivation.map(({ production }) => production)).toContain('lock-and-ability');
  expect(level.pieces.filter(({ kind }) => ['pickup', 'key', 'door'].includes(kind))).toMatchObject([{ ability }]);
  expect(proveLevel(level)).toMatchObject({ verdict: 'proven', traps: [] });
});

it.each(SUBSETS.slice(0, 3))('another hero gets a level that needs the %s', (ability) => {
  const level = generateLevel({ seed: 3, hero: HEROES.ordinary, abilities: [ability] });
  expect(level.hero).toEqual(HEROES.ordinary);
  expect(brokenRoomPromises(level)).toEqual([]);
  expect(needlessIn(level, 100_000)).toEqual([]);
});

it('an easy level is won by a simulated player, and measures below a hard one', () => {
  const [easy, hard] = [0.1, 0.9].map((difficulty) => generateLevel({ seed: 4, difficulty, abilities: ['dash'] }));
  expect(platformer.simulate(easy, 0.7, new Random('rooms')).status).toBe('won');
  expect(measureLevel(hard).difficulty - measureLevel(easy).difficulty).toBeGreaterThan(0.3);
});

it('the option and the tuning field give one level, and a mistake in either is named', () => {
  const level = generateLevel({ seed: 5, abilities: ['wall-jump', 'dash'] });
  expect(generateLevel({ seed: 5, tuning: { platformer: { abilities: 'wall-jump,dash' } } })).toEqual(level);
  expect(generateLevel({ seed: 5, abilities: [] })).toEqual(generateLevel({ seed: 5 }));
  expect(() => generateLevel({ seed: 5, abilities: ['fly'] })).toThrow(/abilities.*double-jump/);
  expect(() => generateLevel({ seed: 5, tuning: { platformer: { abilities: 'fly' } } })).toThrow(
    /abilities.*double-jump/,
  );
});

it('holds only the pieces that are allowed', () => {
  expect(generateLevel({ seed: 6, abilities: ['double-jump'], pieces: [] }).pieces).toEqual([]);
  expect(generateLevel({ seed: 6, difficulty: 0.1, abilities: ['dash'], pieces: [] }).pieces).toEqual([]);
  expect(() => generateLevel({ seed: 6, abilities: ABILITIES, pieces: [] })).toThrow(/cracked/);
});
