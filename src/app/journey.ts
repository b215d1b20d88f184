import { check, oneOf } from '../core/check.ts';
import { MODES, type Mode } from '../core/games/place.ts';
import { requestFor, type StopRequest } from '../core/journey/arc.ts';
import { type Journey, stateOf, withAttempt, withRoundBegun } from '../core/journey/journey.ts';
import { drawMap } from '../core/journey/map.ts';
import { SEED } from '../core/schemas.ts';
import type { SavedJourney } from '../storage/saved-journey.ts';
import type { App } from './app.ts';
import { freshSeed, type PendingLevel } from './level-supply.ts';
import { PLACES } from './places.ts';
import { type PlayedRound, UNCOUNTED } from './policy.ts';

const TWISTED = 'A twisted stop leaves your curve as it is.';

const isUnderWay = (journey: Journey): boolean => stateOf(journey).status === 'playing';

export function linkParametersOf({ seed, mode }: Journey): Record<string, string | undefined> {
  return { journey: seed, mode };
}

export function showJourney(app: App, journey: Omit<SavedJourney, 'at'>): void {
  app.save.keepJourney(journey);
  app.journeyId.value = journey.id;
  app.address.show(linkParametersOf(journey));
  app.open('journey');
}

export function startJourney(app: App, seed = freshSeed(), mode?: Mode): void {
  showJourney(app, {
    id: freshSeed() + freshSeed(),
    seed,
    mode,
    stops: drawMap(seed, PLACES, mode),
    attempts: [],
    by: 'play',
  });
}

/** Those with a round played and more to come. The last is the one that the title screen offers. */
export function journeysUnderWay({ save }: App): SavedJourney[] {
  return save.journeys.filter((journey) => isUnderWay(journey) && journey.attempts.length > 0);
}

/** Carries on with the Journey last played, or else with the map last looked at, or starts one. */
export function openJourney(app: App): void {
  const journey = journeysUnderWay(app).at(-1) ?? app.save.journeys.findLast(isUnderWay);
  if (journey) showJourney(app, journey);
  else startJourney(app);
}

/** `?journey`, or `?journey=SEED` with an optional `&mode=`. Any other Journey stays in the save as it is. */
export function followJourneyLink(app: App, parameters: URLSearchParams): void {
  const seed = check(SEED, parameters.get('journey') ?? '', 'journey');
  const mode = parameters.has('mode') ? check(oneOf(MODES), parameters.get('mode'), 'mode') : undefined;
  if (seed === '' && !mode) {
    openJourney(app);
    return;
  }
  const isMeant = (journey: Journey): boolean =>
    journey.mode === mode && !journey.givenUp && (seed === '' ? isUnderWay(journey) : journey.seed === seed);
  const journey = app.save.journeys.findLast(isMeant);
  if (journey) showJourney(app, journey);
  else startJourney(app, seed || undefined, mode);
}

export function giveUp(app: App, journey: SavedJourney): void {
  app.save.keepJourney({ ...journey, givenUp: true });
  startJourney(app, undefined, journey.mode);
  const message = `Gave up the Journey at stop ${stateOf(journey).stop + 1}. Its medals are kept.`;
  app.notices.offerUndo(message, () => showJourney(app, journey));
}

/** With adapting switched off, the arc lies round the player's own difficulty, of which there is no doubt. */
export function stopRequest({ difficulty, save }: App, journey: Journey, choice: number): StopRequest {
  return requestFor(journey, choice, {
    next: (game) => difficulty.next(game),
    band: (game) => (save.settings.value.adaptive ? difficulty.controller.value.band(game) : { low: 0, high: 0 }),
  });
}

function endStop(app: App, begun: SavedJourney, choice: number, { view, report }: PlayedRound): void {
  const { medal } = report;
  const stored = app.save.journey(begun.id);
  if (stored?.attempts.length === begun.attempts.length && isUnderWay(stored)) {
    app.save.keepJourney(withAttempt(stored, { choice, medal, seconds: view.seconds }));
  } else {
    app.notices.add('This Journey has gone on in another tab, so that round is not part of it.');
  }
}

/** Leaving the round, or reloading in it, costs nothing: the stop waits with the same level. */
export async function playStop(
  app: App,
  journey: SavedJourney,
  choice: number,
  level: PendingLevel = app.levels.request(stopRequest(app, journey, choice)),
): Promise<void> {
  const { stop } = stateOf(journey);
  const { game, twist } = journey.stops[stop][choice];
  const { difficulty } = level.recipe ?? stopRequest(app, journey, choice);
  app.save.keepJourney(withRoundBegun(journey, choice, difficulty));
  // The map itself shows the first stop's controls, so that two presses start a Journey.
  if (stop === 0) app.save.markTaught(game);
  const unadapted = app.save.settings.value.adaptive ? undefined : UNCOUNTED.fixed;
  await app.startRound(level, {
    kind: 'stop',
    uncounted: twist ? TWISTED : unadapted,
    teach: !app.save.isTaught(game),
    onEnd: (played) => endStop(app, journey, choice, played),
    next: {
      label: 'Continue',
      run() {
        if (!app.ports.takeUpdate()) app.leaveRound();
      },
    },
  });
}
