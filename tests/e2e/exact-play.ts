import { showFrames, takeOverDisplay } from './devices.ts';
import { openRound, stateOf } from './player.ts';

export const TICK_MS = 1000 / 60;
/** The most ticks that one frame may play. */
export const LONGEST_FRAME = 6;

const KEYS = { left: 'ArrowLeft', right: 'ArrowRight', jump: 'Space', down: 'ArrowDown', dash: 'KeyC' };
const CONTROLS_OF = {
  '.': [],
  L: ['left'],
  R: ['right'],
  J: ['jump'],
  l: ['left', 'jump'],
  r: ['right', 'jump'],
  D: ['down'],
  W: ['left', 'dash'],
  E: ['right', 'dash'],
  X: ['dash'],
  w: ['left', 'jump', 'dash'],
  e: ['right', 'jump', 'dash'],
  x: ['jump', 'dash'],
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

/** Holds real keys for exactly the ticks that `inputs` gives them. */
export function play(page, inputs, inputBefore = '.') {
  const hold = async (controls, before) => {
    for (const control of before) if (!controls.includes(control)) await page.keyboard.up(KEYS[control]);
    for (const control of controls) if (!before.includes(control)) await page.keyboard.down(KEYS[control]);
  };
  return playWith(page, inputs, hold, inputBefore);
}

/** The same on any device: `hold` gets the controls to hold, and those held before. A hit-stop takes frames, but no ticks. */
export async function playWith(page, inputs, hold, inputBefore = '.') {
  let state = await stateOf(page);
  let held = CONTROLS_OF[inputBefore];
  for (const [run, input] of inputs.matchAll(/(.)\1*/g)) {
    if (input === '.' && state.inputs === '')
      throw new Error('The clock starts at the first input, so none can be a wait.');
    await hold(CONTROLS_OF[input], held);
    held = CONTROLS_OF[input];
    const end = state.inputs.length + run.length;
    while (state.inputs.length < end && state.view.status === 'playing') {
      const ticks = Math.min(LONGEST_FRAME, end - state.inputs.length);
      state = await showFrames(page, Math.floor((end - state.inputs.length) / ticks), ticks * TICK_MS);
    }
  }
  return state;
}
