import type { Command } from 'commander';
import { describeNoRoute, verdictOf } from '../core/design/wording.ts';
import { readFile } from './files.ts';
import { LEVEL_FILES, type LevelFileOptions, levelsOf, type NamedLevel } from './level-files.ts';
import { fileOption, withTuningOptions } from './options.ts';
import { orRefuse, print, withLines } from './output.ts';
import { withLevelFileOptions } from './platformer-options.ts';

/** The exit code when the input was fine, but no route or no tuning was found. */
export const NOT_ACHIEVED = 1;

type Options = LevelFileOptions & { readonly out?: string };
type Write = (line: string) => Promise<void>;

/** Of one file the levels are printed, as JSON. Of several the verdicts are, and the levels go only to `--out`. */
async function prove(files: readonly string[], options: Options): Promise<void> {
  const printsLevels = options.out === '-' || (files.length === 1 && options.out === undefined);
  const proveOne = async ({ name, number, prove }: NamedLevel, count: number, write: Write): Promise<void> => {
    const prefix = files.length > 1 ? `${name}: ` : number ? `${number} of ${count}: ` : '';
    // A proof may take seconds. What is said next is longer, and writes over this.
    if (process.stderr.isTTY) process.stderr.write('Proving…\r');
    const proof = prove();
    for (const note of proof.notes) console.error(prefix + note);
    const verdict =
      'level' in proof
        ? `Proven in ${proof.level.solution.length} inputs, and rated ${proof.level.rating.toFixed(2)}.`
        : describeNoRoute(proof.noRoute);
    if (files.length > 1 && !printsLevels) await print(prefix + verdict);
    else console.error(prefix + verdict);

    if ('level' in proof) {
      if (printsLevels || options.out !== undefined) await write(JSON.stringify(proof.level));
      return;
    }
    process.exitCode ||= NOT_ACHIEVED;
    // Each level keeps its line, so that a program can tell which is which.
    if (printsLevels && number)
      await print(JSON.stringify({ number, verdict: verdictOf(proof.noRoute), message: verdict }));
  };
  await withLines(options.out, async (write) => {
    for (const file of files) {
      await orRefuse(async () => {
        const levels = await levelsOf(file, readFile(file, ['map', 'level', 'pack'], String), options);
        for (const level of levels) await orRefuse(() => proveOne(level, levels.length, write));
      });
    }
  });
}

export function addProve(program: Command): void {
  const command = program
    .command('prove')
    .description('prove and rate levels anew, and exit with 1 if any has no route; of one file, print them as JSON')
    .argument('<file...>', LEVEL_FILES)
    .option('--out <file>', 'write the levels here instead of to standard output', fileOption('json', 'jsonl'));
  withTuningOptions(withLevelFileOptions(command)).action(prove);
}
