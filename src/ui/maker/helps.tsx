import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Help } from '../../app/maker/jobs.ts';
import { DIFFICULTIES } from '../../core/games/platformer/measure/wording.ts';
import { contains } from '../../core/games/platformer/pieces/contact.ts';
import type { Box } from '../../core/numbers.ts';
import { toast } from '../toast.tsx';
import { useDesk } from './desk.ts';

const DONE: Readonly<Record<Help['name'], string>> = {
  fill: 'Filled in',
  fix: 'Fixed',
  easier: 'Made easier',
  harder: 'Made harder',
};

function HelpButton({ name, label, onClick }: { name: Help['name']; label: string; onClick(): void }): VNode {
  const isWorking = useDesk().maker.assist.working.value === name;
  return (
    <button type="button" class={`maker-help ${name}`} aria-busy={isWorking} onClick={onClick}>
      {label}
    </button>
  );
}

export function Fill({ box }: { readonly box: Box }): VNode {
  const { maker, fillStep } = useDesk();
  const fill = (): unknown => maker.assist.fill(box, (fillStep.peek() + 0.5) / DIFFICULTIES.length);
  return (
    <>
      <HelpButton name="fill" label={maker.assist.hasFilled(box) ? 'Again' : 'Fill this in'} onClick={fill} />
      <select
        aria-label="Difficulty of the filling"
        value={fillStep.value}
        onChange={({ currentTarget }) => (fillStep.value = currentTarget.selectedIndex)}
      >
        {DIFFICULTIES.map((name, step) => (
          <option key={name} value={step}>
            {name}
          </option>
        ))}
      </select>
    </>
  );
}

/** Fix it where there is something to fix, and Easier and Harder where there is a way. They act on the selection, if any. */
export function Helps(): VNode {
  const { maker, box, thing, view } = useDesk();
  const { assist } = maker;
  const { stop, traps } = maker.answers.review.value;
  const outcome = assist.outcome.value;
  useEffect(() => {
    const first = outcome?.changes[0];
    if (!first) return;
    toast(DONE[outcome.help.name]);
    if (!outcome.changes.some((tile) => contains(view.visible.peek(), tile))) view.lookAt(first);
  }, [outcome?.changes]);
  const button = (name: 'fix' | 'easier' | 'harder', label: string): VNode => (
    <HelpButton
      {...{ name, label }}
      onClick={() => {
        thing.value = undefined;
        void assist.run({ name, box: box.peek() });
      }}
    />
  );
  return (
    <div class="maker-helps">
      {(stop || traps.length > 0) && button('fix', 'Fix it')}
      {!stop && button('easier', 'Easier')}
      {!stop && button('harder', 'Harder')}
    </div>
  );
}
