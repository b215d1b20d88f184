import type { VNode } from 'preact';
import type { ActiveRound } from '../../app/active-round.ts';
import { useApp } from '../../app/context.ts';
import { isReplayable } from '../../app/policy.ts';
import { presentationOf } from '../../scenes/presentations.ts';
import { Panel } from '../panel.tsx';
import { MedalConditions, MedalIcon, verdictOf } from './medals.tsx';
import { RaceResult } from './race.tsx';
import { Sharing } from './sharing.tsx';
import { WhereNext } from './where-next.tsx';

export function Result({ round }: { readonly round: ActiveRound }): VNode | null {
  const app = useApp();
  const { policy, rival, award, end } = round;
  if (policy.kind === 'study') return null;
  const { level, view, inputs } = round.session;
  const { Summary, Recap, headline } = presentationOf(level);
  const fromTitle = app.home.value === 'title';
  return (
    <Panel
      title={headline(level, view)}
      subtitle={verdictOf(round)}
      picture={<MedalIcon medal={award.medal} />}
      class={`result ${view.status}${Recap ? ' with-recap' : ''}`}
    >
      <div class="account">
        <MedalConditions award={award} over />
        {end && rival && <RaceResult run={end.run} rival={rival} />}
        <dl class="stats">
          <Summary level={level} view={view} />
        </dl>
        {fromTitle && !rival ? <WhereNext round={round} /> : round.uncounted && <p class="note">{round.uncounted}</p>}
        {award.medal && policy.kind === 'play' && !round.keepsMedal && (
          <p class="note">A medal is not saved in a level of your own tuning or making.</p>
        )}
      </div>
      {Recap && (
        <div class="recap">
          <Recap level={level} view={view} inputs={inputs} />
        </div>
      )}
      <div class="actions">
        <div class="buttons">
          <button type="button" class="primary" onClick={() => policy.next.run()}>
            {policy.next.label}
          </button>
          {isReplayable(policy) && (
            <>
              <button type="button" onClick={() => app.retry()}>
                {round.watched ? 'Race it' : 'Retry'}
              </button>
              {level.solution && (
                <button type="button" onClick={() => app.showProof()}>
                  Show me
                </button>
              )}
            </>
          )}
          {(fromTitle || policy.shared) && (
            <button type="button" data-back onClick={() => app.leaveRound()}>
              Menu
            </button>
          )}
        </div>
        <Sharing round={round} />
      </div>
    </Panel>
  );
}
