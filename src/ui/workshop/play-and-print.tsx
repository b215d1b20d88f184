import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { App } from '../../app/app.ts';
import { useApp } from '../../app/context.ts';
import { readyLevel } from '../../app/level-supply.ts';
import { thenHome, UNCOUNTED } from '../../app/policy.ts';
import { lanternLevelIn } from '../../core/games/lantern/generate.ts';
import type { Maze } from '../../core/maze/maze.ts';
import { toSquareMaze } from '../../core/maze/shaped-maze.ts';
import { pauseAt } from './carving.ts';
import { exporters } from './downloads.tsx';
import { startTracing } from './playing.ts';
import { showsSolution } from './shown-maze.ts';
import { shown } from './workbench.ts';

const MOST_LANTERN_CELLS = 20_000;

/** Whether by our button or the browser's, printing the Workshop prints the maze alone. */
function printTheMaze({ screen }: App): () => void {
  const paper = Object.assign(document.createElement('div'), { className: 'workshop-paper' });
  const listening = new AbortController();
  const lay = (): void => {
    if (screen.value !== 'workshop') return;
    paper.innerHTML = exporters.svg(shown.value.maze, { solution: showsSolution.value });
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

function playByLantern(app: App, maze: Maze, button: HTMLElement): Promise<void> {
  pauseAt(Infinity);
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
  useEffect(() => printTheMaze(app), []);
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
          onClick={({ currentTarget }) => (squares ? playByLantern(app, squares, currentTarget) : startTracing())}
        >
          Play
        </button>
        {squares && (
          <button type="button" disabled={!hasWay} onClick={startTracing}>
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
