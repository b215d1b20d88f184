import type { VNode } from 'preact';
import { createPortal } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { makerOf } from '../../app/maker/maker.ts';
import { SharePanel } from '../sharing/share-panel.tsx';
import { Unkept } from '../sharing/unkept.tsx';
import { toast } from '../toast.tsx';
import { Bar, TitleField } from './bar.tsx';
import { Board } from './board.tsx';
import { Desk, DeskContext, useDesk } from './desk.ts';
import { KeysPanel } from './keys-panel.tsx';
import { listenToDrops, NewPanel } from './new-panel.tsx';
import { Palette, Tools } from './palette.tsx';
import { stageLevel } from './stage.ts';
import { Status } from './status.tsx';
import { secondsOf } from './wording.ts';
import { WorldPanel } from './world-panel.tsx';
import './maker.css';
import './board.css';
import './panels.css';

function Share(): VNode {
  const { maker, panel } = useDesk();
  return (
    <SharePanel shared={maker.draft.value} onClose={() => (panel.value = undefined)}>
      <TitleField />
    </SharePanel>
  );
}

const PANELS = { share: Share, new: NewPanel, world: WorldPanel, keys: KeysPanel };

function whileMounted(start: (task: AbortSignal) => unknown): () => void {
  const task = new AbortController();
  start(task.signal);
  return () => task.abort();
}

/** Another draft is shown from its start, and a level that has grown stays where it was in the window. */
function useViewOfDraft(desk: Desk): void {
  const { id, shift, level } = desk.maker.history.now.value;
  const last = useRef({ id: '', shift });
  useLayoutEffect(() => {
    const before = last.current;
    last.current = { id, shift };
    desk.maker.test.last.value = undefined;
    if (id === before.id) return desk.view.shift({ x: shift.x - before.shift.x, y: shift.y - before.shift.y });
    desk.select();
    desk.panel.value = undefined;
    desk.view.showStart(level.start);
  }, [id, shift.x, shift.y]);
}

export function MakerScreen(): VNode {
  const app = useApp();
  const desk = useMemo(() => new Desk(makerOf(app)), []);
  const { maker } = desk;
  const root = useRef<HTMLDivElement>(null);
  const isShown = app.screen.value === 'maker';
  const [panel, run, { world, seed }] = [desk.panel.value, maker.test.last.value, maker.level.value];
  const OpenPanel = panel && PANELS[panel];

  useViewOfDraft(desk);
  useEffect(() => whileMounted((task) => listenToDrops(app, desk, task)), []);
  useEffect(
    () => whileMounted((task) => isShown && stageLevel(app.ports.renderer, desk, task)),
    [isShown, world, seed],
  );
  useEffect(() => {
    if (isShown && !panel)
      root.current
        ?.querySelector<HTMLElement>('.maker-surface')
        ?.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  }, [isShown, panel]);
  useEffect(() => void (run?.isWon && toast(`You reached the flag in ${secondsOf(run.inputs)}`)), [run?.inputs]);

  const isTesting = app.screen.value === 'playing' && maker.test.isTest(app.round.value);
  const wayBack = (
    <button type="button" class="maker-return" onClick={() => app.leaveRound()}>
      Back to the maker <kbd>Esc</kbd>
    </button>
  );
  return (
    <DeskContext.Provider value={desk}>
      <div class="maker" ref={root} inert={panel !== undefined}>
        <Bar />
        <Tools />
        <Palette />
        <Board />
        <Status />
        <Unkept />
      </div>
      {OpenPanel && <OpenPanel />}
      {isTesting && createPortal(wayBack, document.getElementById('app') as HTMLElement)}
    </DeskContext.Provider>
  );
}
