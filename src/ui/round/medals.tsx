import type { VNode } from 'preact';
import type { ActiveRound } from '../../app/active-round.ts';
import type { Award, Condition } from '../../core/medals/award.ts';
import { MEDALS, type Medal } from '../../core/medals/medal.ts';
import { slowedText } from '../../core/recording/recording.ts';
import { artUrl } from '../../scenes/art.ts';

const NAMES: Record<Medal, string> = { bronze: 'Bronze', silver: 'Silver', gold: 'Gold' };

export function MedalIcon({ medal }: { readonly medal: Medal | null }): VNode {
  return <img class="medal-icon" src={artUrl(`medals/${medal ?? 'none'}`)} alt={medal ? NAMES[medal] : 'No medal'} />;
}

/** The medal, and how near the next one was. */
export function verdictOf({ award: { medal, next }, end }: ActiveRound): string {
  const slowed = slowedText(end?.run.recording);
  if (!medal) return 'No medal this time. Any win is bronze.';
  if (!next) return slowed ? `Gold${slowed}.` : 'Gold: the best there is.';
  return `${NAMES[medal]}${slowed}. For ${next.medal}: ${next.shortfall}.`;
}

const askedFor = (medal: Medal, { conditions }: Award): Condition[] =>
  conditions.filter((condition) => condition.medal === medal);

/** What each medal asks for. Once the round is over, each condition is ticked or crossed. */
export function MedalConditions({ award, over = false }: { readonly award: Award; readonly over?: boolean }): VNode {
  return (
    <ul class="conditions" aria-label="Medals">
      {MEDALS.map((medal) => (
        <li key={medal}>
          <MedalIcon medal={medal} />
          <span>
            {askedFor(medal, award).map(({ text, met }) => (
              <span key={text} class="condition">
                {over && <span class={met ? 'tick' : 'cross'} role="img" aria-label={met ? 'Met' : 'Missed'} />}
                {text}
              </span>
            ))}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** Silver's and gold's conditions, small enough for the HUD. */
export function MedalChip({ award, shown }: { readonly award: Award; readonly shown: boolean }): VNode {
  return (
    <div class={shown ? 'chip medal-chip' : 'chip medal-chip spent'}>
      {MEDALS.slice(1).map((medal) => (
        <span key={medal}>
          <MedalIcon medal={medal} />
          {askedFor(medal, award)
            .map(({ text }) => text.replace(/(\d) /g, '$1\u00a0'))
            .join(' · ')}
        </span>
      ))}
    </div>
  );
}
