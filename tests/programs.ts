import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const INSTALL = 'apt-get update -qq && apt-get install -qq -y --no-install-recommends "$0"';

export function onPath(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, process.platform === 'win32' ? `${name}.exe` : name))
    .find((path) => existsSync(path));
}

/** The path of a program. If it is missing and we are root on Debian, its package is installed first. */
export function findOrInstall(name, debianPackage = name) {
  if (!onPath(name) && process.getuid?.() === 0 && onPath('apt-get')) {
    console.error(`The tests need ${name}. Installing Debian's package ${debianPackage}.`);
    // Test files run side by side, and apt does not wait for its turn.
    spawnSync('flock', [join(tmpdir(), 'flowpath-apt.lock'), 'sh', '-c', INSTALL, debianPackage], {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  return onPath(name);
}

/**
 * For a test that checks our output with somebody else's program: `it.skipIf(!program)`.
 * Where it cannot be had this says so and gives nothing, but under `CI` no test may be skipped.
 */
export function optionalProgram(name, debianPackage = name) {
  const path = findOrInstall(name, debianPackage);
  const missing = `${name} is not installed (Debian's package is ${debianPackage})`;
  if (!path && process.env.CI) throw new Error(`${missing}.`);
  if (!path) console.error(`${missing}, so the tests that need it are skipped.`);
  return path;
}
