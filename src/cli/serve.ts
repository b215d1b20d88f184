import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import sirv from 'sirv';
import { wholeBetween } from '../core/check.ts';
import { InputError } from '../core/errors.ts';
import { numberOption } from './options.ts';

const DEFAULT_PORT = 4747;
const HOST = '127.0.0.1';
const SITE = fileURLToPath(new URL(/* @vite-ignore */ './site', import.meta.url));

/** Serves the built site and nothing else: sirv lists its files once, and answers only for those. */
export async function serve(port = DEFAULT_PORT): Promise<void> {
  if (!existsSync(SITE)) throw new InputError('the game is not built yet; run `npm run build` first');
  const server = createServer(sirv(SITE, { etag: true, maxAge: 0 }));
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const cause = error.code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${error.code})`;
      reject(new InputError(`port ${port} ${cause}; choose another with --port`));
    });
    server.listen(port, HOST, resolve);
  });
  console.log(`Flowpath is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}

export function withPortOption(command: Command): Command {
  const description = `the port, or 0 for any free one (default: ${DEFAULT_PORT})`;
  return command.option('--port <n>', description, numberOption('--port', wholeBetween(0, 65_535)));
}

export function addServe(program: Command): void {
  withPortOption(program.command('serve'))
    .description(`serve the game on ${HOST}`)
    .action((_, command: Command) => serve(command.optsWithGlobals().port));
}
