import { nearerDoor } from '../../src/core/games/portals/level.ts';
import { movesBetween } from '../../src/core/games/portals/solve.ts';
import { PAD, plugInPad, someFrames } from './devices.ts';
import { expect, openRound, pressKeys, stateOf, test, waitForScreen } from './player.ts';

const WASD = { N: 'KeyW', E: 'KeyD', S: 'KeyS', W: 'KeyA' };
const IJKL = { N: 'KeyI', E: 'KeyL', S: 'KeyK', W: 'KeyJ' };

const invitation = (page) => page.getByText(/join in:/i).filter({ visible: true });
const expectView = (page, wanted) => expect.poll(async () => (await stateOf(page)).view).toMatchObject(wanted);

test('one player wins Portals by its keys, and sees the route on the map', async ({ page }) => {
  const { level } = await openRound(page, '?game=portals&seed=keys&difficulty=0.1');
  await expect(page.getByText('4 to go')).toBeVisible();
  await pressKeys(page, level.solution);

  const { view } = await waitForScreen(page, 'result');
  expect(view).toMatchObject({ status: 'won', room: level.exit, wrongPortals: 0, party: [{ seat: 1 }] });
  const map = page.getByRole('img', { name: `${level.rooms.length} rooms and their portals` });
  expect((await map.locator('.route').first().getAttribute('d')).split('L')).toHaveLength(view.route.length);
});

test('two players split the work: one reads the rune, and the other leads through the portal', async ({ page }) => {
  const { level } = await openRound(page, '?game=portals&seed=party&difficulty=0');
  await expect(invitation(page)).toBeVisible();

  for (let index = level.origin; index !== level.exit; ) {
    const room = level.rooms[index];
    const { start, goal } = room.maze;
    if (room.rune) {
      await pressKeys(page, movesBetween(room, start, room.rune));
      await expectView(page, { nearer: nearerDoor(room), player: room.rune });
    }
    await page.keyboard.press('KeyZ');
    await pressKeys(page, movesBetween(room, start, goal), WASD);
    index = level.portals[index][nearerDoor(room)];
    const entry = level.rooms[index].maze.start;
    await expectView(page, { room: index, party: [1, 2].map((seat) => ({ seat, ...entry })) });
  }
  expect((await waitForScreen(page, 'result')).view.status).toBe('won');
});

test('a gamepad joins beside three parts of the keyboard, and a fifth player does not', async ({ page }) => {
  const pad = await plugInPad(page, 1);
  await openRound(page, '?game=portals&seed=party&difficulty=0.5');
  await expect(invitation(page)).toBeVisible();
  await pressKeys(page, 'N');
  await page.keyboard.press('KeyZ');
  await pressKeys(page, 'N', WASD);
  await pressKeys(page, 'N', IJKL);
  await pad.tap(PAD.a);
  await expect(page.getByRole('img', { name: /^Player \d/ })).toHaveCount(4);
  await expect(invitation(page)).toBeHidden();

  await page.keyboard.press('Numpad8');
  await someFrames(page);
  expect((await stateOf(page)).view.party.map(({ seat }) => seat)).toEqual([1, 2, 3, 4]);
});
