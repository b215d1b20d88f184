import { clamp, type Point } from '../../core/numbers.ts';
import { dragged, takenBackTo } from './tracing.ts';
import { pointInMaze, type View, viewOf } from './view.ts';
import type { WorkshopState } from './workshop-state.ts';

/** A finger hides about this much, so it may stray as far and still be followed. */
const FINGER_PIXELS = 36;
const REACH = { least: 2, most: 8 };

/** A finger or the mouse traces the maze, or puts one of its ends in a cell. */
export function listenToBoardPointer(workshop: WorkshopState, element: HTMLElement, signal: AbortSignal): void {
  const { shown, movingEnd, tracer } = workshop;
  const { trace, solved } = tracer;
  let last: Point | undefined;
  const view = (): View => viewOf(shown.value.board.bounds, element.getBoundingClientRect());
  const pointOf = ({ clientX, clientY }: PointerEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return pointInMaze(view(), { x: clientX - left, y: clientY - top });
  };
  const isOnHero = (point: Point): boolean => {
    const { board } = shown.value;
    const { x, y } = board.centre(board.start);
    return Math.hypot(point.x - x, point.y - y) <= Math.max(0.7, FINGER_PIXELS / view().scale);
  };
  const drag = (to: Point): void => {
    const reach = clamp(Math.round(FINGER_PIXELS / view().scale), REACH.least, REACH.most);
    if (trace.value && last) tracer.advanceTo(dragged(shown.value, trace.value, last, to, reach));
    last = to;
  };

  const onDown = (event: PointerEvent): void => {
    if (!event.isPrimary || event.button !== 0 || solved.value) return;
    const point = pointOf(event);
    const cell = shown.value.board.cellAt(point);
    if (movingEnd.value) {
      if (cell !== undefined && workshop.moveEnd(movingEnd.value, cell)) movingEnd.value = undefined;
      return;
    }
    if (!trace.value && !isOnHero(point)) return;
    const soFar = trace.value ?? tracer.start();
    // A finger that goes on from the tip covers the last few cells of the line.
    if (cell !== undefined && !soFar.line.slice(-REACH.least - 1).includes(cell))
      tracer.advanceTo(takenBackTo(soFar, cell));
    element.setPointerCapture(event.pointerId);
    last = point;
    drag(point);
  };
  const onLift = (): void => {
    last = undefined;
  };
  element.addEventListener('pointerdown', onDown, { signal });
  element.addEventListener('pointermove', (event) => last && event.isPrimary && drag(pointOf(event)), { signal });
  element.addEventListener('pointerup', onLift, { signal });
  element.addEventListener('pointercancel', onLift, { signal });
  // A finger that did not come down to trace still scrolls the page.
  element.addEventListener('touchmove', (event) => last && event.preventDefault(), { signal, passive: false });
}
