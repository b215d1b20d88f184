import type { Command } from 'commander';
import type { GenericSchema } from 'valibot';
import { check } from '../core/check.ts';
import { InputError } from '../core/errors.ts';
import { decodeText, parseJson } from '../core/formats/decode.ts';
import { bareJson } from '../core/formats/json-text.ts';
import { ABILITY_LIST, ABILITY_NAMES } from '../core/games/platformer/abilities/names.ts';
import { PLATFORMER_OPTIONS, type PlatformerOptions } from '../core/games/platformer/options.ts';
import { HERO_SPEC } from '../core/games/platformer/physics/hero-spec.ts';
import { parseLegend } from '../core/games/platformer/reading/legend.ts';
import type { PlayedBy } from '../core/games/platformer/reading/player.ts';
import type { GameId } from '../core/games/registry.ts';
import { readBytes } from './files.ts';

export type RequestOptions = PlatformerOptions & PlayedBy;

const REQUEST_FLAGS = ['hero', 'abilities', 'by', 'pieces'] as const;

function jsonOption(parse: (value: unknown) => unknown): (source: string) => unknown {
  return (source) =>
    source.trimStart().startsWith('{')
      ? parse(parseJson(source))
      : readBytes(source, (bytes) => parse(parseJson(bareJson(decodeText(bytes)))));
}

function listOption(flag: string, schema: GenericSchema): (text: string) => unknown {
  return (text) => check(schema, text === 'none' ? [] : (text.match(/[^\s,]+/g) ?? []), flag);
}

function withPlayerOptions(command: Command): Command {
  return command
    .option(
      '--hero <file>',
      'platformer: your own hero, as JSON',
      jsonOption((hero) => check(HERO_SPEC, hero, 'hero')),
    )
    .option(
      '--abilities <list>',
      `platformer: any of ${ABILITY_NAMES.join(',')}`,
      listOption('--abilities', ABILITY_LIST),
    );
}

/** For a command that reads levels. */
export function withLevelFileOptions(command: Command): Command {
  return withPlayerOptions(command).option(
    '--legend <legend>',
    "platformer: what a file's characters or classes mean, as g=walker,Q=rock or a JSON file",
    (source) => (source.includes('=') ? parseLegend(source) : jsonOption((legend) => legend)(source)),
  );
}

/** For one that makes them. */
export function withRequestOptions(command: Command): Command {
  const { by, pieces } = PLATFORMER_OPTIONS.entries;
  return withPlayerOptions(command)
    .option('--by <measure>', 'platformer: whether --difficulty is by formula or by play (default: formula)', (text) =>
      check(by, text, '--by'),
    )
    .option(
      '--pieces <list>',
      'platformer: the only pieces that may appear, such as walker,thorn, or none',
      listOption('--pieces', pieces),
    );
}

export function requestFrom(options: RequestOptions, game: GameId): RequestOptions {
  const given = REQUEST_FLAGS.filter((flag) => options[flag] !== undefined);
  if (given.length > 0 && game !== 'platformer')
    throw new InputError(`--${given[0]} is for the platformer, and not for ${game}`);
  return Object.fromEntries(given.map((flag) => [flag, options[flag]]));
}
