import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ActiveRound } from '../../app/active-round.ts';
import { useApp } from '../../app/context.ts';
import { isTuned } from '../../app/difficulty.ts';
import type { PendingLevel } from '../../app/level-supply.ts';
import { type Outcome, outcomeOf } from '../../core/difficulty/report.ts';
import { describeNext } from '../../core/difficulty/wording.ts';
import { difficultyOf } from '../../core/games/level.ts';
import { percent } from '../../core/wording.ts';
import { offeredAt } from '../../scenes/cards.ts';
import { Curve, CurveLegend } from '../curve.tsx';

const ROUNDS_SHOWN = 10;

const OUTCOME_WORDS: Record<Outcome, string> = {
  comfortable: 'That looked comfortable.',
  close: 'That was a close one.',
  lost: 'That one got away.',
};

/** A generator may miss the difficulty that it is asked for, so only the level itself can say how hard it is. */
function useRating(pending?: PendingLevel): number | undefined {
  const [rating, setRating] = useState<number>();
  useEffect(() => {
    // If it cannot be made, pressing Next will say so.
    pending?.ready.then(({ level }) => setRating(difficultyOf(level))).catch(() => undefined);
  }, [pending]);
  return rating;
}

/** Where the difficulty goes after a round, on a curve of the last few. */
export function WhereNext({ round }: { readonly round: ActiveRound }): VNode {
  const { level, report } = round.played;
  const app = useApp();
  const next = percent(offeredAt(level.game, app.difficulty.next(level.game)));
  const rating = useRating(app.upcoming.value);
  const words = [
    OUTCOME_WORDS[outcomeOf(report)],
    rating !== undefined && describeNext(difficultyOf(level), rating),
    rating !== undefined && percent(rating) !== next && `It came out at ${percent(rating)}.`,
    isTuned(round.recipe?.tuning) && 'Rounds under this tuning are not saved.',
  ];
  return (
    <div class="where-next">
      <p class="from-to">
        <span>
          This level <b>{percent(difficultyOf(level))}</b>
        </span>
        <span>
          Next <b>{next}</b>
        </span>
      </p>
      <Curve game={level.game} most={ROUNDS_SHOWN} height={72} />
      <CurveLegend />
      <p class="note">{round.uncounted ?? words.filter(Boolean).join(' ')}</p>
    </div>
  );
}
