import * as v from 'valibot';
import { between, check, isRecord } from '../check.ts';
import { InputError, messageOf } from '../errors.ts';
import type { GameRules } from '../games/game.ts';
import { asByFormula, type Level } from '../games/level.ts';
import { MOST_INPUTS } from '../games/round.ts';
import { checkRun, cleanName, type Recording, type Run, recordingOf } from '../recording/recording.ts';
import { DIFFICULTY, SEED } from '../schemas.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { fingerprintOf } from './fingerprint.ts';
import { readRun, writeRun } from './pack-run.ts';
import { seal, unseal } from './seal.ts';

export const CHALLENGE_PARAMETER = 'challenge';
export const LONGEST_LINK = 2000;
const USUAL_LINK = 300;
/** How early a maze's ghost may make a move. The first that gives a usual link is taken, or else the last. */
const TOLERANCES_MS = [60, 120, 240];

/** What `generate` needs to make a level again. The game, the world and the tuning are not checked yet. */
export interface Recipe {
  readonly game: string;
  readonly seed: string;
  readonly difficulty: number;
  readonly world?: string;
  readonly tuning: object;
}

/** What a link holds. It has no time and no medal: those come from replaying the run. */
export interface Challenge {
  readonly recipe: Recipe;
  readonly fingerprint: number;
  readonly run: Run;
  /** A stranger's text: show it only as text. */
  readonly name?: string;
  readonly speed?: number;
  /** For a level that was made by play: what was asked for, and what it measured. Its recipe is by formula. */
  readonly byPlay?: Pick<Level, 'seed' | 'difficulty' | 'measured'>;
}

const HEADER = v.tuple([
  v.string(),
  SEED,
  DIFFICULTY,
  v.optional(v.string(), ''),
  v.optional(v.string(), ''),
  v.optional(v.custom<object>(isRecord), {}),
  v.nullish(between(0, 1)),
  v.optional(v.tuple([SEED, DIFFICULTY, DIFFICULTY])),
]);

function codeOf(recording: Recording, toleranceMs: number): string {
  const { name = '', tuning, speed } = recording;
  const level = asByFormula(recording.level);
  const header: unknown[] = [level.game, level.seed, level.difficulty, level.world ?? '', name, tuning ?? ''];
  const { seed, difficulty, measured, byFormula } = recording.level;
  if (byFormula) header.splice(-1, 1, tuning ?? {}, speed, [seed, difficulty, measured]);
  else if (speed !== undefined) header.splice(-1, 1, tuning ?? {}, speed);
  while (header.length > 3 && header.at(-1) === '') header.pop();
  const writer = new ByteWriter().text(JSON.stringify(header)).number(fingerprintOf(level));
  writeRun(writer, recording, toleranceMs);
  return seal(writer.bytes);
}

/** A link to the page at `address` that races this recording, or `undefined` if it needs more than 2,000 characters. */
export function challengeLink(address: string, recording: Recording): string | undefined {
  if (recording.inputs.length > MOST_INPUTS) return undefined;
  let link = '';
  try {
    for (const toleranceMs of TOLERANCES_MS) {
      link = `${address}?${CHALLENGE_PARAMETER}=${codeOf(recording, toleranceMs)}`;
      if (link.length <= USUAL_LINK) break;
    }
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return link.length <= LONGEST_LINK ? link : undefined;
}

/**
 * The link that holds the level itself, as that needs no generator. Where it would be long and the level `hasRecipe`,
 * the one that holds the recipe.
 */
export function linkToRun(
  rules: GameRules,
  site: string,
  recording: Recording,
  hasRecipe: boolean,
): string | undefined {
  const whole = rules.levelLink?.(site, recording);
  if (!hasRecipe || (whole && whole.length <= LONGEST_LINK)) return whole;
  return challengeLink(site, recording) ?? whole;
}

/** Takes the value of a link's `challenge` parameter. */
export function parseChallenge(code: string): Challenge {
  if (code.length > LONGEST_LINK) {
    throw new InputError(`the challenge link has more than ${LONGEST_LINK} characters, which no real one has`);
  }
  try {
    const reader = new ByteReader(unseal(code));
    const header: unknown = JSON.parse(reader.text());
    const [game, seed, difficulty, world, name, tuning, speed, asked] = check(
      HEADER,
      header,
      'the challenge link’s recipe',
    );
    const recipe = { game, seed, difficulty, world: world || undefined, tuning };
    const byPlay = asked && { seed: asked[0], difficulty: asked[1], measured: asked[2] };
    return {
      recipe,
      fingerprint: reader.number(),
      run: readRun(reader),
      name: cleanName(name) || undefined,
      speed: speed ?? undefined,
      byPlay,
    };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`the challenge link is damaged: ${messageOf(error)}`);
  }
}

/** The run in the level that its recipe made, or `undefined` if this version's generator made another level. */
export function recordingIn(challenge: Challenge, rules: GameRules, level: Level): Recording | undefined {
  const { recipe, fingerprint, run, name, speed, byPlay } = challenge;
  if (fingerprintOf(level) !== fingerprint) return undefined;
  checkRun(rules, run, 'the challenge link');
  const played = byPlay
    ? { ...level, ...byPlay, byFormula: { seed: level.seed, difficulty: level.difficulty } }
    : level;
  return recordingOf(played, run, { name, tuning: recipe.tuning, speed });
}
