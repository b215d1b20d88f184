import type { Report } from '../core/difficulty/report.ts';
import type { GameRules } from '../core/games/game.ts';
import { roundTo } from '../core/numbers.ts';
import type { ActiveRound } from './active-round.ts';
import type { App } from './app.ts';
import type { PendingLevel, Wanted } from './level-supply.ts';
import { abilitiesOf } from './places.ts';
import { type NextStep, type PlayPolicy, type Sequel, UNCOUNTED } from './policy.ts';

/** So many rounds running are the most that adaptive play spends in one world. */
const LONGEST_STAY = 2;

/**
 * The world for adaptive play's next round. `worlds` are in the order that a player meets them, and the last is held
 * back until the others have been seen. While any is unseen the player stays a while in each, to learn it.
 */
export function nextWorld(worlds: readonly string[], seen: readonly string[], recent: readonly string[]): string {
  const unseen = worlds.filter((world) => !seen.includes(world));
  const open = unseen.some((world) => world !== worlds.at(-1)) ? worlds.slice(0, -1) : worlds;
  const last = recent.at(-1) ?? '';
  const stayed = recent.length >= LONGEST_STAY && recent.slice(-LONGEST_STAY).every((world) => world === last);
  if (unseen.length > 0 && !stayed && open.includes(last)) return last;

  const from = open.indexOf(last) + 1;
  const others = [...open.slice(from), ...open.slice(0, from)].filter((world) => world !== last);
  return others.find((world) => unseen.includes(world)) ?? others[0] ?? worlds[0];
}

/** Adaptive play stays with a new ability for this many rounds. */
const ROUNDS_TO_LEARN = 3;

/**
 * The abilities for adaptive play's next round, once the plain worlds have been seen. They come one at a time, in
 * their order. Once all have been met, rounds with none, with one and with several take turns.
 */
function nextAbilities(all: readonly string[], met: readonly string[], rounds: number): string[] {
  const unmet = all.filter((name) => !met.includes(name));
  const latest = all.findLast((name) => met.includes(name));
  if (unmet.length > 0) return [latest && rounds % ROUNDS_TO_LEARN !== 0 ? latest : unmet[0]];
  // Each bit of the count is an ability, and an odd stride comes to every set.
  return all.filter((_, at) => ((5 * rounds) >> at) & 1);
}

/** What the player has chosen to keep to. */
interface Choice {
  readonly world?: string;
  readonly abilities?: readonly string[];
}

interface AdaptiveOptions extends Choice {
  /** Shows a newcomer the instructions. */
  readonly teach?: boolean;
}

const lessonOf = (ability: string): string => `ability ${ability}`;
const recentWorlds = (app: App, game: string): readonly string[] => app.save.data.value.recentWorlds?.[game] ?? [];

/** How a round may end: won unhurt, lost, and won narrowly. */
const ENDINGS = [
  { won: true, hits: 0, performance: 0.95 },
  { won: false, hits: 3, performance: 0.25 },
  { won: true, hits: 1, performance: 0.65 },
];

/** With `after`, the level that will suit them if the round on the stage ends like that. */
function suitedTo(app: App, rules: GameRules, { world, abilities }: Choice, after?: Report): Wanted {
  const { id, worlds, isMeasured } = rules;
  const asInPaper = app.tuning.value.preset === 'paper';
  const by = isMeasured && !asInPaper ? 'play' : undefined;
  const wanted = { game: id, difficulty: roundTo(app.difficulty.next(id, after), 3), by } as const;
  if (asInPaper) return { ...wanted, world: world ?? worlds?.[0] };
  if (!worlds || world) return { ...wanted, world, abilities };
  const seen = [...app.save.worldsSeen(id), ...(after ? recentWorlds(app, id).slice(-1) : [])];
  const isDue = !abilities && worlds.every((each) => seen.includes(each));
  const all = abilitiesOf(id).map((ability) => ability.id);
  const met = all.filter((name) => app.save.isTaught(lessonOf(name)));
  const rounds = app.save.history.value.filter(({ game }) => game === id).length + (after ? 1 : 0);
  return {
    ...wanted,
    world: nextWorld(worlds, seen, recentWorlds(app, id)),
    abilities: isDue ? nextAbilities(all, met, rounds) : abilities,
  };
}

/** A level that is made by play takes too long to wait for, so one is made for each ending while the round is played. */
async function makeAhead(app: App, round: ActiveRound, choice: Choice): Promise<void> {
  const { rules, played } = round;
  for (const ending of ENDINGS) {
    if (app.round.peek() !== round || round.end) return;
    const wanted = suitedTo(app, rules, choice, { ...played.report, ...ending });
    // If it cannot be made, pressing Next will say so.
    if (wanted.by) await app.levels.prepare(wanted).ready.catch(() => undefined);
  }
}

/** The level that suits the player next. */
export async function takeNextLevel(app: App, game: string, choice: Choice = {}): Promise<PendingLevel> {
  return app.levels.take(suitedTo(app, await app.ports.loadRules(game), choice));
}

/** The sequel of a round that leads on to adaptive play of its game, as any does that starts from the title. */
export function thenAdaptive(app: App, game: string, choice: Choice = {}): Sequel {
  const next: NextStep = {
    label: 'Next',
    prepare: (rules) => app.levels.prepare(suitedTo(app, rules, choice)),
    run: () => playAdaptive(app, game, choice),
  };
  return { next };
}

/** A new level, at the difficulty that the controller asks for. */
export async function playAdaptive(app: App, game: string, { teach, ...choice }: AdaptiveOptions = {}): Promise<void> {
  app.address.show({ game, world: choice.world, abilities: choice.abilities?.join() });
  if (app.ports.takeUpdate()) return app.move('load');
  const policy: PlayPolicy = {
    kind: 'play',
    ...thenAdaptive(app, game, choice),
    uncounted: app.save.settings.value.adaptive ? undefined : UNCOUNTED.fixed,
    teach: teach && !app.save.isTaught(game),
  };
  await app.startRound(takeNextLevel(app, game, choice), policy);
  const round = app.round.peek();
  if (round?.policy !== policy) return;
  const entered = round.recipe?.world;
  if (entered) app.save.setRecentWorlds(game, [...recentWorlds(app, game), entered].slice(-LONGEST_STAY));
  for (const name of round.level.abilities ?? []) app.save.markTaught(lessonOf(name));
  void makeAhead(app, round, choice);
}
