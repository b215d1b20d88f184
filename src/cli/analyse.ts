import type { Command } from 'commander';
import { check, oneOf, wholeBetween } from '../core/check.ts';
import { InputError } from '../core/errors.ts';
import { mergeRecords, readExport } from '../core/study/exports.ts';
import { STUDY_IDS, type StudyId, type StudyRecord } from '../core/study/record.ts';
import { simulateParticipants } from '../core/study/simulate.ts';
import { counted } from '../core/wording.ts';
import { checkOutputs, readFile, writeFile } from './files.ts';
import { checkEnding, numberOption } from './options.ts';

interface Options {
  readonly out?: string;
  readonly simulated?: StudyId;
  readonly participants: number;
}

function recordsFrom(files: readonly string[], { simulated, participants }: Options): StudyRecord[] {
  if (files.length === 0 && !simulated) throw new InputError('name at least one study export, or use --simulated');
  const read = files.flatMap((file) => readFile(file, ['study'], readExport));
  if (simulated) console.error(`Simulating ${counted(participants, 'participant')}…`);
  return mergeRecords([...read, ...(simulated ? simulateParticipants(simulated, participants) : [])]);
}

export function addAnalyse(program: Command): void {
  program
    .command('analyse')
    .alias('analyze')
    .description('write the results of a study, with the tables and plots of its paper, as one HTML page')
    .argument('[files...]', 'study exports, JSON or CSV (- is standard input)')
    .option('--out <file>', 'write the page here instead of to standard output')
    .option('--simulated <study>', `have simulated players take a study: ${STUDY_IDS.join(', ')}`, (study) =>
      check(oneOf(STUDY_IDS), study, '--simulated'),
    )
    .option('--participants <n>', 'how many simulated players', numberOption('--participants', wholeBetween(1, 100)), 4)
    .action(async (files: string[], options: Options) => {
      // `--out *.json` is an easy slip, and an export may be the only copy of an hour's play.
      if (/\.(json|csv|tsv)$/i.test(options.out ?? '')) {
        throw new InputError(`--out names the HTML page to write, but ${options.out} looks like an export`);
      }
      const out = checkEnding(options.out ?? '-', ['html', 'htm']);
      checkOutputs(out);
      const records = recordsFrom(files, options);
      const { analysisPage } = await import('./reports/analysis/page.ts');
      writeFile(out, analysisPage(records));
      if (out !== '-') console.error(`Wrote ${out}, from ${counted(records.length, 'participant')}.`);
    });
}
