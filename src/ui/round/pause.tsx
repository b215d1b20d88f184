import type { VNode } from 'preact';
import type { ActiveRound } from '../../app/active-round.ts';
import { useApp } from '../../app/context.ts';
import { isReplayable } from '../../app/policy.ts';
import { Panel } from '../panel.tsx';
import { MedalConditions } from './medals.tsx';

export function Pause({ round }: { readonly round: ActiveRound }): VNode {
  const app = useApp();
  return (
    <Panel title="Paused" class="pause">
      {!round.blind && <MedalConditions award={round.award} />}
      <div class="buttons">
        <button type="button" class="primary" data-back onClick={() => app.resume()}>
          Resume
        </button>
        {isReplayable(round.policy) && (
          <button type="button" onClick={() => app.retry()}>
            Retry
          </button>
        )}
        <button type="button" onClick={() => app.move('teach')}>
          How to play
        </button>
        <button type="button" onClick={() => app.move('settings')}>
          Settings
        </button>
        <button type="button" onClick={() => app.leaveRound()}>
          Quit
        </button>
      </div>
    </Panel>
  );
}
