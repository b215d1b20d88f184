import type { App } from './app.ts';
import { type Screen, screenBehind } from './screens.ts';

const behind = (app: App, screen: Screen): Screen | undefined =>
  screenBehind(screen, app.home.peek(), app.round.peek() !== undefined);

/** How many screens lie behind this one. */
export function stepsBack(app: App, screen = app.screen.peek()): number {
  const earlier = behind(app, screen);
  return earlier ? 1 + stepsBack(app, earlier) : 0;
}

/** Goes back a screen, and says whether there was one. */
export function goBack(app: App): boolean {
  const screen = app.screen.peek();
  const earlier = behind(app, screen);
  if (!earlier) return false;
  if (screen === 'playing') app.pause();
  else if (earlier === 'paused') app.move('pause');
  else if (earlier === 'title') app.open('title');
  else app.leaveRound();
  return true;
}
