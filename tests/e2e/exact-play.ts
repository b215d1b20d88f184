import { showFrames, takeOverDisplay } from './devices.ts';
import { openRound, stateOf } from './player.ts';

export const TICK_MS = 1000 / 60;
/** The most ticks that one frame may play. */
export const LONGEST_FRAME = 6;

const KEYS_OF = {
  '.': [],
  L: ['ArrowLeft'],
  R: ['ArrowRight'],
  J: ['Space'],
  l: ['ArrowLeft', 'Space'],
  r: ['ArrowRight', 'Space'],
  D: ['ArrowDown'],
};

/** Opens a round on a display whose clock stands still, so that not one tick passes before the test's first frame. */
export async function openAtTickZero(page, link) {
  await page.addInitScript(() => {
    const request = requestAnimationFrame.bind(window);
    window.requestAnimationFrame = (callback) => request(() => callback(0));
  });
  await takeOverDisplay(page);
  await openRound(page, link);
  return showFrames(page, 2, 0);
}

/** Holds real keys for exactly the ticks that `inputs` gives them. A hit-stop takes frames, but no ticks. */
export async function play(page, inputs, inputBefore = '.') {
  let state = await stateOf(page);
  let held = KEYS_OF[inputBefore];
  for (const [run, input] of inputs.matchAll(/(.)\1*/g)) {
    const keys = KEYS_OF[input];
    for (const key of held) if (!keys.includes(key)) await page.keyboard.up(key);
    for (const key of keys) if (!held.includes(key)) await page.keyboard.down(key);
    held = keys;
    const end = state.inputs.length + run.length;
    while (state.inputs.length < end && state.view.status === 'playing') {
      const ticks = Math.min(LONGEST_FRAME, end - state.inputs.length);
      state = await showFrames(page, Math.floor((end - state.inputs.length) / ticks), ticks * TICK_MS);
    }
  }
  return state;
}
