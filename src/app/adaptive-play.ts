import type { GameRules } from '../core/games/game.ts';
import { roundTo } from '../core/numbers.ts';
import type { App } from './app.ts';
import type { PendingLevel } from './level-supply.ts';
import { type NextStep, type PlayPolicy, type Sequel, UNCOUNTED } from './policy.ts';
import type { LevelRecipe } from './ports.ts';
import { LONGEST_STAY, nextWorld } from './worlds.ts';

interface AdaptiveOptions {
  /** Shows a newcomer the instructions. */
  readonly teach?: boolean;
  /** Keeps to one world. */
  readonly world?: string;
}

const recentWorlds = (app: App, game: string): readonly string[] => app.save.data.value.recentWorlds?.[game] ?? [];

function suitedTo(app: App, { id, worlds }: GameRules, chosen?: string): Omit<LevelRecipe, 'seed'> {
  const difficulty = roundTo(app.difficulty.next(id), 3);
  if (!worlds || chosen) return { game: id, difficulty, world: chosen };
  const asInPaper = app.tuning.value.preset === 'paper';
  const world = asInPaper ? worlds[0] : nextWorld(worlds, app.save.worldsSeen(id), recentWorlds(app, id));
  return { game: id, difficulty, world };
}

/** The level that suits the player next. */
export async function takeNextLevel(app: App, game: string, world?: string): Promise<PendingLevel> {
  return app.levels.take(suitedTo(app, await app.ports.loadRules(game), world));
}

/** The sequel of a round that leads on to adaptive play of its game, as any does that starts from the title. */
export function thenAdaptive(app: App, game: string, world?: string): Sequel {
  const next: NextStep = {
    label: 'Next',
    prepare: (rules) => app.levels.prepare(suitedTo(app, rules, world)),
    run: () => playAdaptive(app, game, { world }),
  };
  return { next };
}

/** A new level, at the difficulty that the controller asks for. */
export async function playAdaptive(app: App, game: string, { teach, world }: AdaptiveOptions = {}): Promise<void> {
  app.address.show({ game, world });
  if (app.ports.takeUpdate()) return app.move('load');
  const policy: PlayPolicy = {
    kind: 'play',
    ...thenAdaptive(app, game, world),
    uncounted: app.save.settings.value.adaptive ? undefined : UNCOUNTED.fixed,
    teach: teach && !app.save.isTaught(game),
  };
  await app.startRound(takeNextLevel(app, game, world), policy);
  const round = app.round.peek();
  const entered = round?.policy === policy && round.recipe?.world;
  if (entered) app.save.setRecentWorlds(game, [...recentWorlds(app, game), entered].slice(-LONGEST_STAY));
}
