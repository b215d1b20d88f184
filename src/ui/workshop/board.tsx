import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { withDefaults } from '../../app/input/actions.ts';
import { BoardBar } from './board-bar.tsx';
import { listenToBoardKeys } from './board-keys.ts';
import { listenToBoardPointer } from './board-pointer.ts';
import { ChooseReading } from './choose-reading.tsx';
import { MazeCanvas } from './maze-canvas.tsx';
import type { Marks } from './paint-marks.ts';
import type { Scene } from './paint-maze.ts';
import { useWorkshop } from './workshop-state.ts';

/** The maze, to watch, to play, and to move the ends of. */
export function Board(): VNode {
  const { save } = useApp();
  const workshop = useWorkshop();
  const { shown, opened, undecided, movingEnd, showsSolution, busyWith, carving, tracer } = workshop;
  const solution = useComputed(() => (showsSolution.value && shown.value.board.shortestPath()) || undefined);
  const scene = (): Scene => ({ figure: shown.value, carving: carving.now(), isTinted: !tracer.isOn.value });
  const marks = (): Marks => ({
    solution: solution.value,
    trace: tracer.trace.value,
    heroAt: tracer.heroAt.value,
    movingEnd: movingEnd.value,
  });
  const [sheet, picture] = [useRef<HTMLElement>(null), useRef<HTMLDivElement>(null)];
  // On a phone, the controls that lead here are a screen below.
  const bringIntoView = (): void => sheet.current?.scrollIntoView({ block: 'nearest' });

  useEffect(() => {
    const listening = new AbortController();
    if (picture.current) {
      listenToBoardKeys(workshop, picture.current, () => withDefaults(save.settings.value.keys), listening.signal);
      listenToBoardPointer(workshop, picture.current, listening.signal);
    }
    return () => listening.abort();
  }, []);

  useLayoutEffect(() => {
    if (!tracer.isOn.value) carving.restart();
  }, [shown.value]);
  useEffect(() => () => carving.pauseAt(), []);

  const isTyping = document.activeElement instanceof HTMLTextAreaElement;
  useLayoutEffect(() => {
    if ((opened || undecided.value) && !isTyping) bringIntoView();
  }, [opened?.contents, undecided.value]);

  const isInUse = tracer.isOn.value || movingEnd.value !== undefined;
  useLayoutEffect(() => {
    if (!isInUse) return;
    picture.current?.focus({ preventScroll: true });
    bringIntoView();
  }, [isInUse, movingEnd.value]);

  return (
    <section class="sheet workshop-board" aria-label="The maze" ref={sheet}>
      <div
        class={isInUse ? 'workshop-picture in-use' : 'workshop-picture'}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it is played with the arrow keys.
        tabIndex={0}
        aria-label={`The maze: ${shown.value.title}. Trace it with the arrow keys.`}
        ref={picture}
        inert={undecided.value !== undefined}
      >
        <MazeCanvas scene={scene} marks={marks} />
      </div>
      <BoardBar refocus={() => picture.current?.focus({ preventScroll: true })} />
      <p class="workshop-busy" aria-live="polite">
        {busyWith.value}
      </p>
      {undecided.value && <ChooseReading {...undecided.value} takesFocus={!isTyping} />}
    </section>
  );
}
