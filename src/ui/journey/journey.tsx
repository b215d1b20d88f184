import './journey.css';
import './stop-card.css';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { journeysUnderWay, playStop, showJourney } from '../../app/journey.ts';
import { STOPS, stateOf } from '../../core/journey/journey.ts';
import { arpeggio } from '../../scenes/sound/sounds.ts';
import { playSound, type Sound } from '../../scenes/sound/synth.ts';
import type { SavedJourney } from '../../storage/saved-journey.ts';
import { Lives } from '../lives.tsx';
import { useStopLevels } from './destination.tsx';
import { Ending } from './ending.tsx';
import { JourneyMap } from './map.tsx';
import { StopCard } from './stop-card.tsx';

/** The way back to a Journey that a link to another map interrupted. */
function OtherJourneys(): VNode | undefined {
  const app = useApp();
  const others = journeysUnderWay(app).filter(({ id }) => id !== app.journeyId.value);
  if (others.length === 0) return undefined;
  return (
    <fieldset class="journey-others">
      <legend class="note">Also under way</legend>
      {others.reverse().map((journey) => (
        <button type="button" key={journey.id} onClick={() => showJourney(app, journey)}>
          Stop {stateOf(journey).stop + 1} of {STOPS} · map <bdi>{journey.seed}</bdi>
        </button>
      ))}
    </fieldset>
  );
}

/** For the ending: a call that climbs, over a bass, and a last chord that rings. */
const FANFARE: Sound = [
  ...arpeggio([392, 523, 659, 784, 659, 784, 880, 988], 0.15, { wave: 'triangle', seconds: 0.4, gain: 0.28 }),
  ...arpeggio([131, 175, 196], 0.4, { wave: 'sine', seconds: 0.6, gain: 0.35 }),
  ...[131, 523, 659, 784, 1047].map((pitch) => ({ wave: 'triangle' as const, pitch, at: 1.25, seconds: 2, gain: 0.2 })),
];

/** Whether the game's window, which the overlay can narrow, is taller than it is wide. */
function useIsTall(): boolean {
  const frame = document.getElementById('window') as HTMLElement;
  const measure = (): boolean => frame.clientHeight > frame.clientWidth;
  const [tall, setTall] = useState(measure);
  useEffect(() => {
    const observer = new ResizeObserver(() => setTall(measure()));
    observer.observe(frame);
    return () => observer.disconnect();
  }, []);
  return tall;
}

function JourneyPage({ journey }: { readonly journey: SavedJourney }): VNode {
  const app = useApp();
  const { stop, lives, status } = stateOf(journey);
  const destinations = status === 'playing' ? journey.stops[stop] : [];
  const levels = useStopLevels(journey, destinations);
  const [lookedAt, setLookedAt] = useState(0);
  const play = (choice: number): Promise<void> => playStop(app, journey, choice, levels[choice]);

  const root = useRef<HTMLDivElement>(null);
  const tall = useIsTall();
  const shown = app.screen.value === 'journey';
  useLayoutEffect(() => {
    if (!shown) return;
    root.current?.querySelector<HTMLElement>('[data-first]')?.focus();
    if (status === 'won') playSound(FANFARE);
  }, [shown, journey.id, journey.attempts.length]);
  useLayoutEffect(() => {
    const map = root.current?.querySelector('.sky');
    const hero = map?.querySelector('.island.present, .traveller')?.getBoundingClientRect();
    if (map && hero)
      map.scrollTop += hero.top + hero.height / 2 - map.getBoundingClientRect().top - map.clientHeight / 2;
  }, [shown, tall, journey.id, stop]);

  return (
    <div ref={root} class={`journey ${status}${tall ? ' tall' : ''}`}>
      <header>
        <button type="button" data-back onClick={() => app.open('title')}>
          Menu
        </button>
        <h1>The Journey</h1>
        <Lives lives={lives} />
      </header>
      <section class="sky" aria-label="Map" tabIndex={tall ? 0 : undefined}>
        <JourneyMap journey={journey} tall={tall} choice={Math.min(lookedAt, destinations.length - 1)} onPlay={play} />
      </section>
      <section class="sheet journey-card" aria-label={status === 'playing' ? 'The next stop' : 'The ending'}>
        {status === 'playing' ? (
          <StopCard journey={journey} levels={levels} onLook={setLookedAt} onPlay={play} />
        ) : (
          <Ending journey={journey} />
        )}
        <OtherJourneys />
      </section>
    </div>
  );
}

export function JourneyScreen(): VNode | undefined {
  const app = useApp();
  const journey = app.save.journey(app.journeyId.value);
  const erased = !journey && app.screen.value === 'journey';
  useEffect(() => {
    if (erased) app.open('title');
  }, [erased]);
  return journey && <JourneyPage journey={journey} />;
}
