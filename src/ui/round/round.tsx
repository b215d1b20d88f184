import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { ActiveRound } from '../../app/active-round.ts';
import { useApp } from '../../app/context.ts';
import { presentationOf } from '../../scenes/presentations.ts';
import { playMusic } from '../../scenes/sound/music.ts';
import { FirstHint, hasMoved, needsHint, Tips } from './hints.tsx';
import { Instructions } from './instructions.tsx';
import { MedalChip, verdictOf } from './medals.tsx';
import { Pause } from './pause.tsx';
import { RivalChip, rivalName } from './race.tsx';
import { Result } from './result.tsx';
import { TouchControls } from './touch.tsx';
import { useHeightAs } from './use-height.ts';

/** The medals' conditions stay until the player moves, and at least this long by the round's clock. */
const CONDITIONS_SECONDS = 3;

interface RoundProps {
  readonly round: ActiveRound;
}

function Hud({ round }: RoundProps): VNode {
  const { level, session, rival } = round;
  const presentation = presentationOf(level);
  const view = round.view.value;
  const award = useMemo(() => round.award, [round]);
  const opening = session.playing && (view.seconds < CONDITIONS_SECONDS || !hasMoved(round));
  return (
    <div class="hud" ref={useHeightAs('--hud-height', round.controls.pace === 'turns')}>
      <presentation.Hud level={level} view={view} />
      {rival && <RivalChip rival={rival} />}
      {!session.autoplay && !round.blind && <MedalChip award={award} shown={opening} />}
    </div>
  );
}

function Watching({ round }: RoundProps): VNode {
  const app = useApp();
  const { watched } = round;
  return (
    <p class="watching">
      <bdi>{watched ? rivalName(watched) : 'The proven route'}</bdi>
      {watched && (
        <button type="button" onClick={() => app.retry()}>
          Race it
        </button>
      )}
      {app.finished.value && (
        <button type="button" onClick={() => app.move('finish')}>
          Skip
        </button>
      )}
    </p>
  );
}

function Playing({ round }: RoundProps): VNode {
  const app = useApp();
  return (
    <>
      {round.session.autoplay ? (
        <Watching round={round} />
      ) : (
        <>
          <TouchControls controls={round.controls} />
          {!round.blind && <Tips round={round} />}
          {!app.focused.value && round.view.value.status === 'playing' && (
            <p class="unfocused">
              <span class="chip">Click or tap to play</span>
            </p>
          )}
        </>
      )}
      <button type="button" class="pause-button" aria-label="Pause" onClick={() => app.pause()} />
    </>
  );
}

function announcement(round: ActiveRound): string {
  const { level, session } = round;
  return `Round ${session.view.status}. ${presentationOf(level).headline(level, session.view)} ${verdictOf(round)}`;
}

/** Everything that lies over the stage. */
export function RoundScreens(): VNode | null {
  const app = useApp();
  useSignalEffect(() => {
    const level = app.screen.value === 'paused' ? undefined : app.round.value?.level;
    playMusic(level && presentationOf(level).music);
  });
  useEffect(() => () => playMusic(undefined), []);
  const screen = app.screen.value;
  const round = app.round.value;
  const result = screen === 'result' && app.finished.value;
  if (!round) return null;

  return (
    <>
      {(screen === 'playing' || screen === 'paused') && <Hud round={round} />}
      {screen === 'playing' && <Playing key={round} round={round} />}
      {needsHint(app, round) && <FirstHint round={round} />}
      {screen === 'instructions' && <Instructions round={round} />}
      {screen === 'paused' && <Pause round={round} />}
      {result && <Result round={result} />}
      <p class="unseen" role="status">
        {result && announcement(result)}
      </p>
    </>
  );
}
