import type { App } from '../../app/app.ts';
import { TEXT_FIELDS } from '../../app/browser/keyboard.ts';
import { meaningOf, withDefaults } from '../../app/input/actions.ts';
import { boundsOf } from '../../core/games/platformer/maker/draft.ts';
import { clamp } from '../../core/numbers.ts';
import { copySelection, cutSelection, deleteSelection, pasteClipboard, playFrom } from './commands.ts';
import type { Desk } from './desk.ts';
import { type Gesture, press } from './gestures.ts';
import { ITEMS } from './items.ts';

export const ZOOM_STEP = 1.3;

const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const LONG_STEP_TILES = 5;

function chooseNext(desk: Desk, by: number): void {
  desk.choose(ITEMS[(ITEMS.indexOf(desk.item.peek()) + by + ITEMS.length) % ITEMS.length]);
}

function selectAll(desk: Desk): void {
  desk.take('select');
  desk.select(boundsOf(desk.maker.level.peek()));
}

/** By the key's letter, as that is what the buttons show. `^` stands for Ctrl or Command. */
const SHORTCUTS: Partial<Record<string, (desk: Desk) => unknown>> = {
  p: (desk) => desk.maker.play(),
  h: (desk) => playFrom(desk, desk.pointer.peek() ?? desk.view.middle),
  d: (desk) => desk.take('draw'),
  r: (desk) => desk.take('rectangle'),
  e: (desk) => desk.take('erase'),
  s: (desk) => desk.take('select'),
  g: (desk) => desk.take('pan'),
  '[': (desk) => chooseNext(desk, -1),
  ']': (desk) => chooseNext(desk, 1),
  '+': (desk) => desk.view.zoom(ZOOM_STEP),
  '=': (desk) => desk.view.zoom(ZOOM_STEP),
  '-': (desk) => desk.view.zoom(1 / ZOOM_STEP),
  0: (desk) => desk.view.showAll(),
  '?': (desk) => (desk.panel.value = 'keys'),
  delete: deleteSelection,
  backspace: deleteSelection,
  escape: (desk) => (desk.isChoosingStart.peek() ? desk.take(desk.tool.peek()) : desk.select()),
  '^z': (desk) => desk.go(-1),
  '^Z': (desk) => desk.go(1),
  '^y': (desk) => desk.go(1),
  '^a': selectAll,
  '^c': copySelection,
  '^x': cutSelection,
  '^v': (desk) => pasteClipboard(desk, desk.pointer.peek()),
  ...Object.fromEntries(ITEMS.slice(0, 9).map((item, at) => [at + 1, (desk: Desk) => desk.choose(item)])),
};

/** On the board the arrows move the pointer, and Space or Enter is its button. In a round, the pause key leads back. */
export function listenToKeys(app: App, desk: Desk, board: HTMLElement, signal: AbortSignal): void {
  const { maker, view } = desk;
  let gesture: Gesture | undefined;

  function movePointer([dx, dy]: readonly [number, number], tiles: number): void {
    const [{ x, y }, { width, height }] = [desk.pointer.peek() ?? view.middle, boundsOf(maker.level.peek())];
    const at = {
      x: clamp(Math.floor(x) + dx * tiles, 0, width - 1) + 0.5,
      y: clamp(Math.floor(y) + dy * tiles, 0, height - 1) + 0.5,
    };
    if (desk.tool.peek() === 'pan') view.pan(dx * tiles, dy * tiles);
    else view.reveal(at);
    desk.pointer.value = at;
    gesture?.move(at);
  }

  function onKey(event: KeyboardEvent): boolean {
    const { key, target, shiftKey } = event;
    const isOnBoard = target === board || target === document.body;
    const arrow = ARROWS[key];
    if (isOnBoard && arrow) movePointer(arrow, shiftKey ? LONG_STEP_TILES : 1);
    else if (isOnBoard && (key === ' ' || key === 'Enter')) {
      if (!event.repeat && !maker.stroke.peek() && (desk.tool.peek() !== 'pan' || desk.isChoosingStart.peek()))
        gesture = press(desk, desk.pointer.peek() ?? view.middle);
    } else {
      const letter = key.toLowerCase();
      const name = event.ctrlKey || event.metaKey ? `^${shiftKey ? key.toUpperCase() : letter}` : letter;
      // A stroke is made on the level as it was at the press.
      if (!maker.stroke.peek() && !(event.repeat && 'ph'.includes(name))) SHORTCUTS[name]?.(desk);
      return name in SHORTCUTS;
    }
    return true;
  }

  function leavesTest({ code, repeat }: KeyboardEvent): boolean {
    const action = meaningOf(code, withDefaults(app.save.settings.value.keys))?.action;
    if (action !== 'pause' || repeat || !maker.test.isTest(app.round.peek())) return false;
    app.leaveRound();
    return true;
  }

  function onDown(event: KeyboardEvent): void {
    const isElsewhere = event.target instanceof Element && event.target.closest(`${TEXT_FIELDS}, #overlay, .curtain`);
    if (isElsewhere || event.altKey) return;
    const screen = app.screen.peek();
    const isUsed = screen === 'playing' ? leavesTest(event) : screen === 'maker' && !desk.panel.peek() && onKey(event);
    if (isUsed) event.preventDefault();
    // After a tool is picked by its key, the arrows should move the pointer.
    if (isUsed && event.key.length === 1) board.focus({ preventScroll: true });
  }

  function release(): void {
    gesture?.end();
    gesture = undefined;
  }

  addEventListener('keydown', onDown, { signal, capture: true });
  addEventListener('keyup', ({ key }) => (key === ' ' || key === 'Enter') && release(), { signal });
  addEventListener('blur', release, { signal });
}
