import type { Command } from 'commander';
import { InputError } from '../core/errors.ts';
import type { Level } from '../core/games/level.ts';
import { generate } from '../core/games/levels.ts';
import { TILE_PIXELS } from '../core/games/platformer/export/level-to.ts';
import { GAME_IDS, gameOf, parseGameId } from '../core/games/registry.ts';
import { DIFFICULTY } from '../core/schemas.ts';
import {
  numberOption,
  type TuningOptions,
  tuningFrom,
  withTuningOptions,
  withWorldOption,
  worldFrom,
} from './options.ts';
import { formatOf, type OutputOptions, withOutputOptions, writeResults } from './output.ts';
import { type RequestOptions, requestFrom, withRequestOptions } from './platformer-options.ts';

interface Options extends OutputOptions, TuningOptions, RequestOptions {
  readonly difficulty: number;
  readonly world?: string;
  readonly tile?: number;
}

export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description('make proven levels; as JSON, one a line')
    .argument('<game>', GAME_IDS.join(', '))
    .option('--difficulty <d>', 'from 0 to 1', numberOption('--difficulty', DIFFICULTY), 0.5);
  withRequestOptions(withWorldOption(command)).option(
    '--tile <n>',
    "platformer: a tile's side in a Tiled map, in pixels (default: the hero's, or 16)",
    numberOption('--tile', TILE_PIXELS),
  );

  withTuningOptions(withOutputOptions(command)).action((name: string, options: Options) => {
    const game = parseGameId(name);
    const tuning = tuningFrom(options, game);
    const world = worldFrom(options, game);
    const request = requestFrom(options, game);
    const { tile } = options;
    if (tile !== undefined && (formatOf(options) !== 'tiled' || !gameOf(game).design.isDrawn))
      throw new InputError('--tile is for the platformer with --format tiled');
    let isFirst = true;
    const make = (seed: string): Level => {
      const level = generate(game, { seed, difficulty: options.difficulty, tuning, world, ...request });
      if (isFirst && world !== undefined && level.world !== world) {
        console.error(`The tuning turns worlds off, so the world is ${level.world}; --set worlds=true gives ${world}.`);
      }
      isFirst = false;
      return level;
    };
    const { exporters } = gameOf(game);
    return writeResults(
      { name: game, make, exporters: { ...exporters, tiled: (level) => exporters.tiled(level, { tile }) } },
      options,
    );
  });
}
