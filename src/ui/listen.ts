import type { App } from '../app/app.ts';
import { listenToGamepads } from '../app/browser/gamepads.ts';
import { listenToKeyboard, TEXT_FIELDS } from '../app/browser/keyboard.ts';
import type { Action } from '../app/input/actions.ts';
import { loadStage } from '../scenes/round-renderer.ts';
import { MENU_SOUND } from '../scenes/sound/sounds.ts';
import { playSound, restartSound, wakeSound } from '../scenes/sound/synth.ts';
import { steerMenu } from './focus.ts';
import { takeDroppedRecordings } from './open-recording.tsx';
import { announcePadPress, guardPresses } from './press-guard.ts';
import { toast } from './toast.tsx';

function toggleMute({ save }: App): void {
  save.changeSettings({ muted: !save.settings.value.muted });
  toast(save.settings.value.muted ? 'Sound off' : 'Sound on');
}

function route(app: App, device: string, action: Action, repeat = false): boolean {
  const playing = app.screen.value === 'playing';
  // A key still held from the round must not press the buttons of the menu that follows it.
  if (repeat) return playing || action === 'act';

  if (action === 'mute') toggleMute(app);
  else if (!playing) return steerMenu(action, device.startsWith('pad'));
  else if (action === 'pause') app.pause();
  else app.input.press(device, action);
  return true;
}

function toggleOverlay({ home, debug }: App, event: KeyboardEvent): void {
  const typing = event.target instanceof Element && event.target.closest(TEXT_FIELDS);
  if (event.code !== 'Backquote' || event.repeat || event.ctrlKey || event.metaKey || event.altKey || typing) return;
  if (home.value !== 'study') debug.open.value = !debug.open.value;
}

function showTouchControls(touch: boolean): void {
  document.documentElement.classList.toggle('touch', touch);
}

/** A frame that was never clicked has no focus. A key or a tap is proof of it, whatever the browser says. */
function followFocus(app: App): void {
  app.setFocused(document.hasFocus());
  addEventListener('blur', () => app.setFocused(false));
  addEventListener('focus', () => app.setFocused(true));
  for (const sign of ['keydown', 'pointerdown']) {
    addEventListener(sign, () => app.setFocused(true), { capture: true });
  }
  // A tap that the touch controls take does not move the focus into a frame by itself.
  addEventListener('pointerdown', () => document.hasFocus() || window.focus());
}

/** Routes keys, pads and taps: to the round while one is played, and to the menus otherwise. */
export function listenToPlayer(app: App): void {
  listenToKeyboard(app, (device, action, repeat) => route(app, device, action, repeat));
  listenToGamepads(app, (device, action) => {
    wakeSound();
    // A pad works without the focus, and a player who has only that must be able to take it.
    if (!app.focused.value) window.focus();
    if (announcePadPress(action)) route(app, device, action);
  });
  addEventListener('keydown', (event) => toggleOverlay(app, event));

  followFocus(app);
  guardPresses(app);
  takeDroppedRecordings(app);
  document.addEventListener('visibilitychange', () => (document.hidden ? app.pause() : restartSound()));
  // The browser keeps the Esc that leaves full screen to itself.
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || app.pause());

  for (const gesture of ['keydown', 'pointerup']) {
    addEventListener(gesture, ({ isTrusted }) => isTrusted && wakeSound(), { capture: true });
  }
  document.getElementById('app')?.addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('button')) playSound(MENU_SOUND);
  });

  showTouchControls(matchMedia('(pointer: coarse)').matches);
  addEventListener('pointerup', ({ pointerType }) => pointerType === 'touch' && showTouchControls(true));

  // The first sign of a player is the cue to fetch the engine. If that fails, starting a game will say so.
  for (const sign of ['keydown', 'pointerdown']) {
    addEventListener(sign, () => loadStage().catch(() => undefined), { once: true });
  }
}
