import type { Command } from 'commander';
import { describeNoRoute } from '../core/design/wording.ts';
import { aboutFile, readFile } from './files.ts';
import { fieldsSet, fileOption, type TuningOptions, tuningFrom, withTuningOptions } from './options.ts';
import { withLines } from './output.ts';

/** The exit code when the input was fine, but no route or no tuning was found. */
export const NOT_ACHIEVED = 1;

async function prove(file: string, options: TuningOptions & { readonly out?: string }): Promise<void> {
  const { levelsInFile } = await import('../core/design/prove.ts');
  await withLines(options.out, async (write) => {
    const proofs = readFile(file, ['map', 'level'], (text) =>
      levelsInFile(text, {
        tuningFor: (game) => tuningFrom(options, game),
        imposedOn: (game) => fieldsSet(options, game),
      }),
    );
    for (const [index, { prove: attempt }] of proofs.entries()) {
      const say = (sentence: string): void =>
        console.error(proofs.length > 1 ? `${index + 1} of ${proofs.length}: ${sentence}` : sentence);
      // A proof may take seconds. What is said next is longer, and writes over this.
      if (process.stderr.isTTY) process.stderr.write('Proving…\r');
      const proof = aboutFile(proofs.length > 1 ? `${file}, level ${index + 1}` : file, attempt);
      for (const note of proof.notes) say(note);
      if ('level' in proof) {
        say(`Proven in ${proof.level.solution.length} inputs, and rated ${proof.level.rating.toFixed(2)}.`);
        await write(JSON.stringify(proof.level));
      } else {
        say(describeNoRoute(proof.noRoute));
        process.exitCode = NOT_ACHIEVED;
      }
    }
  });
}

export function addProve(program: Command): void {
  const command = program
    .command('prove')
    .description('prove and rate a level anew, and print it as JSON; or say how far the search got, and exit with 1')
    .argument('<file>', 'a Tiled map (.tmj), a level, or levels one a line (- is standard input)')
    .option('--out <file>', 'write the level here instead of to standard output', fileOption('json', 'jsonl'));
  withTuningOptions(command).action(prove);
}
