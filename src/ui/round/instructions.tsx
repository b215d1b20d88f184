import type { VNode } from 'preact';
import type { ActiveRound } from '../../app/active-round.ts';
import { useApp } from '../../app/context.ts';
import { artUrl } from '../../scenes/art.ts';
import { nameOf } from '../../scenes/cards.ts';
import { presentationOf } from '../../scenes/presentations.ts';
import { Panel } from '../panel.tsx';
import { ControlsKey } from './controls-key.tsx';
import { MedalConditions } from './medals.tsx';
import { RunLine } from './race.tsx';

export function Instructions({ round }: { readonly round: ActiveRound }): VNode {
  const app = useApp();
  const { level, rival, policy } = round;
  const shared = policy.kind === 'play' ? policy.shared : undefined;
  const challenger = rival?.own ? undefined : rival;
  const presentation = presentationOf(level);
  function start(): void {
    if (app.home.value !== 'study') app.save.markTaught(level.game);
    app.resume();
  }
  function back(): void {
    if (round.begun) app.move('pause');
    else app.leaveRound();
  }
  return (
    <Panel
      title={shared?.title || (challenger ? `A challenge: ${nameOf(level.game)}` : nameOf(level.game))}
      class="instructions"
    >
      {shared && (
        <p class="note">
          Difficulty: <b>{shared.difficulty}</b>
        </p>
      )}
      {challenger && (
        <section class="race" aria-label="Challenge">
          <RunLine run={challenger} />
          <p class="note">Race their ghost. The better medal wins, and then the time.</p>
        </section>
      )}
      <p>{presentation.goal}</p>
      <ul class="lesson">
        {presentation.lesson.map(({ art, caption }) => (
          <li key={art}>
            <img src={artUrl(art)} alt="" />
            {caption}
          </li>
        ))}
      </ul>
      <ControlsKey controls={presentation.controls} />
      {!round.blind && <MedalConditions award={round.award} />}
      <div class="buttons">
        <button type="button" class="primary" onClick={start}>
          {challenger && !round.begun ? 'Start the race' : 'Play'}
        </button>
        {shared && (
          <button type="button" onClick={shared.remix}>
            Remix
          </button>
        )}
        <button type="button" data-back onClick={back}>
          Back
        </button>
      </div>
    </Panel>
  );
}
