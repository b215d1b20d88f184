import type { Point } from '../../core/numbers.ts';

/** The usual limit of a double click. */
const DOUBLE_CLICK_MS = 500;
/** Shorter, as a player who knows a menu goes through it faster by key. */
const DOUBLE_KEY_MS = 350;
const SAME_PLACE_PIXELS = 40;
/** When a round ends, the hands play on. They count as stopped after a `gap` with no press, or after `most`. */
const PLAYING_ON_MS = { gap: 600, most: 1500 };

export interface MenuPress {
  /** `mouse`, `touch`, `pen`, a key's code, or a pad's action. */
  readonly source: string;
  /** In milliseconds. */
  readonly at: number;
  readonly point?: Point;
  /** Whether it works a control, leaves the screen, or does neither. */
  readonly effect?: 'choose' | 'back';
  /** Whether it is a held key's repeat. */
  readonly held?: boolean;
  /** What this press would land on now. Two answers are compared item by item. */
  target(): readonly unknown[];
}

/** Tells the presses that were meant for what was there a moment ago. */
export class StrayPresses {
  private last?: MenuPress & { readonly landedOn: readonly unknown[] };
  private shownAt = -Infinity;
  private playingOnUntil = -Infinity;

  screenShown(at: number, afterRound: boolean): void {
    this.shownAt = at;
    this.playingOnUntil = afterRound ? at + PLAYING_ON_MS.gap : -Infinity;
  }

  /** Call once for every press. */
  isStray(press: MenuPress): boolean {
    if (this.playsOn(press) || this.repeatsLast(press)) return true;
    this.last = { ...press, landedOn: press.target() };
    return false;
  }

  /** No round is played with Enter or a click, so those are meant for the new screen. */
  private playsOn({ source, effect, at }: MenuPress): boolean {
    if (!effect || source === 'mouse' || source.endsWith('Enter') || at >= this.playingOnUntil) return false;
    this.playingOnUntil = Math.min(Math.max(at, this.shownAt) + PLAYING_ON_MS.gap, this.shownAt + PLAYING_ON_MS.most);
    return true;
  }

  private repeatsLast({ source, effect, at, point, held }: MenuPress): boolean {
    const { last } = this;
    if (effect !== 'choose' || source !== last?.source) return false;
    if (!held && at - Math.max(last.at, this.shownAt) >= (point ? DOUBLE_CLICK_MS : DOUBLE_KEY_MS)) return false;
    const moved = point && last.point ? Math.hypot(point.x - last.point.x, point.y - last.point.y) : 0;
    return moved < SAME_PLACE_PIXELS && last.target().some((part, index) => part !== last.landedOn[index]);
  }
}
