import type { Command } from 'commander';
import { check, oneOf, wholeBetween } from '../core/check.ts';
import { runExperiment, SETTLING_ROUNDS } from '../core/difficulty/simulation.ts';
import { POLICY_NAMES, type PolicyName } from '../core/difficulty/tuning.ts';
import { InputError, quote } from '../core/errors.ts';
import { SKILLS } from '../core/games/game.ts';
import { GAME_IDS, gameOf, parseGameId } from '../core/games/registry.ts';
import { SEED } from '../core/schemas.ts';
import { skillOf } from './design/options.ts';
import { checkOutputs, writeFile } from './files.ts';
import { fileOption, numberOption, type TuningOptions, tuningFrom, withTuningOptions } from './options.ts';
import { progressBar } from './progress.ts';

interface Options extends TuningOptions {
  readonly seed: string;
  readonly skills: string;
  readonly policies: string;
  readonly players: number;
  readonly rounds: number;
  readonly levels: number;
  readonly out?: string;
  readonly json?: boolean;
}

const listed = (text: string): string[] => [...new Set(text.split(',').map((item) => item.trim()))];

function parseSkill(text: string): [string, number] {
  const skill = skillOf(text);
  if (skill !== undefined) return [Object.hasOwn(SKILLS, text) ? text : `skill ${skill}`, skill];
  throw new InputError(
    `--skills must list ${Object.keys(SKILLS).join(', ')} or numbers from 0 to 1, but has ${quote(text)}`,
  );
}

async function simulate(name: string, options: Options): Promise<void> {
  const id = parseGameId(name);
  const tuning = tuningFrom(options, id);
  const seed = check(SEED, options.seed, '--seed');
  const skills = Object.fromEntries(listed(options.skills).map(parseSkill));
  const policies: PolicyName[] = listed(options.policies).map((policy) =>
    check(oneOf(POLICY_NAMES), policy, '--policies'),
  );
  const { players, rounds, levels, out = `simulate-${id}.svg` } = options;
  checkOutputs(out);

  const results = runExperiment(
    {
      game: gameOf(id),
      tuning: { game: tuning[id], controller: tuning.controller },
      seed,
      skills,
      policies,
      players,
      rounds,
      levels,
    },
    progressBar(Object.keys(skills).length * policies.length * players * rounds, 'rounds'),
  );

  const { picture, table } = await import('./reports/simulation.ts');
  // The figures come first, so that a plot that cannot be written does not cost the run.
  const report = out === '-' ? console.error : console.log;
  if (options.json) report(JSON.stringify({ game: id, simulated: true, seed, players, rounds, results }));
  else
    report(
      `${id}, rounds ${SETTLING_ROUNDS + 1} to ${rounds}, simulated players to a row: ${players}\n${table(results)}`,
    );
  writeFile(out, `${picture(results, id)}\n`);
  if (out !== '-') console.error(`The plot is in ${out}`);
}

export function addSimulate(program: Command): void {
  const count = (flag: string, min: number, max: number): ((text: string) => number) =>
    numberOption(flag, wholeBetween(min, max));
  const command = program
    .command('simulate')
    .description('have simulated players play real levels under each of the controller’s policies')
    .argument('<game>', GAME_IDS.join(', '))
    .option('--skills <list>', 'named skills, or numbers from 0 to 1', Object.keys(SKILLS).join(','))
    .option('--policies <list>', 'the policies to compare', POLICY_NAMES.join(','))
    .option('--players <n>', 'players of each skill under each policy', count('--players', 1, 200), 2)
    .option('--rounds <n>', 'rounds that each plays', count('--rounds', SETTLING_ROUNDS + 1, 500), 25)
    .option('--levels <n>', 'different levels at each difficulty, shared by all', count('--levels', 1, 200), 10)
    .option('--seed <text>', 'the seed of the levels and the players', 'simulate')
    .option('--out <file>', 'where to write the SVG plot (default: "simulate-GAME.svg")', fileOption('svg'))
    .option('--json', 'print the figures as JSON, in place of the table');
  withTuningOptions(command).action(simulate);
}
