import { useSignal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { artUrl } from '../../scenes/art.ts';
import { carveAnew, pauseAt, run, running, step, stepCount, wallsNow } from './carving.ts';
import { paint } from './paint.ts';
import { showsWay, specimen } from './state.ts';

function Picture(): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSignal({ width: 0, height: 0 });
  const hero = useSignal<HTMLImageElement | undefined>(undefined);

  useEffect(() => {
    const image = Object.assign(new Image(), { src: artUrl('hero/whole') });
    image.onload = () => {
      hero.value = image;
    };
    const observer = new ResizeObserver(([{ contentRect }]) => {
      size.value = { width: contentRect.width, height: contentRect.height };
    });
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useSignalEffect(() => {
    const [width, height] = [size.value.width, size.value.height].map((length) =>
      Math.round(length * devicePixelRatio),
    );
    // This asks for drawing in software, which suits a path of thousands of strokes and has no context to lose.
    const pen = canvas.current?.getContext('2d', { willReadFrequently: true });
    if (!pen || width === 0 || height === 0) return;
    if (pen.canvas.width !== width || pen.canvas.height !== height) Object.assign(pen.canvas, { width, height });
    paint(pen, devicePixelRatio, {
      specimen: specimen.value,
      ...wallsNow(),
      showsWay: showsWay.value,
      hero: hero.value,
    });
  });

  return (
    <div class="workshop-picture" role="img" aria-label={`The maze: ${specimen.value.title}`}>
      <canvas ref={canvas} />
    </div>
  );
}

function Transport(): VNode {
  const toggle = (): void => (running.value ? pauseAt() : run(step.value % stepCount.value, 'slow'));
  return (
    <>
      <button type="button" onClick={toggle}>
        {running.value ? 'Pause' : 'Watch'}
      </button>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${step.value} of ${stepCount.value}`}
        max={stepCount.value}
        value={step.value}
        onInput={({ currentTarget }) => pauseAt(currentTarget.valueAsNumber)}
      />
    </>
  );
}

/** The maze, and the controls that move through its carving. */
export function Board(): VNode {
  const shown = specimen.value;
  const board = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    carveAnew();
    // On a phone, the button that opens a file is a screen below.
    if (!shown.carving) board.current?.scrollIntoView({ block: 'nearest' });
    return () => pauseAt();
  }, [shown]);

  function showWay(shows: boolean): void {
    showsWay.value = shows;
    if (shows) pauseAt(Infinity);
  }

  return (
    <section class="sheet workshop-board" aria-label="The maze" ref={board}>
      <Picture />
      <div class="workshop-transport">
        {shown.carving ? <Transport /> : <p>{shown.title}</p>}
        <label>
          <input
            type="checkbox"
            checked={showsWay.value}
            onChange={({ currentTarget }) => showWay(currentTarget.checked)}
          />
          Solution
        </label>
      </div>
    </section>
  );
}
