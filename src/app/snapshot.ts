import type { Report } from '../core/difficulty/report.ts';
import type { Level } from '../core/games/level.ts';
import type { View } from '../core/games/round.ts';
import { type JourneyState, stateOf } from '../core/journey/journey.ts';
import type { App } from './app.ts';
import type { Screen } from './screens.ts';

interface Snapshot {
  readonly screen: Screen;
  readonly level: Level | null;
  readonly view: View | null;
  readonly history: readonly Report[];
  /** The round's inputs so far, as `flowpath replay --inputs` takes them. */
  readonly inputs: string;
  /** While a ghost races, its view. */
  readonly rival: View | null;
  /** After a round, its challenge link. */
  readonly challenge: string | null;
  readonly journey: JourneyState | null;
  /** While the maker is open: its `level`, `verdict` and `link`. */
  readonly maker: object | null;
}

/** What `window.flowpath.state()` gives. It is a copy, so nothing done to it reaches the game. */
export function snapshotOf(app: App): Snapshot {
  const round = app.round.peek();
  const { level = null, view = null, inputs = '', rival } = round?.session ?? {};
  const journey = app.home.peek() === 'journey' ? app.save.journey(app.journeyId.peek()) : undefined;
  return structuredClone({
    screen: app.screen.peek(),
    level,
    view,
    history: app.save.history.peek(),
    inputs,
    rival: rival?.view ?? null,
    challenge: (app.finished.peek() ?? round)?.end?.challenge ?? null,
    journey: journey ? stateOf(journey) : null,
    maker: (app.home.peek() === 'maker' && app.makerState?.()) || null,
  });
}
