export const DIRECTIONS = ['up', 'left', 'down', 'right'] as const;
export const ACTIONS = [...DIRECTIONS, 'act', 'cast', 'pause', 'mute'] as const;

export type Direction = (typeof DIRECTIONS)[number];
/** What a key, a button or a touch means. Each game says what `act` and `cast` do in it. */
export type Action = (typeof ACTIONS)[number];

export interface Press {
  /** A part of the keyboard, a gamepad or the touch screen. In a party, each is one player's. */
  readonly device: string;
  readonly action: Action;
}

/** For each action, its two keys by `KeyboardEvent.code`, or its controls on a pad. An empty string is none. */
export type Bindings = Readonly<Record<Action, readonly string[]>>;

export const DEFAULT_BINDINGS: Bindings = {
  up: ['ArrowUp', 'KeyW'],
  left: ['ArrowLeft', 'KeyA'],
  down: ['ArrowDown', 'KeyS'],
  right: ['ArrowRight', 'KeyD'],
  act: ['Space', 'KeyZ'],
  cast: ['KeyC', 'KeyX'],
  pause: ['Escape', 'KeyP'],
  mute: ['KeyM', ''],
};

export function withDefaults(changed: Partial<Bindings> = {}, defaults = DEFAULT_BINDINGS): Bindings {
  const entries = ACTIONS.map((action) => [action, changed[action] ?? defaults[action]]);
  return Object.fromEntries(entries) as Bindings;
}

/** Two more parts of the keyboard, for a party. */
const PARTY_KEYS: Readonly<Partial<Bindings>> = {
  up: ['KeyI', 'Numpad8'],
  left: ['KeyJ', 'Numpad4'],
  down: ['KeyK', 'Numpad5'],
  right: ['KeyL', 'Numpad6'],
};

/** These work the menus, whatever they are given to in a round. */
const MENU_KEYS: Readonly<Partial<Bindings>> = {
  up: ['ArrowUp'],
  left: ['ArrowLeft'],
  down: ['ArrowDown'],
  right: ['ArrowRight'],
  pause: ['Escape'],
};

export function isDirection(action: Action): action is Direction {
  return DIRECTIONS.some((direction) => direction === action);
}

/** What a key does, and which part of the keyboard it is in. In a round the player's own bindings come first. */
export function meaningOf(
  code: string,
  bindings: Bindings,
  inMenu = false,
): { action: Action; part: number } | undefined {
  if (code === '') return undefined;
  for (const [table, firstPart] of [
    [inMenu ? MENU_KEYS : bindings, 0],
    [bindings, 0],
    [PARTY_KEYS, 2],
  ] as const) {
    const action = ACTIONS.find((candidate) => table[candidate]?.includes(code));
    if (action) return { action, part: firstPart + (table[action]?.indexOf(code) ?? 0) };
  }
  return undefined;
}

/** Gives a key to an action. Whatever had that key gets the one that it replaces, so no action is left without. */
export function rebound(bindings: Bindings, action: Action, slot: number, code: string): Record<Action, string[]> {
  const replaced = bindings[action][slot] ?? '';
  const keysOf = (other: Action): string[] =>
    [0, 1].map((at) => {
      const key = bindings[other][at] ?? '';
      if (other === action && at === slot) return code;
      return key === code ? replaced : key;
    });
  return Object.fromEntries(ACTIONS.map((other) => [other, keysOf(other)])) as Record<Action, string[]>;
}
