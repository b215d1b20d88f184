import { check, oneOf, typedNumber } from '../core/check.ts';
import { InputError, messageOf } from '../core/errors.ts';
import { parseJson } from '../core/formats/decode.ts';
import { DIFFICULTY, SEED } from '../core/schemas.ts';
import { playAdaptive, takeNextLevel, thenAdaptive } from './adaptive-play.ts';
import type { App } from './app.ts';
import { freshSeed } from './level-supply.ts';
import { UNCOUNTED } from './policy.ts';
import { checkTuning, checkWorld } from './recipe-checks.ts';

/** What a page's address asks for. */
interface Link {
  readonly game?: string;
  readonly seed?: string;
  readonly difficulty?: number;
  /** Not yet checked, as only the game's rules know its worlds. */
  readonly world?: string;
  readonly autoplay: boolean;
  /** Parsed, but not yet checked against the schema, which the title screen does not load. */
  readonly tuning?: unknown;
}

function isOn(url: URL, name: string): boolean {
  return ['1', 'true', ''].includes(url.searchParams.get(name) ?? '0');
}

function tuningIn(url: URL): unknown {
  const text = new URLSearchParams(url.hash.slice(1)).get('tuning') ?? url.searchParams.get('tuning');
  try {
    return text === null ? undefined : parseJson(text);
  } catch (error) {
    throw new InputError(`in its tuning, ${messageOf(error)}`);
  }
}

function parseLink(url: URL, games: readonly string[]): Link {
  const { game, seed, difficulty, world } = Object.fromEntries(url.searchParams);
  return {
    game: game === undefined ? undefined : check(oneOf(games), game, 'game'),
    seed: seed === undefined ? undefined : check(SEED, seed, 'seed'),
    difficulty: difficulty === undefined ? undefined : check(DIFFICULTY, typedNumber(difficulty), 'difficulty'),
    world,
    autoplay: isOn(url, 'autoplay'),
    tuning: tuningIn(url),
  };
}

async function playLink(app: App, link: Link): Promise<void> {
  const { game, seed, difficulty, autoplay } = link;
  if (game !== undefined) app.move('load');
  if (link.tuning !== undefined) app.tuning.value = await checkTuning(link.tuning);
  if (game === undefined) return;
  const world = link.world === undefined ? undefined : checkWorld(await app.ports.loadRules(game), link.world);
  const namesLevel = seed !== undefined || difficulty !== undefined;
  if (!namesLevel && !autoplay) return playAdaptive(app, game, { world });
  const level = namesLevel
    ? app.levels.requestTuned({ game, seed: seed ?? freshSeed(), difficulty: difficulty ?? 0.5, world })
    : takeNextLevel(app, game, world);
  await app.startRound(level, {
    kind: autoplay ? 'watch' : 'play',
    ...thenAdaptive(app, game),
    uncounted: UNCOUNTED.linked,
  });
}

/** Does what the page's address asks. A link that cannot be followed ends on the title screen, with the reason. */
export async function followLink(app: App): Promise<void> {
  const { url } = app.address;
  app.debug.open.value = isOn(url, 'debug');
  try {
    const link = parseLink(url, app.ports.games);
    const { searchParams } = url;
    const challenge = searchParams.get('challenge');
    if (searchParams.has('study')) app.open('study');
    else if (searchParams.has('journey')) await (await import('./journey.ts')).followJourneyLink(app, searchParams);
    else if (isOn(url, 'workshop')) app.open('workshop');
    else if (challenge === null) await playLink(app, link);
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
