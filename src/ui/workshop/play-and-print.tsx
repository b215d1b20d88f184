import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { App } from '../../app/app.ts';
import { useApp } from '../../app/context.ts';
import { readyLevel } from '../../app/level-supply.ts';
import { thenHome, UNCOUNTED } from '../../app/policy.ts';
import { lanternLevelIn } from '../../core/games/lantern/generate.ts';
import { mazeToSvg } from '../../core/maze/drawing/export.ts';
import type { Maze } from '../../core/maze/maze.ts';
import { toSquareMaze } from '../../core/maze/shaped-maze.ts';
import { useWorkshop, type WorkshopState } from './workshop-state.ts';

const MOST_LANTERN_CELLS = 20_000;

/** Whether by our button or the browser's, printing the Workshop prints the maze alone. */
function printTheMaze({ screen }: App, { shown, showsSolution }: WorkshopState): () => void {
  const paper = Object.assign(document.createElement('div'), { className: 'workshop-paper' });
  const listening = new AbortController();
  const lay = (): void => {
    if (screen.value !== 'workshop') return;
    paper.innerHTML = mazeToSvg(shown.value.maze, { title: shown.value.title, solution: showsSolution.value });
    document.body.append(paper);
  };
  addEventListener('beforeprint', lay, { signal: listening.signal });
  addEventListener('afterprint', () => paper.remove(), { signal: listening.signal });
  return () => listening.abort();
}

/** A sandboxed frame ignores the call, and tells nobody. */
function askToPrint({ notices }: App): void {
  const listening = new AbortController();
  addEventListener('beforeprint', () => listening.abort(), { signal: listening.signal });
  print();
  if (!listening.signal.aborted && window !== window.top) {
    notices.add('This frame lacks “allow-modals”, which printing needs. Download the PDF or the SVG instead.');
  }
  listening.abort();
}

function playByLantern(app: App, { carving, shown }: WorkshopState, maze: Maze, button: HTMLElement): Promise<void> {
  carving.pauseAt(Infinity);
  const level = lanternLevelIn(maze, shown.value.name);
  return app.startRound(readyLevel(level), {
    kind: 'play',
    uncounted: UNCOUNTED.workshop,
    teach: !app.save.isTaught(level.game),
    ...thenHome(app, () => requestAnimationFrame(() => button.focus())),
  });
}

export function PlayAndPrint(): VNode {
  const app = useApp();
  const workshop = useWorkshop();
  const { shown, tracer } = workshop;
  useEffect(() => printTheMaze(app, workshop), []);
  const { maze, board, rating } = shown.value;
  const squares = board.bounds.width * board.bounds.height <= MOST_LANTERN_CELLS ? toSquareMaze(maze) : undefined;
  const hasWay = Boolean(rating.shortest);
  const obstacle = rating.shortest === 0 ? 'This maze starts at its goal.' : 'A maze needs a way through to be played.';
  return (
    <>
      <div class="buttons workshop-even">
        <button
          type="button"
          class="primary"
          disabled={!hasWay}
          onClick={({ currentTarget }) =>
            squares ? playByLantern(app, workshop, squares, currentTarget) : tracer.start()
          }
        >
          Play
        </button>
        {squares && (
          <button type="button" disabled={!hasWay} onClick={() => tracer.start()}>
            Trace
          </button>
        )}
        <button type="button" onClick={() => askToPrint(app)}>
          Print
        </button>
      </div>
      {!hasWay && <p class="note">{obstacle}</p>}
      {hasWay && squares && <p class="note">Play it by lantern light, or trace it in full view.</p>}
    </>
  );
}
