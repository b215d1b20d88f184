import { type Bindings, type Direction, isDirection, meaningOf } from '../../app/input/actions.ts';
import { Grid } from '../../core/maze/grid.ts';
import type { Point } from '../../core/numbers.ts';
import { COMMON_SOUNDS } from '../../scenes/sound/sounds.ts';
import { playSound } from '../../scenes/sound/synth.ts';
import type { End } from './opened-file.ts';
import { steered } from './tracing.ts';
import type { WorkshopState } from './workshop-state.ts';

const VECTORS: Readonly<Record<Direction, Point>> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};
/** Where passages run aslant, a key waits this long for a second one to make a diagonal with it. */
const CHORD_MS = 45;
const SEARCH_STEP = 0.25;

/** To the next cell that can take it, through any walls. */
function nudge(workshop: WorkshopState, end: End, direction: Point): void {
  const { board } = workshop.shown.value;
  const from = board.centre(board[end]);
  for (let far = 2 * SEARCH_STEP; far < board.bounds.width + board.bounds.height; far += SEARCH_STEP) {
    const cell = board.cellAt({ x: from.x + far * direction.x, y: from.y + far * direction.y });
    if (cell !== undefined && cell !== board[end] && workshop.moveEnd(end, cell)) return;
  }
}

function step({ shown, tracer }: WorkshopState, direction: Point, isRepeat: boolean): void {
  const before = tracer.trace.value ?? tracer.start();
  const after = steered(shown.value, before, direction);
  if (after === before && !isRepeat && !tracer.solved.value) playSound(COMMON_SOUNDS.bump);
  tracer.advanceTo(after);
}

/** The player's own keys trace the maze, or move one of its ends, while the board has the focus. */
export function listenToBoardKeys(
  workshop: WorkshopState,
  element: HTMLElement,
  bindings: () => Bindings,
  signal: AbortSignal,
): void {
  const { shown, movingEnd, tracer } = workshop;
  const held = new Set<Direction>();
  let waiting: ReturnType<typeof setTimeout> | undefined;

  const go = (isRepeat = false): void => {
    clearTimeout(waiting);
    waiting = undefined;
    const vectors = [...held].slice(shown.value.board.cells instanceof Grid ? -1 : -2).map((key) => VECTORS[key]);
    const direction = vectors.reduce((sum, { x, y }) => ({ x: sum.x + x, y: sum.y + y }), { x: 0, y: 0 });
    if (direction.x !== 0 || direction.y !== 0) step(workshop, direction, isRepeat);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const action = meaningOf(event.code, bindings())?.action;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (
      (action === 'pause' && tracer.trace.value) ||
      (movingEnd.value && (action === 'pause' || action === 'act' || event.key === 'Enter'))
    ) {
      event.preventDefault();
      movingEnd.value = undefined;
      tracer.stop();
    }
    if (!action || !isDirection(action)) return;

    event.preventDefault();
    held.add(action);
    if (movingEnd.value) nudge(workshop, movingEnd.value, VECTORS[action]);
    else if (event.repeat || waiting || shown.value.board.cells instanceof Grid) go(event.repeat);
    else waiting = setTimeout(go, CHORD_MS);
  };
  const onKeyUp = ({ code }: KeyboardEvent): void => {
    const action = meaningOf(code, bindings())?.action;
    if (waiting) go();
    if (action && isDirection(action)) held.delete(action);
  };
  element.addEventListener('keydown', onKeyDown, { signal });
  element.addEventListener('keyup', onKeyUp, { signal });
  element.addEventListener('blur', () => held.clear(), { signal });
}
