import type { App } from '../app/app.ts';
import type { Action } from '../app/input/actions.ts';
import { type MenuPress, StrayPresses } from '../app/input/stray-presses.ts';

const CONTROLS = 'button, a[href], input, select, summary, label';
const EFFECTS: Readonly<Record<string, MenuPress['effect']>> = {
  Enter: 'choose',
  NumpadEnter: 'choose',
  Space: 'choose',
  act: 'choose',
  Escape: 'back',
  pause: 'back',
  cast: 'back',
};

/** A pad has no events of its own, so its presses are given one. Says whether the press may act. */
export function announcePadPress(action: Action): boolean {
  return dispatchEvent(new CustomEvent('padpress', { detail: action, cancelable: true }));
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Keeps whatever has just appeared from taking a press that was meant for what was there before, anywhere in the page.
 * A control marked `data-eager` takes a second key press at once.
 */
export function guardPresses({ screen }: App): void {
  const strays = new StrayPresses();
  let shown = screen.peek();
  screen.subscribe((now) => {
    strays.screenShown(performance.now(), shown === 'playing' && now !== 'paused');
    shown = now;
  });

  /** A control whose words have changed is another control. */
  function describe(element: Element | null): unknown[] {
    const control = element?.closest(CONTROLS);
    return [shown, control, control?.matches('button') && control.textContent];
  }
  const isForRound = (element: Element | null): boolean => shown === 'playing' && !element?.closest(CONTROLS);

  function onKey(event: Event, source: string, held = false): void {
    const focused = document.activeElement;
    const effect = isForRound(focused) || (!held && focused?.matches('[data-eager]')) ? undefined : EFFECTS[source];
    const target = (): unknown[] => describe(document.activeElement);
    if (strays.isStray({ source, at: event.timeStamp, effect, held, target })) swallow(event);
  }
  addEventListener('keydown', (event) => onKey(event, event.code, event.repeat), { capture: true });
  addEventListener('padpress', (event) => onKey(event, (event as CustomEvent<Action>).detail));

  let pointer = { stray: false, shown };
  function onPointer(event: PointerEvent): void {
    const { pointerType: source, timeStamp: at, clientX: x, clientY: y } = event;
    const effect = isForRound(document.elementFromPoint(x, y)) ? undefined : 'choose';
    const target = (): unknown[] => describe(document.elementFromPoint(x, y));
    pointer = { stray: strays.isStray({ source, at, point: { x, y }, effect, target }), shown };
  }
  addEventListener('pointerdown', onPointer, { capture: true });
  // A finger that came down on one screen clicks nothing on the next.
  addEventListener('pointerup', () => (pointer.stray ||= pointer.shown !== shown), { capture: true });
  for (const type of ['pointerdown', 'touchstart', 'mousedown', 'click']) {
    const hold = (event: Event): void => {
      // A click that a key or a pad made has no count.
      if (pointer.stray && (type !== 'click' || (event as MouseEvent).detail > 0)) swallow(event);
      if (type === 'click') pointer.stray = false;
    };
    addEventListener(type, hold, { capture: true, passive: false });
  }
}
