import { check, oneOf, typedNumber } from '../core/check.ts';
import { InputError, messageOf } from '../core/errors.ts';
import { parseJson } from '../core/formats/decode.ts';
import type { By } from '../core/games/game.ts';
import { BY } from '../core/games/level.ts';
import { levelCodeIn } from '../core/links.ts';
import { DIFFICULTY, SEED } from '../core/schemas.ts';
import { playAdaptive, takeNextLevel, thenAdaptive } from './adaptive-play.ts';
import type { App } from './app.ts';
import { freshSeed, type PendingLevel } from './level-supply.ts';
import { abilitiesOf } from './places.ts';
import { UNCOUNTED } from './policy.ts';
import { checkTuning, checkWorld } from './recipe-checks.ts';

/** What a page's address asks for. */
interface Link {
  readonly game?: string;
  readonly seed?: string;
  readonly difficulty?: number;
  /** Not yet checked, as only the game's rules know its worlds. */
  readonly world?: string;
  readonly by?: By;
  readonly abilities?: readonly string[];
  readonly autoplay: boolean;
  /** Parsed, but not yet checked against the schema, which the title screen does not load. */
  readonly tuning?: unknown;
  /** Likewise, for the level that the link names and no other. */
  readonly twist?: unknown;
}

function isOn(parameters: URLSearchParams, name: string): boolean {
  return ['1', 'true', ''].includes(parameters.get(name) ?? '0');
}

function tuningIn(parameters: URLSearchParams, name: string): unknown {
  const text = parameters.get(name);
  try {
    return text === null ? undefined : parseJson(text);
  } catch (error) {
    throw new InputError(`in its ${name}, ${messageOf(error)}`);
  }
}

/** A game that has no abilities ignores them, as it does a world. */
function abilitiesIn(list: string, game: string): string[] | undefined {
  const known = abilitiesOf(game).map(({ id }) => id);
  return known.length > 0
    ? list.split(',').map((name) => check(oneOf(known), name.trim(), 'each of abilities'))
    : undefined;
}

function parseLink(parameters: URLSearchParams, games: readonly string[]): Link {
  const { game, seed, difficulty, world, by, abilities } = Object.fromEntries(parameters);
  return {
    game: game === undefined ? undefined : check(oneOf(games), game, 'game'),
    seed: seed === undefined ? undefined : check(SEED, seed, 'seed'),
    difficulty: difficulty === undefined ? undefined : check(DIFFICULTY, typedNumber(difficulty), 'difficulty'),
    world,
    by: by === undefined ? undefined : check(oneOf(BY), by, 'by'),
    abilities: abilities && game ? abilitiesIn(abilities, game) : undefined,
    autoplay: isOn(parameters, 'autoplay'),
    tuning: tuningIn(parameters, 'tuning'),
    twist: tuningIn(parameters, 'twist'),
  };
}

async function playLink(app: App, link: Link): Promise<void> {
  const { game, seed, difficulty, autoplay, abilities } = link;
  if (game !== undefined) app.move('load');
  if (link.tuning !== undefined) app.tuning.value = await checkTuning(link.tuning);
  if (game === undefined) return;
  const world = link.world === undefined ? undefined : checkWorld(await app.ports.loadRules(game), link.world);
  const twist = link.twist === undefined ? undefined : await checkTuning(link.twist);
  const namesLevel = seed !== undefined || difficulty !== undefined || twist !== undefined;
  if (!namesLevel && !autoplay) return playAdaptive(app, game, { world, abilities });
  const recipe = { game, seed: seed ?? freshSeed(), difficulty: difficulty ?? 0.5, world, by: link.by };
  const named = (): PendingLevel =>
    twist ? app.levels.request({ ...recipe, tuning: twist }) : app.levels.requestTuned({ ...recipe, abilities });
  const level = namesLevel ? named() : takeNextLevel(app, game, { world, abilities });
  await app.startRound(level, {
    kind: autoplay ? 'watch' : 'play',
    ...thenAdaptive(app, game, { world, abilities }),
    uncounted: UNCOUNTED.linked,
  });
}

/** Any other value is refused if it is wrong, but a seed may end in anything, so the player is told of the guess. */
function noteMendedSeed(app: App, parameters: URLSearchParams): void {
  const given = new URL(app.ports.addressBar.read()).searchParams;
  for (const name of ['seed', 'journey']) {
    const [seed, whole] = [parameters.get(name), given.get(name)];
    if (seed && whole && seed !== whole)
      app.notices.add(`The link’s seed was read as “${seed}”. For “${whole}”, put &end=1 after the link.`);
  }
}

/** Does what the page's address asks. A link that cannot be followed ends on the title screen, with the reason. */
export async function followLink(app: App): Promise<void> {
  const { parameters } = app.address;
  noteMendedSeed(app, parameters);
  app.debug.open.value = isOn(parameters, 'debug');
  try {
    const link = parseLink(parameters, app.ports.games);
    const [challenge, level] = [parameters.get('challenge'), levelCodeIn(app.ports.addressBar.read())];
    if (parameters.has('study')) app.open('study');
    else if (parameters.has('journey')) await (await import('./journey.ts')).followJourneyLink(app, parameters);
    else if (isOn(parameters, 'workshop')) app.open('workshop');
    else if (level !== undefined) {
      app.move('load');
      await (await import('./sharing/shared-levels.ts')).followLevelLink(app, level);
    } else if (isOn(parameters, 'pack')) {
      app.move('load');
      await (await import('./sharing/shared-levels.ts')).openStarterPack(app);
    } else if (isOn(parameters, 'levels')) app.open('levels');
    else if (isOn(parameters, 'make')) {
      app.move('load');
      (await import('./maker/maker.ts')).makerOf(app).show();
    } else if (challenge === null) await playLink(app, link);
    else {
      app.move('load');
      await (await import('./challenges.ts')).followChallenge(app, challenge);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    app.notices.add(`That link cannot be opened: ${error.message}.`);
    app.move('home');
  }
}
