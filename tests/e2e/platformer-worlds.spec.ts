import { WORLD_NAMES } from '../../src/core/games/platformer/stored/level.ts';
import { generate, startRound } from '../../src/index.ts';
import { PAD, plugInPad } from './devices.ts';
import { openAtTickZero, play, playWith } from './exact-play.ts';
import { expect, test } from './player.ts';

const DIFFICULTY = 0.4;
const linkTo = (world, seed) => `?game=platformer&world=${world}&seed=${seed}&difficulty=${DIFFICULTY}`;

/** The Tower, of the first few, whose route jumps off a wall soonest, and the route as far as the third such jump. */
function firstChimney() {
  const climbs = Array.from({ length: 8 }, (_, seed) => {
    const level = generate('platformer', { seed, world: 'tower', difficulty: DIFFICULTY });
    const round = startRound(level);
    const jumps = [...level.solution].flatMap((input, tick) =>
      round.step(input).some(({ type }) => type === 'wallJump') ? tick : [],
    );
    return { seed, level, inputs: level.solution.slice(0, jumps[2] + 1) };
  });
  const { seed, level, inputs } = climbs
    .filter(({ inputs }) => inputs)
    .sort((a, b) => a.inputs.length - b.inputs.length)[0];
  const round = startRound(level);
  for (const input of inputs) round.step(input);
  return { link: linkTo('tower', seed), inputs, player: round.view().player };
}

test.use({ viewport: { width: 320, height: 240 } });

for (const world of WORLD_NAMES.slice(1)) {
  test(`${world} is won by pressing the keys of its route, and fetches no other world's scenery`, async ({ page }) => {
    const pictures = [];
    page.on('request', (request) => pictures.push(/art\/platformer\/(\w+\/[\w-]+)\.svg/.exec(request.url())?.[1]));
    const { level } = await openAtTickZero(page, linkTo(world, 'keys'));
    await expect(page.locator('.platformer-title')).toContainText(level.setPiece.name);
    const kinds = level.areas.flatMap(({ hazards, aids = [] }) => [...hazards, ...aids].map(({ kind }) => kind));
    await expect(page.getByAltText('Key not found yet')).toHaveCount(Number(kinds.includes('key')));

    const { inputs, view } = await play(page, level.solution);
    expect(inputs).toBe(level.solution);
    expect(view).toMatchObject({ status: 'won', hits: 0, coins: 3 });
    await expect(page.getByAltText('Key found')).toHaveCount(Number(kinds.includes('key')));
    await expect(page.getByLabel('Guardian: 3 of 3 stomps')).toHaveCount(Number(kinds.includes('guardian')));

    const scenery = { caves: 'caves/pillar', tower: 'tower/window', works: 'works/window', keep: 'keep/window' };
    expect(Object.values(scenery).filter((name) => pictures.includes(name))).toEqual([scenery[world]]);
  });
}

test('a chimney is climbed with a gamepad', async ({ page }) => {
  const { link, inputs, player } = firstChimney();
  await plugInPad(page, 0);
  await openAtTickZero(page, link);
  const buttons = { left: PAD.left, right: PAD.right, jump: PAD.a, down: PAD.down };
  const hold = (controls) =>
    page.evaluate(
      (pressed) => {
        for (const [at, button] of window.pads[0].buttons.entries()) button.pressed = pressed.includes(at);
      },
      controls.map((control) => buttons[control]),
    );
  expect((await playWith(page, inputs, hold)).view.player).toEqual(player);
});

test.describe('on an upright phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('a chimney is climbed with two thumbs', async ({ page }) => {
    const { link, inputs, player } = firstChimney();
    await openAtTickZero(page, link);
    const session = await page.context().newCDPSession(page);
    const parts = {
      left: '.touch-pad > .left',
      right: '.touch-pad > .right',
      jump: '.touch-button.act',
      down: '.touch-button.down',
    };
    const fingers = {};
    for (const [id, [control, part]] of Object.entries(parts).entries()) {
      const { x, y, width, height } = await page.locator(part).boundingBox();
      fingers[control] = { id, x: x + width / 2, y: y + height / 2 };
    }
    const touch = (type, controls) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: controls.map((control) => fingers[control]) });
    const hold = async (controls, before) => {
      for (const control of before) if (!controls.includes(control)) await touch('touchEnd', [control]);
      if (controls.some((control) => !before.includes(control))) await touch('touchStart', controls);
    };
    expect((await playWith(page, inputs, hold)).view.player).toEqual(player);
  });
});
