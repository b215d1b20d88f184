import type { VNode } from 'preact';
import { useApp } from '../app/context.ts';
import { playRecording } from '../app/recordings.ts';
import { percent } from '../core/wording.ts';
import { artUrl } from '../scenes/art.ts';
import { nameOf } from '../scenes/cards.ts';
import { Panel } from './panel.tsx';
import { RunLine } from './round/race.tsx';

/** Offers to race or watch the recording that was opened. */
export function RecordingScreen(): VNode | null {
  const app = useApp();
  const rival = app.openedRecording.value;
  // It appears afresh after a round, and so takes the focus.
  if (!rival || app.screen.value !== 'recording') return null;
  const { game, rating } = rival.recording.level;
  return (
    <Panel title={`A recording of ${nameOf(game)}`} class="recording">
      <img src={artUrl(`${game}/card`)} alt="" />
      <p class="note">Difficulty {percent(rating)}</p>
      <div class="race">
        <RunLine run={rival} />
      </div>
      <div class="buttons">
        <button type="button" class="primary" onClick={() => playRecording(app, rival, 'race')}>
          Race it
        </button>
        <button type="button" onClick={() => playRecording(app, rival, 'watch')}>
          Watch
        </button>
        <button type="button" data-back onClick={() => app.open('title')}>
          Back
        </button>
      </div>
    </Panel>
  );
}
