import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import Papa from 'papaparse';
import { check, oneOf, wholeBetween } from '../core/check.ts';
import { type PlayedLevel, type RunTrial, type Trial, type TrialOutcome, wasPlayed } from '../core/design/trial.ts';
import { InputError, quote } from '../core/errors.ts';
import { GAME_IDS, type GameId, parseGameId } from '../core/games/registry.ts';
import { roundTo } from '../core/numbers.ts';
import { SEED } from '../core/schemas.ts';
import { seedAt } from '../core/seeds.ts';
import { type DesignOptions, skillFrom, withDesignOptions } from './design/options.ts';
import { THREADS, withThreads } from './design/threads.ts';
import { checkOutputs, nameOfFile, readFile } from './files.ts';
import { LEVEL_FILES, type LevelFileOptions, levelsOf, playable } from './level-files.ts';
import { checkEnding, numberOption, tuningFrom, worldFrom } from './options.ts';
import { randomSeed, withLines } from './output.ts';
import { requestFrom, withLevelFileOptions } from './platformer-options.ts';
import { progressBar } from './progress.ts';

const FORMATS = ['json', 'csv'] as const;
/** Lines come out in order, so each core is given a few levels ahead of the next line, and no more. */
const LEVELS_AHEAD = 8 * THREADS;

interface Options extends DesignOptions, LevelFileOptions {
  readonly seed?: string;
  readonly count: number;
  readonly plays: number;
  readonly format?: (typeof FORMATS)[number];
}

function rowOf({ seed, difficulty, rating, results, measures }: PlayedLevel, plays: number): object {
  const figures = Object.entries({ ...results[0], plays, ...measures }).map(([name, value]) => [
    name,
    roundTo(value, 4),
  ]);
  return { seed, difficulty, rating, ...Object.fromEntries(figures) };
}

/** The levels to play, each with what its line begins with. */
interface Source {
  readonly count: number;
  trialAt(index: number): Omit<Trial, 'skills' | 'plays'>;
  labelAt?(index: number): object;
}

function generated(game: GameId, options: Options): Source {
  const { count, difficulty } = options;
  const subject = {
    game,
    world: worldFrom(options, game),
    settings: tuningFrom(options, game)[game],
    options: requestFrom(options, game),
  };
  const seed = check(SEED, options.seed ?? randomSeed(), '--seed');
  if (options.seed === undefined) console.error(`seed: ${seed}`);
  return { count, trialAt: (index) => ({ ...subject, difficulty, seed: seedAt(seed, index) }) };
}

async function inFile(file: string, options: Options): Promise<Source> {
  const found = await levelsOf(file, readFile(file, ['map', 'level', 'pack'], String), options);
  return {
    count: found.length,
    labelAt: (index) => ({ file: nameOfFile(file), number: index + 1 }),
    trialAt(index) {
      const { level } = playable(found[index]);
      return { game: level.game as GameId, settings: {}, seed: level.seed, difficulty: level.difficulty, level };
    },
  };
}

async function sample(name: string, options: Options): Promise<void> {
  const { plays, out, format = /\.csv$/i.test(out ?? '') ? 'csv' : 'json' } = options;
  const isFile = !GAME_IDS.some((id) => id === name) && (/^-$|[./\\]/.test(name) || existsSync(name));
  const game = isFile ? undefined : parseGameId(name);
  const skills = [skillFrom(options)];
  if (out !== undefined && !options.format) checkEnding(out, FORMATS);
  const read = game ? undefined : await inFile(name, options);
  checkOutputs(out);
  const { count, trialAt, labelAt } = read ?? generated(game as GameId, options);

  const advance = progressBar(count, 'levels');
  const writeRows = async (run: RunTrial, write: (line: string) => Promise<void>): Promise<void> => {
    const ahead: Promise<TrialOutcome>[] = [];
    for (let index = 0, asked = 0; index < count; index++) {
      while (asked < Math.min(count, index + LEVELS_AHEAD)) ahead.push(run({ ...trialAt(asked++), skills, plays }));
      const [next] = ahead.splice(0, 1);
      const outcome = await next;
      if (!wasPlayed(outcome)) throw new InputError(`seed ${quote(trialAt(index).seed)}: ${outcome.refusal}`);
      const row = { ...labelAt?.(index), ...rowOf(outcome, plays) };
      const csv = { header: index === 0, newline: '\n', escapeFormulae: /^[=+\-@\t\r]/ };
      await write(format === 'csv' ? Papa.unparse([row], csv) : JSON.stringify(row));
      advance();
    }
  };
  await withLines(out, (write) => withThreads(count, (run) => writeRows(run, write)));
}

export function addSample(program: Command): void {
  const command = program
    .command('sample')
    .description('make levels or read them, and have a simulated player play them; a line for each');
  withLevelFileOptions(withDesignOptions(command, `; or ${LEVEL_FILES}`))
    .option('--seed <text>', 'the first seed, as for generate (default: a random one)')
    .option('--count <n>', 'how many levels', numberOption('--count', wholeBetween(1, 1_000_000)), 100)
    .option('--plays <n>', 'plays of each level', numberOption('--plays', wholeBetween(1, 1000)), 8)
    .option('--format <name>', `${FORMATS.join(', ')} (default: by the ending of --out, or json)`, (text) =>
      check(oneOf(FORMATS), text, '--format'),
    )
    .action(sample);
}
