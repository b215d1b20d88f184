import type { Report } from '../core/difficulty/report.ts';
import type { GameRules } from '../core/games/game.ts';
import { roundTo } from '../core/numbers.ts';
import type { ActiveRound } from './active-round.ts';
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

/** How a round may end: won unhurt, lost, and won narrowly. */
const ENDINGS = [
  { won: true, hits: 0, performance: 0.95 },
  { won: false, hits: 3, performance: 0.25 },
  { won: true, hits: 1, performance: 0.65 },
];

/** With `after`, the level that will suit them if the round on the stage ends like that. */
function suitedTo(app: App, rules: GameRules, chosen?: string, after?: Report): Omit<LevelRecipe, 'seed'> {
  const { id, worlds, isMeasured } = rules;
  const asInPaper = app.tuning.value.preset === 'paper';
  const by = isMeasured && !asInPaper ? 'play' : undefined;
  const wanted = { game: id, difficulty: roundTo(app.difficulty.next(id, after), 3), by } as const;
  if (!worlds || chosen) return { ...wanted, world: chosen };
  const seen = [...app.save.worldsSeen(id), ...(after ? recentWorlds(app, id).slice(-1) : [])];
  return { ...wanted, world: asInPaper ? worlds[0] : nextWorld(worlds, seen, recentWorlds(app, id)) };
}

/** A level that is made by play takes too long to wait for, so one is made for each ending while the round is played. */
async function makeAhead(app: App, round: ActiveRound, world?: string): Promise<void> {
  const { rules, played } = round;
  for (const ending of ENDINGS) {
    if (app.round.peek() !== round || round.end) return;
    const wanted = suitedTo(app, rules, world, { ...played.report, ...ending });
    // If it cannot be made, pressing Next will say so.
    if (wanted.by) await app.levels.prepare(wanted).ready.catch(() => undefined);
  }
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
  if (round?.policy !== policy) return;
  const entered = round.recipe?.world;
  if (entered) app.save.setRecentWorlds(game, [...recentWorlds(app, game), entered].slice(-LONGEST_STAY));
  void makeAhead(app, round, world);
}
