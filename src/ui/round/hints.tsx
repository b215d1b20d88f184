import { useSignal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import type { ActiveRound } from '../../app/active-round.ts';
import type { App } from '../../app/app.ts';
import { useApp } from '../../app/context.ts';
import { withDefaults } from '../../app/input/actions.ts';
import { presentationOf } from '../../scenes/presentations.ts';
import { keyName } from '../key-names.ts';
import { ControlsKey } from './controls-key.tsx';
import { useHeightAs } from './use-height.ts';

const TIP_SECONDS = 4.5;

interface ShownTip {
  readonly text: string;
  readonly key?: string;
  /** By the round's clock. */
  readonly until: number;
}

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

/** The goal of a world that is new to the player, unless the instructions or the first hint have just given it. */
function openingTips(app: App, round: ActiveRound): ShownTip[] {
  const { level, policy } = round;
  const told = ('teach' in policy && policy.teach) || needsHint(app, round);
  if (!level.world || told || app.save.worldsSeen(level.game).includes(level.world)) return [];
  return [{ text: presentationOf(level).goal, until: TIP_SECONDS }];
}

/** A line on each thing that the player meets for the first time. None waits for another: a press will not. */
export function Tips({ round }: { readonly round: ActiveRound }): VNode {
  const app = useApp();
  const shown = useSignal(openingTips(app, round));
  useSignalEffect(() => {
    const { level } = round;
    const view = round.view.value;
    const tips = shown.peek().filter(({ until }) => view.seconds < until);
    for (const { id, text, action } of (hasMoved(round) && presentationOf(level).tips?.(level, view)) || []) {
      if (app.save.isTaught(`${level.game}/${id}`)) continue;
      app.save.markTaught(`${level.game}/${id}`);
      tips.push({
        text,
        key: action && keyName(withDefaults(app.save.settings.peek().keys)[action][0]),
        until: view.seconds + TIP_SECONDS,
      });
    }
    if (tips.length > 0 || shown.peek().length > 0) shown.value = tips;
  });
  const lines = shown.value.map(({ text, key }) => (
    <div key={text}>
      {text}
      {key && <b class="for-keys"> Its key is {key}.</b>}
    </div>
  ));
  return (
    <div aria-live="polite">
      {lines.length > 0 && (
        <div class="tip">
          <div>{lines}</div>
        </div>
      )}
    </div>
  );
}
