import type { VNode } from 'preact';
import { linkToLevel } from '../../play/link.ts';
import { leave, playAgain, playNext } from '../../play/rounds.ts';
import { controller, host, nextDifficulty, type Origin, type Play } from '../../play/state.ts';
import { CopyLink } from '../copy-link.tsx';
import { Curve, CurveLegend } from '../curve.tsx';
import { Panel } from '../panel.tsx';
import { percent } from '../standing.tsx';

const ROUNDS_SHOWN = 10;

const UNCOUNTED: Partial<Record<Origin, string>> = {
  fixed: 'Adapting is switched off in Settings.',
  linked: 'A level from a link leaves your curve as it is.',
  retried: 'A retry leaves your curve as it is.',
  assisted: 'An assisted round leaves your curve as it is.',
  autoplayed: 'That was the proven route. It leaves your curve as it is.',
  tuned: 'A level remade in the overlay leaves your curve as it is.',
};

function WhereNext({ session: { level }, origin }: Play): VNode {
  return (
    <div class="where-next">
      <p class="from-to">
        <span>
          This level <b>{percent(level.rating)}</b>
        </span>
        <span>
          Next <b>{percent(nextDifficulty(level.game))}</b>
        </span>
      </p>
      <Curve game={level.game} most={ROUNDS_SHOWN} height={96} />
      <CurveLegend />
      <p class="note">{UNCOUNTED[origin] ?? controller.value.explain(level.game)}</p>
    </div>
  );
}

export function Result(round: Play): VNode {
  const { level, view, inputs } = round.session;
  const { Summary, Recap, headline } = round.presentation;
  return (
    <Panel title={headline(level, view)} class={`result ${view.status}${Recap ? ' with-recap' : ''}`}>
      {Recap && (
        <div class="recap">
          <Recap level={level} view={view} inputs={inputs} />
        </div>
      )}
      <div class="account">
        <dl class="stats">
          <Summary level={level} view={view} />
        </dl>
        {!host.value && <WhereNext {...round} />}
      </div>
      <div class="buttons">
        <button type="button" class="primary" onClick={host.value ? leave : () => playNext(level.game)}>
          {host.value ? 'Done' : 'Next'}
        </button>
        <button type="button" onClick={() => playAgain('retried')}>
          Retry
        </button>
        <button type="button" onClick={() => playAgain('autoplayed')}>
          Show me
        </button>
        {!host.value && (
          <>
            <CopyLink link={linkToLevel(level, round.tuning)} />
            <button type="button" data-back onClick={leave}>
              Menu
            </button>
          </>
        )}
      </div>
    </Panel>
  );
}
