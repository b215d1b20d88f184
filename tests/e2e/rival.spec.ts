import { challengeLink } from '../../src/core/challenge/challenge.ts';
import { recordingOf } from '../../src/core/recording/recording.ts';
import { generate } from '../../src/index.ts';
import { showFrames } from './devices.ts';
import { openAtTickZero } from './exact-play.ts';
import { PIXELS, pixelsOf, skipDrawing } from './pixels.ts';
import { expect, test } from './player.ts';

test.use({ viewport: { width: 640, height: 300 } });

/** No scene has this colour, so the rival's pixels can be counted even in faint light. */
const MARKER = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0z" fill="#0f0"/></svg>';
const isMarker = ([red, green, blue]) => green > 2.2 * Math.max(red, blue) + 12;
const TURN_MS = 200;

function raceAgainstProof(game) {
  const level = generate(game, { seed: 'rival', difficulty: 0.4 });
  const timesMs = [...level.solution].map((_, turn) => (turn + 1) * TURN_MS);
  return challengeLink('', recordingOf(level, { inputs: level.solution, timesMs, endMs: timesMs.at(-1) }));
}

const cellsApart = ({ rival, view }) => Math.hypot(rival.player.x - view.player.x, rival.player.y - view.player.y);

/** Whether a hero who stays at the start cannot see the rival, although its place is on the screen. */
const OUT_OF_SIGHT = {
  dodge: undefined,
  lantern: ({ rival, view }) => rival.player.x - view.player.x > 5 && rival.player.y - view.player.y < 6,
  adventure: ({ rival, view }) => view.seen[rival.player.y][rival.player.x] === '0',
  portals: ({ rival, view }) => rival.room !== view.room,
};

for (const [game, isOutOfSight] of Object.entries(OUT_OF_SIGHT)) {
  test(`${game} shows the rival${isOutOfSight ? ', but not out of sight' : ''}`, PIXELS, async ({ page }) => {
    const markerPixels = async () => (await pixelsOf(page)).flat().filter(isMarker).length;
    async function raceUntil(reached) {
      for (let state = await showFrames(page, 0); !reached(state); state = await showFrames(page, 1, TURN_MS)) {
        expect(state.rival.status).toBe('playing');
      }
      await page.evaluate(() => window.drawDuring(() => window.showFrames(1, 0)));
    }
    await page.route('**/hero/rival.svg', (route) => route.fulfill({ contentType: 'image/svg+xml', body: MARKER }));
    await page.addInitScript(skipDrawing);
    const start = page.getByRole('button', { name: 'Start the race' });
    await Promise.all([openAtTickZero(page, raceAgainstProof(game)), start.click()]);
    await page.addStyleTag({ content: '#app { opacity: 0 }' });

    await raceUntil((state) => cellsApart(state) > 1);
    expect(await markerPixels()).toBeGreaterThan(20);
    if (!isOutOfSight) return;
    await raceUntil(isOutOfSight);
    expect(await markerPixels()).toBe(0);
  });
}
