import type { Command } from 'commander';
import { wholeBetween } from '../core/check.ts';
import { InputError } from '../core/errors.ts';
import { roundTo } from '../core/numbers.ts';
import { mergeRecords, readExport } from '../core/study/exports.ts';
import type { StudyRecord } from '../core/study/record.ts';
import { writeTable } from '../core/study/table.ts';
import { FEATURES } from '../core/wayfinding/features.ts';
import { boost } from '../core/wayfinding/training/boosting.ts';
import { type Choices, type RecordedWalk, tabulateChoices } from '../core/wayfinding/training/choices.ts';
import { crossValidate } from '../core/wayfinding/training/validation.ts';
import { checkOutputs, readFile, writeFile } from './files.ts';
import { fileOption, numberOption } from './options.ts';
import { progressBar } from './progress.ts';

interface Options {
  readonly out: string;
  readonly table?: string;
  readonly leastVisitors: number;
  readonly folds?: number;
  readonly json?: boolean;
}

const LEAST_BRANCH_POINTS = 5;
/** Leave-one-out costs the square of the branch points, so above this many it has to be asked for. */
const MOST_LEFT_OUT = 600;
const FOLDS_OF_A_LARGE_TABLE = 20;
const BAR_WIDTH = 40;

/** A round that was restarted is left out: its player had seen the maze before. */
function walksOf({ participant, rounds }: StudyRecord): RecordedWalk[] {
  return rounds.flatMap(({ maze, steps, restarts }, index) =>
    maze && steps && restarts === 0
      ? [{ name: `participant ${participant}, round ${index + 1}`, maze, moves: steps }]
      : [],
  );
}

function toCsv(table: readonly Choices[]): string {
  const lines = table.flatMap(({ maze, visitors, rows, mirrored }, index) =>
    [rows, mirrored].flatMap((some, swapped) =>
      some.map(({ features, share }) =>
        [maze, index + 1, swapped, visitors, ...FEATURES.map((name) => features[name]), share].map((value) =>
          String(roundTo(value, 4)),
        ),
      ),
    ),
  );
  return writeTable([['maze', 'branch_point', 'swapped', 'visitors', ...FEATURES, 'share'], ...lines]);
}

function fit(files: string[], options: Options): void {
  checkOutputs(options.out, options.table);
  const records = mergeRecords(files.flatMap((file) => readFile(file, ['study'], readExport))).filter(
    ({ study }) => study === 'lantern',
  );
  if (records.length === 0) throw new InputError(`there is no play from the lantern study in ${files.join(', ')}`);
  const walks = records.flatMap(walksOf);
  const table = tabulateChoices(walks).filter(({ visitors }) => visitors >= options.leastVisitors);
  if (table.length < LEAST_BRANCH_POINTS) {
    throw new InputError(
      `a model needs at least ${LEAST_BRANCH_POINTS} branch points with ${options.leastVisitors} or more visitors, but the files have ${table.length}`,
    );
  }

  const { importances, ...model } = boost(table);
  const simulated = records.filter((record) => record.simulated).length;
  const data = { participants: records.length, simulated, rounds: walks.length, branchPoints: table.length };
  if (options.table) writeFile(options.table, toCsv(table));
  writeFile(options.out, `${JSON.stringify({ ...model, trainedOn: data })}\n`);

  const usualFolds = table.length > MOST_LEFT_OUT ? FOLDS_OF_A_LARGE_TABLE : table.length;
  const folds = Math.min(table.length, options.folds ?? usualFolds);
  const validation = folds === table.length ? 'leave-one-out' : `${folds}-fold`;
  const { r, rmse } = crossValidate(table, folds, progressBar(folds, 'folds'));

  const ranked = FEATURES.toSorted((a, b) => importances[b] - importances[a]);
  const lines = [
    `${data.participants} participants (${simulated} simulated), ${data.rounds} rounds, ${data.branchPoints} branch points`,
    `${validation}: r ${r?.toFixed(2) ?? 'undefined'}, RMSE ${rmse.toFixed(2)}`,
    '',
    'feature            importance',
    ...ranked.map((name) =>
      `${name.padEnd(18)} ${importances[name].toFixed(3)} ${'#'.repeat(Math.round(BAR_WIDTH * importances[name]))}`.trim(),
    ),
  ];
  const report = [options.out, options.table].includes('-') ? console.error : console.log;
  report(options.json ? JSON.stringify({ ...data, validation, r, rmse, importances }) : lines.join('\n'));
  if (options.out !== '-')
    console.error(`The model is in ${options.out}. Use it with --set lantern.model=${options.out}`);
}

export function addFit(program: Command): void {
  program
    .command('fit')
    .description('train Lantern’s choice model on exports of the lantern study')
    .argument('<file...>', 'exports, as JSON or CSV')
    .option('--out <file>', 'where to write the model', fileOption('json'), 'lantern-model.json')
    .option('--table <file>', 'also write the feature table, as CSV', fileOption('csv'))
    .option(
      '--least-visitors <n>',
      'leave out branch points that fewer people came to',
      numberOption('--least-visitors', wholeBetween(1, 1000)),
      1,
    )
    .option(
      '--folds <n>',
      `validate in this many folds (default: leave-one-out, or ${FOLDS_OF_A_LARGE_TABLE} above ${MOST_LEFT_OUT} branch points)`,
      numberOption('--folds', wholeBetween(2, 100_000)),
    )
    .option('--json', 'print the figures as JSON')
    .action(fit);
}
