import * as v from 'valibot';
import { check, isRecord, oneOf } from '../check.ts';
import { InputError, quote } from '../errors.ts';
import { refuseNearMisses } from '../near-miss.ts';
import { DIFFICULTY, SEED } from '../schemas.ts';
import { type PartialTuning, resolveTuning } from '../tuning/tuning.ts';
import type { Level } from './level.ts';
import type { PlatformerOptions } from './platformer/options.ts';
import { type GameId, gameOf, type LevelOf, parseGameId, type RoundOf } from './registry.ts';
import { withReport } from './reporting-round.ts';

export interface GenerateOptions {
  readonly seed: string | number;
  /** From 0 to 1. The default is 0.5. */
  readonly difficulty?: number;
  readonly tuning?: PartialTuning;
  /** For a game that has worlds. The default is its first. */
  readonly world?: string;
}

const OPTIONS = v.object({
  seed: SEED,
  difficulty: v.optional(DIFFICULTY, 0.5),
  tuning: v.optional(v.unknown()),
});

/** A proven level. The same arguments give the same level in Node and in every browser, within a version. */
export function generate<Id extends GameId>(
  game: Id,
  options: GenerateOptions & ('platformer' extends Id ? PlatformerOptions : unknown),
): LevelOf<Id> {
  const id = parseGameId(game);
  const { worlds } = gameOf(id);
  refuseNearMisses(options, [...Object.keys(OPTIONS.entries), ...(worlds ? ['world'] : [])]);
  const { seed, difficulty, tuning } = check(OPTIONS, options ?? {}, '');
  const world = worlds && check(v.optional(oneOf(worlds)), options.world ?? undefined, 'world');
  return gameOf(id).generate({ seed, difficulty, world, options, tuning: resolveTuning(tuning)[id] }) as LevelOf<Id>;
}

/** Checks a level that came from outside, naming the field at fault. */
export function parseLevel(given: unknown): Level<GameId> {
  if (!isRecord(given)) throw new InputError(`a level must be an object, but is ${quote(given)}`);
  return check(gameOf(parseGameId(given.game, 'level.game')).levelSchema, given, 'level') as Level<GameId>;
}

export function startRound<Id extends GameId>(level: Level<Id>): RoundOf<Id> {
  const checked = parseLevel(level);
  return withReport(gameOf(checked.game), checked) as RoundOf<Id>;
}
