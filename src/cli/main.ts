#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError, quote } from '../core/errors.ts';
import { addAnalyse } from './analyse.ts';
import { addBook } from './book.ts';
import { faultOfFile } from './files.ts';
import { addFit } from './fit.ts';
import { addGenerate } from './generate.ts';
import { addMaze } from './maze.ts';
import { BAD_INPUT, refuse } from './output.ts';
import { addProve } from './prove.ts';
import { addRate } from './rate.ts';
import { addReplay } from './replay.ts';
import { addSample } from './sample.ts';
import { addServe, serve, withPortOption } from './serve.ts';
import { addSimulate } from './simulate.ts';
import { addTune } from './tune.ts';

/** Each adds its subcommand to the program, in the order of the help. */
const COMMANDS = [
  addServe,
  addGenerate,
  addMaze,
  addBook,
  addReplay,
  addProve,
  addRate,
  addSample,
  addTune,
  addSimulate,
  addAnalyse,
  addFit,
];

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave before we have finished.
  if (error.code === 'EPIPE') process.exit(0);
  refuse(faultOfFile('standard output', error));
  process.exit();
});

const program = withPortOption(new Command('flowpath'))
  .description('Generated, proven levels at a measured difficulty. With no command, serves the game.')
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .helpCommand(true)
  .action(({ port }: { port: number }, { args, commands }: Command) => {
    if (args.length === 0) return serve(port);
    const names = commands.map((command) => command.name()).join(', ');
    throw new InputError(`the command must be one of ${names}, but is ${quote(args[0])}`);
  });
for (const add of COMMANDS) add(program);
program.allowExcessArguments();

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) refuse(error);
  else if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else throw error;
}
