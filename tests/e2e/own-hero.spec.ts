import { generateLevel, levelToTiled } from '../../src/platformer.ts';
import { HEROES } from '../core/games/platformer/heroes.ts';
import { expect, openRound, stateOf, test } from './player.ts';

/** A first Phaser game, with nothing of ours on the page. Gives whether each solution ends in the goal's tile. */
function playInPhaser(levels) {
  function play(scene, { hero, start, goal, solution }, key) {
    const map = scene.make.tilemap({ key });
    const layer = map.createLayer('tiles', map.addTilesetImage(map.tilesets[0].name, key));
    layer.setCollisionByProperty({ collides: true });
    layer.forEachTile((tile) => tile.properties.oneWay && tile.setCollision(false, false, true, false));
    const { world } = scene.physics;
    world.setBounds(0, 0, map.widthInPixels, map.heightInPixels, true, true, false, false).gravity.y = hero.gravity;
    const feet = [(start.x + 0.5) * hero.tile, (start.y + 1) * hero.tile];
    const sprite = scene.physics.add.existing(scene.add.rectangle(...feet, hero.width, hero.height).setOrigin(0.5, 1));
    const body = sprite.body.setCollideWorldBounds(true);
    const collider = scene.physics.add.collider(sprite, layer);
    for (const input of solution) {
      body.setVelocityX('Rr'.includes(input) ? hero.run : 'Ll'.includes(input) ? -hero.run : 0);
      if ('Jlr'.includes(input) && body.blocked.down) body.setVelocityY(-hero.jump);
      world.singleStep();
    }
    const touched = layer.getTilesWithinWorldXY(body.x, body.y, body.width, body.height);
    for (const each of [collider, sprite, map]) each.destroy();
    return touched.some(({ x, y }) => x === goal.x && y === goal.y);
  }
  return new Promise((resolve) => {
    function preload() {
      for (const [at, { map }] of levels.entries())
        this.load.tilemapTiledJSON(`level${at}`, map).image(`level${at}`, map.tilesets[0].image);
    }
    function create() {
      resolve(levels.map((level, at) => play(this, level, `level${at}`)));
    }
    const quiet = { type: Phaser.CANVAS, banner: false, audio: { noAudio: true } };
    new Phaser.Game({ ...quiet, physics: { default: 'arcade' }, scene: { preload, create } });
  });
}

test('the solutions for five heroes win in Phaser, on the exported maps', async ({ page }) => {
  const levels = Object.values(HEROES).flatMap((hero) =>
    [0.3, 0.9].map((difficulty) => generateLevel({ seed: 'phaser', difficulty, hero, pieces: [] })),
  );
  await page.addScriptTag({ path: 'node_modules/phaser/dist/phaser.min.js' });
  const exported = levels.map((level) => ({ ...level, map: levelToTiled(level) }));
  const idle = { ...exported[0], solution: '.' };
  expect(await page.evaluate(playInPhaser, [...exported, idle])).toEqual([...levels.map(() => true), false]);
});

test('the overlay takes a hero’s numbers, and the level is made for it, played with it and linked', async ({
  page,
}) => {
  await page.setViewportSize({ width: 640, height: 400 });
  await openRound(page, '?game=platformer&seed=abc&difficulty=0.4&debug=1');
  const overlay = page.getByRole('complementary');
  const enter = async (name, text) => {
    await overlay.getByRole('textbox', { name: `platformer.hero.${name}`, exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };
  await overlay.getByRole('searchbox').fill('your hero');
  await overlay.getByRole('checkbox', { name: 'hero', exact: true }).check();
  await enter('width', '2');
  await expect(overlay.locator('.overlay-message')).toContainText('must be from 8 to 128');
  await enter('jumpTiles', '5');

  const { jump: _, ...body } = HEROES.ordinary;
  const level = generateLevel({ seed: 'abc', difficulty: 0.4, hero: { ...body, jumpTiles: 5 } });
  await expect.poll(async () => (await stateOf(page)).level).toEqual(level);
  expect((await stateOf(page)).view.player.box).toMatchObject({ width: 24 / 32, height: 44 / 32 });
  const link = page.url();
  await page.goto('about:blank');
  expect((await openRound(page, link)).level).toEqual(level);
});
