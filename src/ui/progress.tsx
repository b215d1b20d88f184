import './styles/progress.css';
import type { VNode } from 'preact';
import { useApp } from '../app/context.ts';
import { PLACES } from '../app/places.ts';
import { idOfPlace } from '../core/games/place.ts';
import { STOPS, stateOf, winsOf } from '../core/journey/journey.ts';
import { counted, percent } from '../core/wording.ts';
import { artUrl } from '../scenes/art.ts';
import { CARDS, type Card, offeredAt } from '../scenes/cards.ts';
import { Curve, CurveLegend } from './curve.tsx';
import { MedalTally } from './medal-tally.tsx';
import { Page } from './panel.tsx';
import { SaveControls } from './settings/save-controls.tsx';

const ROUNDS_SHOWN = 50;

function JourneyProgress(): VNode {
  const begun = useApp().save.journeys.filter(({ attempts }) => attempts.length > 0);
  const finished = begun.filter((journey) => stateOf(journey).status === 'won');
  const furthest = Math.max(0, ...begun.map((journey) => stateOf(journey).stop));
  const golds = Math.max(
    0,
    ...finished.map((journey) => winsOf(journey).filter(({ medal }) => medal === 'gold').length),
  );
  const best =
    finished.length > 0 ? `your best had ${counted(golds, 'gold')}` : `${furthest} of ${STOPS} stops at best`;
  return (
    <section class="sheet" aria-label="Journeys">
      <div class="sheet-head">
        <img src={artUrl('journey/card')} alt="" />
        <div>
          <h2>Journeys finished</h2>
          <p>{begun.length === 0 ? 'None begun yet' : `${begun.length} begun · ${best}`}</p>
        </div>
        <strong>{finished.length}</strong>
      </div>
    </section>
  );
}

function MedalProgress(): VNode {
  const medals = Object.values(useApp().save.data.value.medals ?? {}).flatMap((byLevel) => Object.values(byLevel));
  return (
    <section class="sheet all-medals" aria-label="Medals">
      <h2>Medals</h2>
      <MedalTally medals={medals} />
    </section>
  );
}

function WorldProgress(): VNode {
  const { save } = useApp();
  const worlds = PLACES.filter(({ world }) => world);
  // A round from before worlds were noted was in its game's first world.
  const seen = worlds.filter(
    (place) =>
      save.worldsSeen(place.game).includes(idOfPlace(place)) ||
      (place === worlds.find(({ game }) => game === place.game) &&
        save.history.value.some(({ game, medal }) => game === place.game && medal === undefined)),
  );
  return (
    <section class="sheet" aria-label="Worlds seen">
      <h2>
        Worlds seen: {seen.length} of {worlds.length}
      </h2>
      <ul class="worlds-seen">
        {worlds.map((place) => (
          <li key={place.world} class={seen.includes(place) ? '' : 'not-yet'}>
            <img src={artUrl(`journey/${idOfPlace(place)}`)} alt={seen.includes(place) ? 'Seen:' : 'Not seen yet:'} />
            {place.name.replace('The ', '')}
          </li>
        ))}
      </ul>
    </section>
  );
}

function GameProgress({ id, name }: Card): VNode {
  const app = useApp();
  const reports = app.save.history.value.filter(({ game }) => game === id);
  const wins = reports.filter(({ won }) => won);
  const hardest = wins.reduce((most, { difficulty }) => Math.max(most, difficulty), 0);
  const medals = Object.values(app.save.data.value.medals?.[id] ?? {});
  const noRounds = medals.length > 0 ? 'No round on your curve yet' : 'Not played yet';
  return (
    <section class="sheet" aria-label={name}>
      <div class="sheet-head">
        <img src={artUrl(`${id}/card`)} alt="" />
        <div>
          <h2>{name}</h2>
          <p>
            {reports.length === 0 ? noRounds : `Won ${wins.length} of ${reports.length} on your curve`}
            {wins.length > 0 && ` · hardest win ${percent(hardest)}`}
          </p>
        </div>
        <strong>{percent(offeredAt(id, app.difficulty.next(id)))}</strong>
      </div>
      <MedalTally medals={medals} />
      <Curve game={id} most={ROUNDS_SHOWN} height={140} />
    </section>
  );
}

export function Progress(): VNode {
  const app = useApp();
  return (
    <Page title="Progress" onBack={() => app.open('title')}>
      <div class="sheets achievements">
        <JourneyProgress />
        <MedalProgress />
        <WorldProgress />
      </div>
      <div class="sheets">
        {CARDS.map((card) => (
          <GameProgress key={card.id} {...card} />
        ))}
        <section class="sheet" aria-label="Your save">
          <h2>Reading the curves</h2>
          <CurveLegend />
          <p class="note">
            Higher is harder. The pale band is where the game thinks that your best difficulty lies. Retries, links,
            races, twisted stops and slowed rounds earn medals, but are not on a curve.
          </p>
          <SaveControls />
        </section>
      </div>
    </Page>
  );
}
