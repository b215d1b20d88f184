import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { journeysUnderWay, showJourney } from '../../app/journey.ts';
import { STOPS, stateOf } from '../../core/journey/journey.ts';

/** The way back to a Journey that a link to another map interrupted. */
export function OtherJourneys(): VNode | undefined {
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
