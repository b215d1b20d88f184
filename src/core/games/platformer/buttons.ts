/** What is held in a tick is a set of buttons, a bit for each. */
export const [LEFT, RIGHT, JUMP, DOWN, DASH] = [1, 2, 4, 8, 16];

/** Outside the rules a set of buttons is one character, so that a run is a string. */
const SETS: Readonly<Record<string, number>> = {
  '.': 0,
  L: LEFT,
  R: RIGHT,
  J: JUMP,
  l: LEFT | JUMP,
  r: RIGHT | JUMP,
  D: DOWN,
  W: DASH | LEFT,
  E: DASH | RIGHT,
  X: DASH,
  w: DASH | LEFT | JUMP,
  e: DASH | RIGHT | JUMP,
  x: DASH | JUMP,
};

export const INPUTS = Object.keys(SETS).join('');

const BY_CODE = new Uint8Array(128);
for (const input of INPUTS) BY_CODE[input.charCodeAt(0)] = SETS[input];

export function buttonsOf(input: string): number {
  return BY_CODE[input.charCodeAt(0)];
}

/** Down goes with no other button, and left and right cancel out. */
export function inputOf(buttons: number): string {
  const held = buttons & DOWN ? DOWN : buttons & LEFT && buttons & RIGHT ? buttons & ~(LEFT | RIGHT) : buttons;
  return INPUTS[Object.values(SETS).indexOf(held)];
}

export function directionOf(buttons: number): 1 | 0 | -1 {
  return buttons & RIGHT ? 1 : buttons & LEFT ? -1 : 0;
}

const MIRROR = Object.fromEntries(
  Object.entries(SETS).map(([input, held]) => [input, inputOf(directionOf(held) ? held ^ (LEFT | RIGHT) : held)]),
);

/** The same inputs, with left for right. */
export function mirrored(inputs: string): string {
  let result = '';
  for (const input of inputs) result += MIRROR[input] ?? input;
  return result;
}
