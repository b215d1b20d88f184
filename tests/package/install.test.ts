import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { version } from '../../package.json';
import { scratchFile } from '../cli/run.ts';
import { deadLinksIn, pagesIn } from '../docs/pages.ts';
import { playExample } from './play-example.ts';

/** A project of somebody else's, outside the checkout, with the packed file installed in it. */
const project = dirname(scratchFile('package.json', '{ "type": "module", "private": true }'));
const command = join(project, 'node_modules/flowpath/dist/cli.js');

/** A line of the manual. The system's own shell gets one command at a time, so no particular one is needed. */
function run(line) {
  let last = { stdout: '', stderr: '' };
  for (const part of line.split(' | ')) {
    const options = { cwd: project, encoding: 'utf8', shell: true, input: last.stdout };
    last = spawnSync(part.replace(/^flowpath /, `node "${command}" `), options);
    expect(last.status, `${part}\n${last.stdout}${last.stderr}`).toBe(0);
  }
  return last;
}

const write = (name, contents) => writeFileSync(join(project, name), contents);
const examplesIn = (language, page = 'library') =>
  [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(
    ([, code]) => code,
  );
const commandsIn = (page) => examplesIn('sh', page).join('').trim().split('\n');
const endsInHead = (line) => line.includes('| head');

beforeAll(() => {
  const env = { ...process.env, NODE_ENV: 'development' };
  if (env.PACKED_IN) cpSync(env.PACKED_IN, project, { recursive: true });
  else execSync(`npm pack --silent --pack-destination "${project}"`, { stdio: 'pipe', env });
  run(`npm install --prefer-offline --no-audit --no-fund ./flowpath-${version}.tgz`);
});

it('pulls in nothing that only builds the site', () => {
  const installed = readdirSync(join(project, 'node_modules'));
  expect(installed).toContain('seedrandom');
  expect(installed.filter((name) => /phaser|vite|preact|typescript|expo-google-fonts|rolldown/.test(name))).toEqual([]);
  expect(run('npx flowpath --version').stdout).toBe(`${version}\n`);
});

it('holds no debug build of the service worker, although it was packed for development', () => {
  const site = join(project, 'node_modules/flowpath/dist/site');
  expect(readFileSync(join(site, 'sw.js'), 'utf8')).not.toContain('groupCollapsed');
});

it('holds the whole manual, so that every link and picture of its README works', () => {
  const pages = pagesIn(join(project, 'node_modules/flowpath'));
  expect(pages).toHaveLength(pagesIn('.').length);
  expect(pages.flatMap(deadLinksIn)).toEqual([]);
});

it('runs the manual’s library examples', () => {
  expect(examplesIn('js')).toHaveLength(2);
  for (const example of examplesIn('js')) {
    write('example.js', example);
    run('node example.js');
  }
});

it('ends quietly when its reader leaves, as `head` does', async () => {
  const [line] = commandsIn('library').find(endsInHead).split(' | ');
  const writer = spawn(line, { cwd: project, shell: true });
  writer.stdout.once('data', () => writer.stdout.destroy());
  expect(await Promise.all([text(writer.stderr), once(writer, 'exit')])).toEqual(['', [0, null]]);
});

it('runs the manual’s commands', () => {
  const lines = commandsIn('library').filter((line) => !endsInHead(line));
  const results = lines.map(run);
  expect(JSON.parse(results[lines.indexOf('npx flowpath replay level.json')].stdout).status).toBe('won');
  expect(['sheet.svg', 'dodge.svg', 'report.html'].filter((file) => !existsSync(join(project, file)))).toEqual([]);
});

it('runs the examples of the page on mazes, and has the font of its PDFs with the licence', () => {
  write('heart.txt', '.##.##.\n#######\n.#####.\n...#...\n');
  write('example.js', examplesIn('js', 'mazes')[0]);
  run('node example.js');
  commandsIn('mazes').forEach(run);
  expect(readFileSync(join(project, 'book.pdf'), 'latin1')).toContain('Comfortaa');
  expect(readFileSync(join(dirname(command), 'comfortaa-licence.txt'), 'utf8')).toContain('SIL Open Font License');
});

it.each([
  ['esbuild', 'esbuild one.js --bundle --minify --format=esm --outfile=bundle.js'],
  ['rolldown', 'rolldown one.js --minify --file bundle.js'],
])('bundles generateMaze alone to at most 15 kB gzipped with %s', (_, line) => {
  const call =
    "console.log(JSON.stringify(generateMaze({ shape: 'hex', width: 5, height: 4, seed: 1, difficulty: 1 })));";
  write('one.js', `import { generateMaze } from 'flowpath/maze'; ${call}`);
  run(line.replace(/^\w+/, (bundler) => `"${resolve('node_modules/.bin', bundler)}"`));
  expect(gzipSync(readFileSync(join(project, 'bundle.js'))).length).toBeLessThanOrEqual(15_000);
  expect(run('node bundle.js').stdout).toBe(run('node one.js').stdout);
});

it('has `flowpath/platformer`, with types, and without the other games', () => {
  write(
    'levels.ts',
    `import { generate, startRound } from 'flowpath';
    import { generateLevel, type HeroSpec, proveLevel } from 'flowpath/platformer';
    const hero: HeroSpec = { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 };
    const level = generateLevel({ seed: 1, hero, pieces: ['walker'] });
    const round = startRound(proveLevel(level).level);
    for (const input of level.solution) round.step(input);
    const same = JSON.stringify(level) === JSON.stringify(generate('platformer', { seed: 1, hero, pieces: ['walker'] }));
    console.log(round.view().status, same);`,
  );
  run(`node "${resolve('node_modules/typescript/bin/tsc')}" --strict --module nodenext levels.ts`);
  expect(run('node levels.js').stdout).toBe('won true\n');
  const namesOtherGames = (entry) => {
    const stdin = { contents: `export * from '${entry}';`, resolveDir: project };
    const { outputFiles } = buildSync({ stdin, bundle: true, write: false, format: 'esm' });
    return /"(dodge|lantern|adventure|portals)"/.test(outputFiles[0].text);
  };
  expect(['flowpath', 'flowpath/platformer'].map(namesOtherGames)).toEqual([true, false]);
});

it('runs the Phaser example, which real keys win and whose difficulty follows', async () => {
  cpSync('examples/phaser-arcade/main.js', join(project, 'example/main.js'));
  const { outputFiles } = buildSync({
    entryPoints: [join(project, 'example/main.js')],
    alias: { phaser: resolve('node_modules/phaser') },
    bundle: true,
    write: false,
    globalName: 'example',
  });
  const [first, second, afterLoss] = await playExample(outputFiles[0].text);
  expect(first.status).toContain('Won 1 of 1 · Coins 3');
  expect(second.status).toContain('Won 2 of 2');
  expect(afterLoss.status).toContain('Won 2 of 3');
  expect(second.difficulty).toBeGreaterThan(0.5);
  expect(afterLoss.difficulty).toBeLessThan(second.difficulty);
});

it('gives the same functions and errors from both entries, with types for each kind of maze', () => {
  write(
    'mazes.ts',
    `import * as whole from 'flowpath';
    import { generateMaze, InputError, type Maze, type MazeOptions, solveMaze } from 'flowpath/maze';
    const square = generateMaze({ width: 2, height: 2, seed: 1, difficulty: 0.5 });
    export const rows: readonly string[] = square.walls;
    export const x: number | undefined = solveMaze(square)?.[0].x;
    export const way: number[] | null = solveMaze(generateMaze({ shape: 'circle', rings: 3, seed: 1 }));
    export const start: number = generateMaze({ mask: ['##'], width: 2, height: 1, seed: 1 }).start;
    const options: Required<MazeOptions> = { algorithm: 'growing-tree', width: 2, height: 2, seed: 1, braid: 0, mix: 1 };
    export const mazes: Maze[] = [whole.generateMaze(options), ...[options].map(whole.generateMaze)];
    // @ts-expect-error
    generateMaze({ shape: 'hex', width: 2, height: 2, seed: 1 }).walls;
    if (whole.generateMaze !== generateMaze || whole.InputError !== InputError) throw new Error('two copies');`,
  );
  run(`node "${resolve('node_modules/typescript/bin/tsc')}" --strict --module nodenext mazes.ts && node mazes.js`);
});

it('fits a model that the tuning loads', () => {
  cpSync('tests/core/study/fixtures/simulated-format-1.json', join(project, 'export.json'));
  run('npx flowpath fit export.json --folds 2 --out model.json');
  expect(JSON.parse(run('npx flowpath generate lantern --seed 1 --set model=model.json').stdout).game).toBe('lantern');
});

it('has types that know each game’s level, and let a program write a round of its own', () => {
  write(
    'typed.ts',
    `import { generate, type ReportingRound, type Round, startRound } from 'flowpath';
    const given: ReportingRound = startRound(generate('dodge', { seed: 1 }));
    export const own: Round = { step: () => [], elapse: () => [], view: () => given.view(), clone: () => own };
    export const coins: number = startRound(generate('platformer', { seed: 1 })).view().coins;
    // @ts-expect-error
    generate('dodge', { seed: 1 }).tiles;
    // @ts-expect-error
    generate('dodge', { seed: 1, tuning: { dodge: { lives: 'two' } } });`,
  );
  expect(
    run(`node "${resolve('node_modules/typescript/bin/tsc')}" --noEmit --strict --module nodenext typed.ts`).stdout,
  ).toBe('');
});

it('bundles for a browser with Vite, and gives the same level there', () => {
  write('index.html', '<script type="module" src="./main.js"></script>');
  write(
    'main.js',
    "import { generate } from 'flowpath'; console.log(JSON.stringify(generate('portals', { seed: 'v' })));",
  );
  write('vite.config.js', 'export default { build: { modulePreload: false } };');
  expect(run(`node "${resolve('node_modules/vite/bin/vite.js')}" build`).stderr).toBe('');
  const bundle = readdirSync(join(project, 'dist/assets')).find((name) => name.startsWith('index-'));
  expect(run(`node dist/assets/${bundle}`).stdout).toBe(run('npx flowpath generate portals --seed v').stdout);
});

it('serves the built site and nothing else, and says when its port is taken', async () => {
  const server = spawn(process.execPath, [command, 'serve', '--port', '0']);
  onTestFinished(() => server.kill());
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
  const statusOf = async (path) =>
    (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume().statusCode;

  const paths = ['/../cli.js', '/%2e%2e/%2e%2e/package.json', '/%', '/art/dodge/card.svg', '/?game=dodge'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([404, 404, 404, 200, 200]);
  expect(spawnSync(process.execPath, [command, '--port', port], { encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: `error: port ${port} is already in use; choose another with --port\n`,
  });
});
