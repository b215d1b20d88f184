import { TICKS_PER_SECOND } from '../../core/games/round.ts';
import type { Action } from '../input/actions.ts';
import type { Input } from '../input/input.ts';
import type { Driver, Session } from '../session.ts';

/** Steps a session at 60 Hz whatever the display does, and leaves the remainder for the scene to blend. */
export function tickDriver(session: Session, nextInput: () => string): Driver {
  let owed = 0;
  return {
    advance(seconds) {
      owed += seconds * TICKS_PER_SECOND;
      // A display at exactly 60 Hz must not miss ticks to rounding.
      for (; owed > 1 - 1e-6 && session.playing; owed--) session.step(nextInput());
      session.blend = session.playing ? Math.max(0, owed) : 1;
    },
  };
}

/** Holds the first tick until the player does something, so that the clock starts at the first input. */
export function fromFirstInput(driver: Driver, session: Session, input: Input): Driver {
  return {
    advance(seconds) {
      if (session.inputs !== '' || !input.idle) driver.advance(seconds);
    },
  };
}

/** To the left, nowhere and to the right: plain, with jump, with dash, and with both. */
const RUNNING = ['L.R', 'lJr', 'WXE', 'wxe'];

const isJump = (action: Action): boolean => action === 'act' || action === 'up';

/** The input of one tick. A press counts even if it is over already, and of left and right the later one wins. */
export function runAndJump(input: Input, canDash = false): () => string {
  let wasJumping = false;
  let jumpOwed = false;
  return () => {
    const pressed = input.takePresses().map(({ action }) => action);
    const actions = [...input.held.map(({ action }) => action), ...pressed];
    // The rules see a new jump only after a tick without one.
    const pressedAgain = wasJumping && pressed.some(isJump);
    const jumping = !pressedAgain && (jumpOwed || actions.some(isJump));
    jumpOwed = pressedAgain;
    wasJumping = jumping;

    const run = actions.findLast((action) => action === 'left' || action === 'right');
    // Only a fresh press dashes, so the button need not be held.
    const dashing = canDash && actions.includes('cast');
    const held = RUNNING[Number(jumping) + 2 * Number(dashing)][run === 'left' ? 0 : run === 'right' ? 2 : 1];
    const drops = held === '.' ? actions.includes('down') : pressed.includes('down') && !jumping && !dashing;
    return drops ? 'D' : held;
  };
}
