import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Review } from '../../core/games/platformer/maker/review.ts';
import { DIFFICULTIES, stepOf } from '../../core/games/platformer/measure/wording.ts';
import type { Point } from '../../core/numbers.ts';
import { percent } from '../../core/wording.ts';
import { useDesk } from './desk.ts';
import { Helps } from './helps.tsx';
import { Icon } from './icons.tsx';
import { secondsOf } from './wording.ts';

const HEADLINES: Readonly<Record<Review['verdict'], string>> = {
  checking: 'Checking…',
  proven: 'It can be won',
  'no-route': 'No way to the flag',
  unknown: 'No route found yet',
};

/** A count of places, which shows the next of them at each press. */
function Places({ places, one, many }: { places: readonly Point[]; one: string; many: string }): VNode | null {
  const { view } = useDesk();
  const shown = useRef(0);
  if (places.length === 0) return null;
  return (
    <button type="button" class="maker-places" onClick={() => view.lookAt(places[shown.current++ % places.length])}>
      {places.length === 1 ? one : `${places.length} ${many}`}
    </button>
  );
}

function Details(): VNode {
  const { answers } = useDesk().maker;
  const { verdict, level, byAuthor, stop, traps, lostCoins } = answers.review.value;
  const measure = answers.measure.value;
  const [worst] = answers.hardSpots.value;
  if (answers.refusal.value) return <>It cannot be checked: {answers.refusal.value}.</>;
  if (stop) {
    return (
      <>
        <Places places={[stop.at]} one="Where it stops" many="" />
        {stop.cause[0].toUpperCase() + stop.cause.slice(1)}.
        {verdict !== 'checking' && ' If you win it yourself, that is the proof.'}
      </>
    );
  }
  return (
    <>
      <Places places={traps} one="A trap" many="traps" />
      <Places places={lostCoins} one="A coin out of reach" many="coins out of reach" />
      <Places places={answers.hardSpots.value} one="A hard spot" many="hard spots" />
      {worst && `Hardest: ${worst.why}. `}
      {byAuthor && 'Your run is the proof. '}
      {measure &&
        `Simulated novices win ${percent(measure.wins.novice)}, skilled players ${percent(measure.wins.skilled)}. `}
      {verdict === 'proven' && `The route takes ${secondsOf(level.solution)}.`}
    </>
  );
}

/** Whether the level can be won, and how hard it is. */
export function Status(): VNode {
  const { answers } = useDesk().maker;
  const { verdict, stop } = answers.review.value;
  const difficulty = stop ? undefined : answers.measure.value?.difficulty;
  const step = stepOf(difficulty ?? 0);
  return (
    <section class={`maker-status ${verdict}`} aria-label="Answers">
      <Icon name={verdict} />
      <p class="maker-verdict" role="status">
        <b>{HEADLINES[verdict]}</b>
        {difficulty !== undefined && (
          <span class="maker-difficulty">
            <span aria-hidden="true">
              {DIFFICULTIES.map((name, at) => (
                <i key={name} class={at <= step ? 'on' : ''} />
              ))}
            </span>
            {DIFFICULTIES[step]}
          </span>
        )}
      </p>
      <p class="maker-details">
        <Details />
      </p>
      <Helps />
    </section>
  );
}
