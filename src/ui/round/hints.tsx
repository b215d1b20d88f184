import { useSignal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import type { ActiveRound } from '../../app/active-round.ts';
import type { App } from '../../app/app.ts';
import { useApp } from '../../app/context.ts';
import { presentationOf } from '../../scenes/presentations.ts';
import { ControlsKey } from './controls-key.tsx';
import { useHeightAs } from './use-height.ts';

const TIP_SECONDS = 4.5;

export const hasMoved = ({ session }: ActiveRound): boolean => /[^.]/.test(session.inputs);

/** A link skips the instructions, so a newcomer gets the gist until their first move. */
export function needsHint({ save, home }: App, { level, session, rival }: ActiveRound): boolean {
  const known = save.isTaught(level.game) || save.history.value.some(({ game }) => game === level.game);
  return !known && home.value === 'title' && !session.autoplay && !rival?.own;
}

export function FirstHint({ round }: { readonly round: ActiveRound }): VNode {
  const { level, controls, view } = round;
  const shown = useApp().screen.value === 'playing' && view.value.status === 'playing' && !hasMoved(round);
  return (
    <div class={`hint ${controls.pace}${shown ? '' : ' spent'}`} ref={useHeightAs('--hint-height')}>
      <p>{presentationOf(level).goal}</p>
      <ControlsKey controls={controls} />
    </div>
  );
}

/** One line on a thing that the player meets for the first time. */
export function Tip({ round }: { readonly round: ActiveRound }): VNode {
  const { save } = useApp();
  const shown = useSignal<{ readonly text: string; readonly until: number } | undefined>(undefined);
  useSignalEffect(() => {
    const view = round.view.value;
    if (view.seconds < (shown.peek()?.until ?? 0)) return;
    const tips = hasMoved(round) ? presentationOf(round.level).tips?.(round.level, view) : undefined;
    const lessonOf = (id: string): string => `${round.level.game}/${id}`;
    const tip = tips?.find(({ id }) => !save.isTaught(lessonOf(id)));
    shown.value = tip && { text: tip.text, until: view.seconds + TIP_SECONDS };
    if (tip) save.markTaught(lessonOf(tip.id));
  });
  return <div aria-live="polite">{shown.value && <p class="tip">{shown.value.text}</p>}</div>;
}
