import type { ComponentChildren } from 'preact';
import type { Controls } from '../app/drivers/controls.ts';
import type { Action } from '../app/input/actions.ts';
import type { Level } from '../core/games/level.ts';
import type { RoundEvent, View } from '../core/games/round.ts';
import type { GameScene, SceneContext } from './game-scene.ts';
import type { Sound } from './sound/synth.ts';
import type { Tune, TuneName } from './sound/tunes.ts';

export interface RoundProps<L extends Level = Level, V extends View = View> {
  readonly level: L;
  readonly view: V;
}

export interface Tip {
  readonly id: string;
  readonly text: string;
  /** Its key is named after the text. */
  readonly action?: Action;
}

/** How a game looks, sounds and is steered: the export of `scenes/<game>/presentation.tsx`. */
export interface Presentation<L extends Level = Level, V extends View = View, E extends RoundEvent = RoundEvent> {
  /** The files under `art/` that the scene draws, without `.svg`. The hero's are always there. */
  readonly art: readonly string[];
  readonly controls: Controls<L, V>;
  /** The goal, in one sentence. */
  readonly goal: string;
  /** Three or four pictures from `art/` for the instructions, each with a few words. */
  readonly lesson: readonly { readonly art: string; readonly caption: string }[];
  readonly music: Tune | TuneName;
  /** Fetches what only some levels need, such as a world's code. What it gives takes the place of the fields here. */
  forLevel?(level: L): Promise<Partial<Presentation<L, V, E>>>;
  /** A line for each new thing that the player is near. Each is shown once to a player, and remembered by its id. */
  tips?(level: L, view: V): readonly Tip[];
  createScene(context: SceneContext<L, V, E>): GameScene<L, V, E>;
  soundOf(event: E): Sound | undefined;
  /** What happened, in a few words. */
  headline(level: L, view: V): string;
  /** A row of `Chip`s. */
  Hud(props: RoundProps<L, V>): ComponentChildren;
  /** The score's parts, as `Stat`s. */
  Summary(props: RoundProps<L, V>): ComponentChildren;
  /** A large picture of the round, for the result screen. */
  Recap?(props: RoundProps<L, V> & { readonly inputs: string }): ComponentChildren;
}

type LevelParts = 'music' | 'createScene' | 'soundOf' | 'Hud';

/** The presentation of a game whose scene, sound and HUD all depend on the level. */
export type PresentationByLevel<L extends Level, V extends View, E extends RoundEvent> = Omit<
  Presentation<L, V, E>,
  LevelParts | 'forLevel'
> & {
  forLevel(level: L): Promise<Partial<Presentation<L, V, E>> & Pick<Presentation<L, V, E>, LevelParts>>;
};

/** A game's own part of the overlay: the export `Debug` of `scenes/<game>/debug.tsx`. `tuning` is its section. */
export type DebugProps<L extends Level = Level, V extends View = View, T = unknown> = RoundProps<L, V> & {
  readonly tuning: T;
};
