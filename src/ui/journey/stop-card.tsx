import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { giveUp, startJourney } from '../../app/journey.ts';
import type { PendingLevel } from '../../app/level-supply.ts';
import type { Mode } from '../../core/games/place.ts';
import { isPeak } from '../../core/journey/arc.ts';
import { HARDER, type Journey, LIVES, STOPS, stateOf } from '../../core/journey/journey.ts';
import { percent } from '../../core/wording.ts';
import { artUrl } from '../../scenes/art.ts';
import { offeredAt } from '../../scenes/cards.ts';
import { preloadPresentation } from '../../scenes/presentations.ts';
import type { SavedJourney } from '../../storage/saved-journey.ts';
import { Meter } from '../meter.tsx';
import { ControlsKey } from '../round/controls-key.tsx';
import { DestinationDetails, useLoaded } from './destination.tsx';
import { MapLink } from './map-link.tsx';

interface StopCardProps {
  readonly journey: SavedJourney;
  readonly levels: readonly PendingLevel[];
  onLook(choice: number): void;
  onPlay(choice: number): void;
}

const MODE_NAMES: readonly [Mode | undefined, string][] = [
  [undefined, 'Everything'],
  ['maze', 'Mazes'],
  ['platformer', 'Platformer'],
];

function remarkOn(journey: Journey): string {
  const { stop, lives } = stateOf(journey);
  if (journey.attempts.at(-1)?.medal === null) {
    return `That cost a life${lives === 1 ? ', and one is left' : ''}. The stop comes again, as a new level.`;
  }
  if (stop === 0) return 'Twelve stops, and three lives for the whole way.';
  if (journey.stops[stop].length > 1) return 'The way forks. Choose one.';
  if (stop === STOPS - 1) return 'The last stop, and the hardest.';
  if (isPeak(stop)) return 'A steep one. A rest comes after it.';
  return isPeak(stop - 1) ? 'A gentle one. Catch your breath.' : '';
}

function ModeChooser({ journey }: { readonly journey: Journey }): VNode {
  const app = useApp();
  return (
    <fieldset class="modes" aria-label="Keep to one mode">
      {MODE_NAMES.map(([mode, name]) => (
        <button
          type="button"
          key={name}
          aria-pressed={journey.mode === mode}
          onClick={() => startJourney(app, journey.seed, mode)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}

function StartAgain({ journey }: { readonly journey: SavedJourney }): VNode {
  const app = useApp();
  const asking = useSignal(false);
  function press(): void {
    if (journey.attempts.length === 0) startJourney(app, undefined, journey.mode);
    else if (asking.value) giveUp(app, journey);
    else asking.value = true;
  }
  function forget(): void {
    asking.value = false;
  }
  return (
    <button type="button" class={asking.value ? 'quiet danger' : 'quiet'} onClick={press} onBlur={forget}>
      {asking.value ? `Yes, give up at stop ${stateOf(journey).stop + 1}` : 'New map'}
    </button>
  );
}

/** The present stop, or the two ways of a fork, with all that a player wants to know before playing. */
export function StopCard({ journey, levels, onLook, onPlay }: StopCardProps): VNode {
  const { stop, lives } = stateOf(journey);
  const destinations = journey.stops[stop];
  const { game } = destinations[0];
  const presentation = useLoaded(() => preloadPresentation(game), game);
  const difficulty = offeredAt(game, levels[0].recipe?.difficulty ?? 0);
  return (
    <>
      <h2>
        Stop {stop + 1} of {STOPS}
      </h2>
      <p class="note remark">{remarkOn(journey)}</p>
      {destinations.length === 1 ? (
        <>
          <DestinationDetails destination={destinations[0]} pending={levels[0]}>
            <span class="unseen">Difficulty</span>
            <Meter share={Math.max(0.06, difficulty)} />
            {percent(difficulty)}
          </DestinationDetails>
          {stop === 0 && (
            <div class="first-controls">{presentation && <ControlsKey controls={presentation.controls} />}</div>
          )}
          <button
            type="button"
            class="primary"
            data-first
            data-eager={journey.attempts.length === 0 || undefined}
            onClick={() => onPlay(0)}
          >
            Play
          </button>
        </>
      ) : (
        destinations.map((destination, choice) => (
          <button
            type="button"
            key={choice}
            class="way"
            data-first={choice === 0 || undefined}
            onFocus={() => onLook(choice)}
            onPointerEnter={() => onLook(choice)}
            onClick={() => onPlay(choice)}
          >
            <DestinationDetails destination={destination} pending={levels[choice]}>
              {choice === HARDER ? (
                <span class="prize">
                  <img src={artUrl('icons/heart')} alt="" />
                  Harder, and pays back a {lives === LIVES && 'lost '}life
                </span>
              ) : (
                <b>The gentler way</b>
              )}
            </DestinationDetails>
          </button>
        ))
      )}
      {journey.attempts.length === 0 && <ModeChooser journey={journey} />}
      <div class="buttons">
        <StartAgain journey={journey} />
        <MapLink journey={journey} />
      </div>
    </>
  );
}
