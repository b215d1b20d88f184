import { readdirSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { ABILITY_NAMES } from '../../../src/core/games/platformer/abilities/names.ts';
import { MUSIC_BEAT_TICKS } from '../../../src/core/games/platformer/pieces/cycle.ts';
import { PIECE_KINDS } from '../../../src/core/games/platformer/pieces/registry.ts';
import { WORLD_NAMES } from '../../../src/core/games/platformer/stored/level.ts';
import { startRound } from '../../../src/index.ts';
import { loadLooks, loadPieceLook } from '../../../src/scenes/platformer/looks.ts';
import { soundOf } from '../../../src/scenes/platformer/sounds.ts';
import { tipsNear } from '../../../src/scenes/platformer/tips.ts';
import { arrange } from '../../../src/scenes/sound/tunes.ts';
import { levelsOf } from './levels.ts';

vi.stubGlobal('matchMedia', () => ({ matches: false, addEventListener() {} }));

const worlds = await Promise.all(WORLD_NAMES.map(async (world) => (await loadLooks({ world, pieces: [] })).world));
const pieces = await Promise.all(PIECE_KINDS.map(loadPieceLook));

it('has a file for each picture of each world and piece, and none in a world’s folder that is not drawn', async () => {
  const files = readdirSync('public/art/platformer', { recursive: true })
    .filter((file) => file.endsWith('.svg'))
    .map((file) => file.slice(0, -4).replaceAll('\\', '/'));
  const { abilities } = await loadLooks({ world: 'islands', pieces: [], abilities: ABILITY_NAMES });
  const drawn = [...worlds, ...pieces, ...abilities.values()].flatMap(({ art }) => art);
  expect(drawn.filter((name) => !files.includes(name))).toEqual([]);
  expect(files.filter((name) => name.includes('/') && !drawn.includes(name)).sort()).toEqual(
    WORLD_NAMES.map((world) => `${world}/card`).sort(),
  );
});

it('gives each kind of piece a voice of its own, and each world a tune of its own', () => {
  expect(new Set(pieces.map(({ sounds }) => JSON.stringify(sounds))).size).toBe(PIECE_KINDS.length);
  expect(new Set(worlds.map(({ tune }) => tune.voices[0].notes)).size).toBe(WORLD_NAMES.length);
});

it.each(worlds)('$title has a melody over a bass, in voices that all come round together', ({ tune }) => {
  const steps = arrange(tune);
  const lengths = tune.voices.map(({ notes }) => notes.trim().split(/\s+/).length);
  expect(lengths.slice(0, 2)).toEqual([steps.length, steps.length]);
  expect(lengths.filter((length) => steps.length % length !== 0)).toEqual([]);
  expect(
    tune.voices.flatMap(({ notes }) => notes.trim().split(/\s+/)).filter((word) => !/^([A-G]#?\d|[-.])$/.test(word)),
  ).toEqual([]);
  const [melody, bass] = tune.voices.map((voice) =>
    arrange({ ...tune, voices: [voice] })
      .flat()
      .map(({ pitch }) => pitch),
  );
  expect(Math.min(...melody)).toBeGreaterThan(Math.max(...bass));
});

it('plays the Works’ and the Keep’s tunes on the beat that their pieces keep', () => {
  const keepers = worlds.filter(({ tune }) => tune.keepsTime);
  expect(keepers.map(({ title, tune }) => [title, 3600 / tune.beatsPerMinute])).toEqual([
    ['The Works', MUSIC_BEAT_TICKS],
    ['The Keep', MUSIC_BEAT_TICKS],
  ]);
});

it('flashes the Keep’s lightning once in eight seconds', async () => {
  const { lightningAt } = await import('../../../src/scenes/platformer/worlds/keep/storm.ts');
  const light = Array.from({ length: 64 * 60 }, (_, tick) => lightningAt(tick / 60).light);
  expect(light.filter((now, tick) => now > light[tick - 1]).length).toBe(8);
});

it.each(WORLD_NAMES)(
  'sounds each event of a route, and has a tip at hand before a piece is first used: %s',
  async (world) => {
    for (const level of levelsOf(world, 'sounds', 2)) {
      const looks = await loadLooks(level);
      const round = startRound(level);
      const [silent, offered, untaught] = [new Set(), new Set(), new Set()];
      for (const [tick, input] of [...level.solution].entries()) {
        for (const event of round.step(input)) {
          if (!soundOf(looks, event)) silent.add(`${event.kind} ${event.type}`);
          const isUse = ['launch', 'wallJump', 'unlock'].includes(event.type);
          if (isUse && !offered.has(event.kind)) untaught.add(event.kind);
        }
        if (tick % 6 === 0) for (const { id } of tipsNear(looks, round.view())) offered.add(id);
      }
      // An enemy that moves or shoots has no need to be heard when it notices the hero.
      expect([...silent].filter((name) => !name.endsWith(' alert'))).toEqual([]);
      expect([...untaught]).toEqual([]);
    }
  },
);
