import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { Action, Choice } from './controls.tsx';

const SPEEDS = ['1', '0.5', '0.25', '0.1'];

const toggle = (flag: Signal<boolean>) => (): void => {
  flag.value = !flag.value;
};

/** Pause, single step and slow motion, and what the scene draws on top of the game. */
export function Transport(): VNode {
  const { debug, round } = useApp();
  function step(): void {
    debug.frozen.value = true;
    round.value?.singleStep();
  }
  const frozen = debug.frozen.value;
  return (
    <div class="overlay-row overlay-transport">
      <Action icon={frozen ? 'play' : 'pause'} label="Freeze" pressed={frozen} run={toggle(debug.frozen)} />
      <Action icon="step" label="Single step" run={step} />
      <Choice
        label="Speed"
        value={String(debug.timeScale.value)}
        options={SPEEDS}
        nameOf={(speed) => `${speed}×`}
        set={(speed) => {
          debug.timeScale.value = Number(speed);
        }}
      />
      <span class="overlay-grow" />
      {round.value?.rules.isMeasured && (
        <Action label="Hard spots" pressed={debug.hardSpots.value} run={toggle(debug.hardSpots)} />
      )}
      <Action label="Route" pressed={debug.route.value} run={toggle(debug.route)} />
      <Action label="Hit boxes" pressed={debug.hitBoxes.value} run={toggle(debug.hitBoxes)} />
    </div>
  );
}
