import type { VNode } from 'preact';
import { playAdaptive } from '../app/adaptive-play.ts';
import { useApp } from '../app/context.ts';
import { isTuned } from '../app/difficulty.ts';
import { abilitiesOf, PLACES } from '../app/places.ts';
import { idOfPlace } from '../core/games/place.ts';
import { STOPS, stateOf } from '../core/journey/journey.ts';
import { percent } from '../core/wording.ts';
import { artUrl } from '../scenes/art.ts';
import { CARDS, type Card, offeredAt } from '../scenes/cards.ts';
import { FullscreenButton } from './fullscreen.tsx';
import { Lives } from './lives.tsx';
import { Meter } from './meter.tsx';
import { OpenRecording } from './open-recording.tsx';
import { useFirstFocus } from './panel.tsx';

function GameCard({ id, name, tagline }: Card): VNode {
  const app = useApp();
  const rounds = app.save.history.value.filter(({ game }) => game === id).length;
  const difficulty = offeredAt(id, app.difficulty.next(id));
  const hasMedal = Object.keys(app.save.data.value.medals?.[id] ?? {}).length > 0;
  return (
    <button
      type="button"
      class="card"
      data-game={id}
      data-choice={id}
      onClick={() => playAdaptive(app, id, { teach: true })}
    >
      <img src={artUrl(`${id}/card`)} alt="" />
      <span class="card-words">
        <strong>{name}</strong>
        <span class="tagline">{tagline}</span>
        <span class="card-state">
          <Meter share={Math.max(0.06, difficulty)} />
          {percent(difficulty)} · {rounds > 0 ? `${rounds} played` : hasMedal ? 'played' : 'new'}
        </span>
      </span>
    </button>
  );
}

/** A button for each world of a game that has several. The game's own card mixes them. */
function WorldButtons({ id }: Card): VNode | undefined {
  const app = useApp();
  const worlds = PLACES.filter(({ game }) => game === id);
  if (worlds.length < 2) return undefined;
  return (
    <fieldset class="worlds" aria-label="Play one world">
      {worlds.map((place) => (
        <button
          type="button"
          key={place.world}
          data-choice={idOfPlace(place)}
          title={place.description}
          onClick={() => playAdaptive(app, id, { teach: true, world: place.world })}
        >
          <img src={artUrl(`journey/${idOfPlace(place)}`)} alt="" />
          {place.name.replace('The ', '')}
        </button>
      ))}
    </fieldset>
  );
}

/** A button for each ability of a game that has any. Adaptive play brings them in by itself, after the plain worlds. */
function AbilityButtons({ id: game }: Card): VNode | undefined {
  const app = useApp();
  const abilities = abilitiesOf(game);
  if (abilities.length === 0) return undefined;
  return (
    <fieldset class="worlds abilities" aria-label="Play with one ability">
      {abilities.map(({ id, name }) => (
        <button
          type="button"
          key={id}
          data-choice={id}
          title={name}
          onClick={() => playAdaptive(app, game, { teach: true, abilities: [id] })}
        >
          <img src={artUrl(`${game}/abilities/${id}`)} alt="" />
          {name}
        </button>
      ))}
    </fieldset>
  );
}

function JourneyCard(): VNode {
  const app = useApp();
  const states = app.save.journeys.filter(({ attempts }) => attempts.length > 0).map(stateOf);
  const underWay = states.findLast(({ status }) => status === 'playing');
  const finished = states.filter(({ status }) => status === 'won').length;
  async function open(): Promise<void> {
    app.move('load');
    const [{ openJourney }] = await Promise.all([import('../app/journey.ts'), import('./journey/journey.tsx')]);
    openJourney(app);
  }
  return (
    <button type="button" class="card" data-choice="journey" onClick={open}>
      <img src={artUrl('journey/card')} alt="" />
      <span class="card-words">
        <strong>{underWay ? 'Continue the Journey' : 'Start the Journey'}</strong>
        <span class="tagline">Twelve stops and three lives, through every game to the Keep</span>
        <span class="card-state">
          <Meter share={(underWay?.stop ?? 0) / STOPS} />
          {underWay && `stop ${underWay.stop + 1} of ${STOPS}`}
          {underWay && <Lives lives={underWay.lives} />}
          {!underWay && (finished > 0 ? `${finished} finished` : 'about 15 minutes')}
        </span>
      </span>
    </button>
  );
}

function MakeButton(): VNode {
  const app = useApp();
  async function open(): Promise<void> {
    app.move('load');
    const [{ makerOf }] = await Promise.all([import('../app/maker/maker.ts'), import('./maker/maker.tsx')]);
    if (app.screen.peek() === 'loading') makerOf(app).show();
  }
  return (
    <button type="button" class="make-door" data-choice="make" title="Draw a level of your own" onClick={open}>
      Make
    </button>
  );
}

/** A link can put a tuning in force, so the title says so, and is the way out of it. */
function Strapline(): VNode {
  const app = useApp();
  function untune(): void {
    const tuning = app.tuning.value;
    const adopt = (wanted: typeof tuning): void => {
      app.tuning.value = wanted;
      app.address.show();
    };
    adopt({});
    app.notices.offerUndo('The usual rules are back.', () => adopt(tuning));
  }
  if (isTuned(app.tuning.value)) {
    return (
      <p>
        A designer’s tuning is in force, so rounds and medals are not saved.{' '}
        <button type="button" class="quiet" onClick={untune}>
          Use the usual rules
        </button>
      </p>
    );
  }
  const { adaptive } = app.save.settings.value;
  return (
    <p>
      Every level is new, {adaptive ? 'and its difficulty follows how you play' : 'at the difficulty that you set'}.
    </p>
  );
}

const cardsOf = (mode: Card['mode']): VNode[] =>
  CARDS.filter((card) => card.mode === mode).flatMap((card) => [
    <GameCard key={card.id} {...card} />,
    <WorldButtons key={`${card.id} worlds`} {...card} />,
    <AbilityButtons key={`${card.id} abilities`} {...card} />,
  ]);

/** `lastChoice` outlives the screen, so that a player who comes back finds the focus where they left it. */
export function Title({ lastChoice }: { readonly lastChoice: { current: string } }): VNode {
  const app = useApp();
  function noteChoice({ target }: Event): void {
    lastChoice.current =
      (target as Element).closest<HTMLElement>('[data-choice]')?.dataset.choice ?? lastChoice.current;
  }
  return (
    <div class="title" ref={useFirstFocus(`[data-choice="${lastChoice.current}"]`)} onClickCapture={noteChoice}>
      <header>
        <img class="mascot" src={artUrl('hero/whole')} alt="" />
        <div>
          <h1>Flowpath</h1>
          <Strapline />
        </div>
      </header>
      <section class="mode journey-mode" aria-labelledby="journey-mode">
        <h2 id="journey-mode">Journey</h2>
        <JourneyCard />
      </section>
      <section class="mode maze" aria-labelledby="maze-mode">
        <h2 id="maze-mode">Maze</h2>
        {cardsOf('maze')}
        <button type="button" class="workshop-door" onClick={() => app.open('workshop')}>
          Workshop
        </button>
      </section>
      <section class="mode platformer" aria-labelledby="platformer-mode">
        <h2 id="platformer-mode">Platformer</h2>
        {cardsOf('platformer')}
        <MakeButton />
      </section>
      <nav aria-label="More">
        <button type="button" onClick={() => app.move('progress')}>
          Progress
        </button>
        <button type="button" onClick={() => app.move('settings')}>
          Settings
        </button>
        <OpenRecording label="Recording…" />
        <FullscreenButton />
      </nav>
    </div>
  );
}
