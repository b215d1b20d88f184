import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { flowpath, scratchFile } from '../cli/run.ts';
import { expect, openRound, stateOf, test } from './player.ts';

const MAZE = ['maze', '--algorithm', 'kruskal', '--width', '6', '--height', '4', '--seed', '<script>'];
const PLATFORMER = ['generate', 'platformer', '--seed', 'abc', '--difficulty', '0.6'];

/** Loads a map as somebody's own game would, with nothing of ours on the page, and says what Phaser made of it. */
async function loadInPhaser(page, mapFile) {
  await page.route('**/exported/*', (route) => {
    const name = route.request().url().split('/').at(-1);
    if (name === 'game') return route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' });
    return route.fulfill({ path: join(dirname(mapFile), name) });
  });
  await page.goto('exported/game');
  await page.addScriptTag({ path: 'node_modules/phaser/dist/phaser.min.js' });
  const [tileset] = JSON.parse(readFileSync(mapFile, 'utf8')).tilesets;
  return page.evaluate(
    ({ name, image }) =>
      new Promise((resolve) => {
        function preload() {
          this.load.tilemapTiledJSON('map', 'map.tmj');
          this.load.image('tiles', image);
        }
        function create() {
          const map = this.make.tilemap({ key: 'map' });
          const layer = map.createLayer('tiles', map.addTilesetImage(name, 'tiles'));
          layer.setCollisionByProperty({ collides: true });
          const { objects } = map.getObjectLayer('objects');
          const { r, g, b } = this.textures.getPixel(24, 8, 'tiles');
          resolve({
            walls: layer.layer.data.map((row) => row.map((tile) => (tile.collides ? '#' : ' ')).join('')),
            objects: objects.map(({ type, x, y }) => ({ type, x: x / map.tileWidth, y: y / map.tileHeight })),
            shown: layer.visible && layer.alpha === 1,
            secondTile: [r, g, b],
          });
        }
        new Phaser.Game({ type: Phaser.CANVAS, banner: false, audio: { noAudio: true }, scene: { preload, create } });
      }),
    tileset,
  );
}

function exportedWithOut(args) {
  const file = scratchFile('map.tmj');
  flowpath(...args, '--format', 'tiled', '--out', file);
  return file;
}

const exportedOnStandardOutput = (args) => scratchFile('map.tmj', flowpath(...args, '--format', 'tiled').stdout);

for (const [how, exported] of [
  ['with --out', exportedWithOut],
  ['on standard output', exportedOnStandardOutput],
]) {
  test(`Phaser loads a maze exported ${how}`, async ({ page }) => {
    const text = flowpath(...MAZE, '--format', 'text').stdout;
    expect(await loadInPhaser(page, exported(MAZE))).toEqual({
      walls: text.trimEnd().replace(/[SE]/g, ' ').split('\n'),
      objects: [
        { type: 'start', x: 1, y: 1 },
        { type: 'goal', x: 11, y: 7 },
      ],
      shown: true,
      secondTile: [0x1d, 0x1b, 0x2e],
    });
  });
}

test('Phaser loads a platformer level', async ({ page }) => {
  const level = JSON.parse(flowpath(...PLATFORMER).stdout);
  const { walls, objects, shown } = await loadInPhaser(page, exportedWithOut(PLATFORMER));
  expect(shown).toBe(true);
  expect(walls).toEqual(level.tiles.map((row) => row.replace(/[X=]/g, '#').replace(/[^#]/g, ' ')));
  expect(objects.filter(({ type }) => type === 'coin')).toHaveLength(3);
  expect(objects.map(({ type }) => type)).toEqual(expect.arrayContaining(['start', 'goal', 'enemy']));
});

test('a seed such as <script> stays text in an SVG that a browser opens', async ({ page }) => {
  const body = flowpath(...MAZE, '--format', 'svg', '--count', '2').stdout;
  await page.route('**/maze.svg', (route) => route.fulfill({ contentType: 'image/svg+xml', body }));
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  await page.goto('maze.svg');
  await expect(page.locator('text')).toHaveText(['kruskal 6×4, seed <script>', 'kruskal 6×4, seed <script>-2']);
  await expect(page.locator('script, parsererror')).toHaveCount(0);
});

test('the overlay takes a map with its tileset and a legend, shows its trap, and plays it', async ({ page }) => {
  const rows = ['0'.repeat(16), '0'.repeat(16), ...Array(7).fill('1111100111111111'), '1'.repeat(16)];
  const files = {
    'ground.tsx': `<tileset name="ground"><tile id="0"><properties><property name="collides" type="bool" value="true"/></properties></tile></tileset>`,
    'well.tmx': `<map width="16" height="10" tilewidth="32" tileheight="32"><tileset firstgid="1" source="../ground.tsx"/>
      <layer name="Main" width="16" height="10"><data encoding="csv">${[...rows.join('')]}</data></layer>
      <objectgroup><object name="Spawn" x="48" y="64"/><object name="slime" x="336" y="64"/><object name="Exit" x="464" y="64"/></objectgroup></map>`,
  };
  await openRound(page, '?game=platformer&seed=abc&difficulty=0&debug=1');
  const overlay = page.getByRole('complementary');
  await overlay.getByRole('button', { name: 'Level', exact: true }).click();
  const chosen = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: 'text/xml',
    buffer: Buffer.from(text),
  }));
  await overlay.locator('input[type=file]').setInputFiles(chosen);
  await expect(overlay).toContainText(/well.tmx is proven.*"slime" at 10,1.*There is a trap at [56],8/);
  await expect(overlay.getByLabel('Graphical map').locator('> path')).toHaveCount(1);
  await overlay.getByRole('textbox', { name: 'Legend' }).fill('slime=walker');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await stateOf(page)).level?.pieces).toMatchObject([{ kind: 'walker', x: 10.5 }]);
});
