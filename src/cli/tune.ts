import type { Command } from 'commander';
import { between, check } from '../core/check.ts';
import { autoTune, budgetOf, describeTuned } from '../core/design/auto-tune/auto-tune.ts';
import { type GameId, gameOf, parseGameId } from '../core/games/registry.ts';
import { SEED } from '../core/schemas.ts';
import { resolveTuning, TUNING_FORMAT, type Tuning } from '../core/tuning/tuning.ts';
import { type DesignOptions, skillFrom, withDesignOptions } from './design/options.ts';
import { withThreads } from './design/threads.ts';
import { checkOutputs, writeFile } from './files.ts';
import { checkEnding, numberOption, tuningFrom, worldFrom } from './options.ts';
import { progressBar } from './progress.ts';
import { NOT_ACHIEVED } from './prove.ts';

interface Options extends DesignOptions {
  readonly vary: string;
  readonly wins: number;
  readonly seed: string;
}

/** As with `--set`, a field may bear its section, and its case does not matter. */
function fieldsIn(list: string, game: GameId): string[] {
  const names = Object.keys(gameOf(game).fields);
  const typed = list.split(',').map((item) => item.trim().replace(`${game}.`, ''));
  return [
    ...new Set(
      typed.filter(Boolean).map((item) => names.find((name) => name.toLowerCase() === item.toLowerCase()) ?? item),
    ),
  ];
}

/** A file with only the fields that differ from the defaults. */
function fileOf(tuning: Tuning): object {
  const defaults: Record<string, Record<string, unknown>> = resolveTuning();
  const sections = Object.entries(tuning).flatMap(([section, values]) => {
    const changed = Object.entries(values).filter(([field, value]) => value !== defaults[section][field]);
    return changed.length > 0 ? [[section, Object.fromEntries(changed)]] : [];
  });
  return { format: TUNING_FORMAT, ...Object.fromEntries(sections) };
}

async function tune(name: string, options: Options): Promise<void> {
  const game = parseGameId(name);
  const tuning = tuningFrom(options, game);
  const { difficulty, wins } = options;
  const goal = {
    game,
    world: worldFrom(options, game),
    settings: tuning[game],
    skill: skillFrom(options),
    difficulty,
    wins,
  };
  const seed = check(SEED, options.seed, '--seed');
  const out = checkEnding(options.out ?? '-', ['json']);
  checkOutputs(out);

  // A run may need a few levels more than its budget.
  const advance = progressBar(budgetOf(goal), 'levels of the budget');
  let played = 0;
  const tuned = await withThreads(Infinity, (run) =>
    autoTune(
      goal,
      fieldsIn(options.vary, game),
      (trial) => run(trial).finally(() => ++played < budgetOf(goal) && advance()),
      seed,
    ),
  );
  console.error(`${process.stderr.isTTY ? '\n' : ''}${describeTuned(goal, tuned)}`);
  const file = fileOf({ ...tuning, [game]: { ...tuning[game], ...tuned.changes } });
  writeFile(out, `${JSON.stringify(file, null, 2)}\n`);
  if (tuned.verdict !== 'reached') process.exitCode = NOT_ACHIEVED;
}

export function addTune(program: Command): void {
  const command = program
    .command('tune')
    .description('find the smallest change of some fields with which a simulated player wins a share of the rounds')
    .requiredOption('--vary <fields>', 'the tuning fields that may move, such as lives,limitSeconds')
    .requiredOption('--wins <share>', 'the share of rounds to win, from 0 to 1', numberOption('--wins', between(0, 1)));
  withDesignOptions(command).option('--seed <text>', 'the seed of the levels and the players', 'tune').action(tune);
}
