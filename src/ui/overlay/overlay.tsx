import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import type { DebugSwitches } from '../../app/debug-switches.ts';
import { ControllerTab } from './controller-tab.tsx';
import { Action } from './controls.tsx';
import { LevelTab } from './level-tab.tsx';
import { attempt, message } from './message.ts';
import { useWorkbench, type Workbench } from './workbench.ts';
import './overlay.css';
import { AutoTuneTab } from './auto-tune-tab.tsx';
import { ExploreTab } from './explore/explore-tab.tsx';
import { PresetsTab } from './presets-tab.tsx';
import { Readout, WorldChoice } from './readout.tsx';
import { Transport } from './transport.tsx';
import { TuningTab } from './tuning-tab.tsx';

const TABS = {
  Tuning: TuningTab,
  Explore: ExploreTab,
  'Auto-tune': AutoTuneTab,
  Level: LevelTab,
  Controller: ControllerTab,
  Presets: PresetsTab,
};
type TabName = keyof typeof TABS;

/** Two columns fit from this width, and are the default from the next. */
const ROOM_FOR_TWO = matchMedia('(min-width: 1100px) and (orientation: landscape)');
const AMPLE_WIDTH = 1400;

const tab = signal<TabName>('Tuning');
const roomy = signal(ROOM_FOR_TWO.matches);
const wantsTwo = signal(innerWidth >= AMPLE_WIDTH);
ROOM_FOR_TWO.addEventListener('change', ({ matches }) => {
  roomy.value = matches;
});

/** After a click or a drag the keys go back to the game. Whoever came by keyboard keeps the focus. */
function releaseFocus({ target, type, detail }: MouseEvent): void {
  if (type === 'click' && detail === 0) return;
  const control =
    target instanceof Element ? target.closest<HTMLElement>('button, summary, [type=range], [type=checkbox]') : null;
  control?.blur();
}

function leaveFieldOnEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape' && event.target instanceof HTMLElement) event.target.blur();
}

/** Nothing that the overlay switched on may go on unseen. Only the tuning stays, and the address shows that. */
function switchOff(debug: DebugSwitches, { autoTuner, mapImport }: Workbench): void {
  debug.reset();
  message.value = undefined;
  autoTuner.cancel();
  mapImport.cancel();
}

/** The designer's panel, docked beside or below the game. */
export function Overlay(): VNode {
  const { debug } = useApp();
  const workbench = useWorkbench();
  const { designer } = workbench;
  const { past, future, level } = designer;
  useEffect(() => () => switchOff(debug, workbench), []);
  const [isFileAbove, setFileAbove] = useState(false);
  const two = roomy.value && wantsTwo.value;
  const names = (Object.keys(TABS) as TabName[]).filter((name) => !two || name !== 'Tuning');
  const open = names.includes(tab.value) ? tab.value : two ? 'Level' : names[0];
  const Tab = TABS[open];

  /** A file that is dropped on the game is not the overlay's, and one dropped here is nobody else's. */
  function takeMap(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    setFileAbove(event.type === 'dragover');
    const files = [...event.dataTransfer.files];
    if (event.type !== 'drop' || files.length === 0) return;
    tab.value = 'Level';
    void attempt(() => workbench.mapImport.open(files));
  }

  return (
    <aside
      class={two ? 'overlay overlay-two' : 'overlay'}
      aria-label="Designer’s overlay"
      onPointerUp={releaseFocus}
      onClick={releaseFocus}
      onKeyDown={leaveFieldOnEscape}
      onDragOver={takeMap}
      onDrop={takeMap}
    >
      {isFileAbove && (
        <p class="overlay-drop" onDragLeave={() => setFileAbove(false)}>
          Drop a map with its tilesets, or a level, to prove it and play it
        </p>
      )}
      <header class="overlay-row">
        <h2 class="overlay-grow">Designer</h2>
        <WorldChoice />
        <Action icon="undo" label="Undo" disabled={past.value.length === 0} run={() => designer.undo()} />
        <Action icon="redo" label="Redo" disabled={future.value.length === 0} run={() => designer.redo()} />
        {roomy.value && (
          <Action
            icon="columns"
            label="Keep the tuning beside the other tabs"
            pressed={two}
            run={() => {
              wantsTwo.value = !two;
            }}
          />
        )}
        <Action
          icon="close"
          label="Close the overlay"
          run={() => {
            debug.open.value = false;
          }}
        />
      </header>
      <Readout />
      {level.value && <Transport />}
      <div class="overlay-panes">
        {two && (
          <section class="overlay-pane" aria-label="Tuning">
            <TuningTab />
          </section>
        )}
        <div class="overlay-tabbed">
          <nav aria-label="Overlay tabs">
            {names.map((name) => (
              <Action
                key={name}
                label={name}
                pressed={name === open}
                run={() => {
                  tab.value = name;
                }}
              />
            ))}
          </nav>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a pane with no control in it must still scroll by keyboard. */}
          <section key={open} class="overlay-pane" aria-label={open} tabIndex={0}>
            <Tab />
          </section>
        </div>
      </div>
      <p role="status" class={message.value?.refusal ? 'overlay-message overlay-refusal' : 'overlay-message'}>
        {message.value?.text}
      </p>
    </aside>
  );
}
