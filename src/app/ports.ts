import type { Report } from '../core/difficulty/report.ts';
import type { By, GameRules } from '../core/games/game.ts';
import type { Level } from '../core/games/level.ts';
import type { PartialTuning } from '../core/tuning/tuning.ts';
import type { StorageHost } from '../storage/slot.ts';
import type { DebugSwitches } from './debug-switches.ts';
import type { Controls } from './drivers/controls.ts';
import type { Session } from './session.ts';

/** All that `generate` needs to make one level, already checked. */
export interface LevelRecipe {
  readonly game: string;
  readonly seed: string;
  readonly difficulty: number;
  readonly world?: string;
  readonly by?: By;
  readonly tuning?: PartialTuning;
}

export interface LevelWorker {
  /** Rejects with an `InputError` if the recipe allows no level. */
  generate(recipe: LevelRecipe): Promise<Level>;
  stop(): void;
}

export interface ShownRound {
  readonly level: Level;
  readonly session: Session;
  readonly blind: boolean;
  advance(frameSeconds: number): number;
}

/** Shows rounds and plays their sounds. */
export interface RoundRenderer {
  /** Fetches a game's scene while its level is being made. */
  preload(game: string): Promise<unknown>;
  /** Fetches all that a level is drawn with, and says how it is steered. */
  load(level: Level): Promise<Controls>;
  /** From then on the renderer calls `round.advance` once a frame. */
  show(round: ShownRound, debug: DebugSwitches): Promise<void>;
  clear(): void;
  /** While it is not live, it draws no frames. */
  setLive(live: boolean): void;
}

export interface AddressBar {
  read(): string;
  replace(href: string): void;
}

/** All that the App knows of the world outside it. `main.ts` gives it the browser's, and the tests their own. */
export interface Ports {
  /** The ids of the games that a link may name. */
  readonly games: readonly string[];
  readonly renderer: RoundRenderer;
  readonly addressBar: AddressBar;
  readonly storageHost: Pick<StorageHost, 'storage' | 'onStorage'>;
  loadRules(game: string): Promise<GameRules>;
  startLevelWorker(): LevelWorker;
  /** If a new version is waiting, reloads the page at its present address, and says so. */
  takeUpdate(): boolean;
  isHidden(): boolean;
  /** Asks the browser not to clear storage by itself. */
  persistStorage(): void;
  /** Tells the page that frames this one, if there is one. `autoplay` is set if the round played itself. */
  announceRound(round: { report: Report; autoplay: boolean }): void;
}
