import type { Level } from '../../core/games/level.ts';
import type { View } from '../../core/games/round.ts';

/** A maze game's controls. Its rules must answer a move into a wall with a `bump` event. */
export interface TurnControls<L extends Level = Level, V extends View = View> {
  readonly pace: 'turns';
  /** The rate of a held key and of autoplay, so it must be enough for every proof. */
  readonly turnsPerSecond: number;
  readonly buttons: readonly { readonly action: 'act' | 'cast'; readonly input: string; readonly label: string }[];
  /** The size of a party. The inputs `1`, `2`, … then say whose moves follow. */
  readonly seats?: number;
  /** Whether a held key may give this input now. A fresh press always may. */
  repeats?(level: L, view: V, input: string): boolean;
}

export interface TickControls {
  readonly pace: 'ticks';
  readonly buttons: readonly { readonly action: 'act' | 'cast' | 'down'; readonly label: string }[];
}

export type Controls<L extends Level = Level, V extends View = View> = TurnControls<L, V> | TickControls;
