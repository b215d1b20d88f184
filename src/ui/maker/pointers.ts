import { clamp, type Point } from '../../core/numbers.ts';
import type { Desk } from './desk.ts';
import { type Gesture, press } from './gestures.ts';

/** A drag this near the board's edge, in CSS pixels, carries the view along at up to this many a second. */
const EDGE = { pixels: 28, speed: 700 };
const WHEEL_LINE_PIXELS = 32;

const placeOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** The middle of the fingers, and how far apart they are. */
type Grip = Point & { readonly spread: number };

function gripOf(points: readonly Point[]): Grip {
  const [a, b = a] = points;
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) || 1 };
}

/** One pointer uses the tool, and its right button erases. Two fingers, the middle button and the wheel move the view. */
export function listenToPointers(desk: Desk, board: HTMLElement, signal: AbortSignal): void {
  const { view } = desk;
  const down = new Map<number, Point>();
  let gesture: Gesture | undefined;
  let lastFrame = 0;
  let first: Point;
  /** The point of the level between the fingers, and the scale for each pixel between them. Each move starts from these. */
  let held = { x: 0, y: 0, scalePerSpread: 1 };

  function carryView(time: number): void {
    const [at] = down.values();
    if (!gesture || !at) return;
    const { x, y, width, height } = view.frame.peek();
    const push = (place: number, size: number): number =>
      clamp((place - clamp(place, EDGE.pixels, size - EDGE.pixels)) / EDGE.pixels, -1, 1);
    const tiles = (EDGE.speed * clamp(time - lastFrame, 0, 50)) / 1000 / view.scale.peek();
    const [across, upright] = [push(at.x - x, width), push(at.y - y, height)];
    // A stroke along an edge is not a push against it.
    const isPushed = (way: number, travel: number): number => (way * travel > EDGE.pixels ? way * tiles : 0);
    if (across || upright) {
      view.pan(isPushed(across, at.x - first.x), isPushed(upright, at.y - first.y));
      gesture.move(view.pointAt(at));
    }
    lastFrame = time;
    requestAnimationFrame(carryView);
  }

  function takeGrip(): void {
    if (down.size === 0) return;
    const grip = gripOf([...down.values()]);
    held = { ...view.pointAt(grip), scalePerSpread: view.scale.peek() / grip.spread };
  }

  function onDown(event: PointerEvent): void {
    board.setPointerCapture(event.pointerId);
    board.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    first = placeOf(event);
    down.set(event.pointerId, first);
    takeGrip();
    gesture?.cancel();
    gesture = undefined;
    if (down.size > 1 || event.button === 1 || (desk.tool.peek() === 'pan' && !desk.isChoosingStart.peek())) return;
    const tool = event.button === 2 ? 'erase' : undefined;
    gesture = press(desk, view.pointAt(first), { tool, isBoxed: event.shiftKey });
    requestAnimationFrame(carryView);
  }

  function moveView(): void {
    const grip = gripOf([...down.values()]);
    if (down.size > 1) view.zoom((held.scalePerSpread * grip.spread) / view.scale.peek());
    const under = view.pointAt(grip);
    view.pan(held.x - under.x, held.y - under.y);
  }

  function onMove(event: PointerEvent): void {
    const at = placeOf(event);
    const isDown = down.has(event.pointerId);
    if (isDown) down.set(event.pointerId, at);
    if (gesture) gesture.move(view.pointAt(at));
    else if (isDown) moveView();
    else desk.pointer.value = view.pointAt(at);
  }

  function onUp(event: PointerEvent): void {
    if (!down.delete(event.pointerId)) return;
    takeGrip();
    if (event.type === 'pointerup') gesture?.end();
    else gesture?.cancel();
    gesture = undefined;
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const [x, y] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? WHEEL_LINE_PIXELS : 1));
    const scale = view.scale.peek();
    const fitsUpright = view.visible.peek().height >= desk.maker.level.peek().tiles.length - 1;
    if (event.ctrlKey || event.metaKey) view.zoom(2 ** (-clamp(y, -40, 40) / 120), view.pointAt(placeOf(event)));
    else if (event.shiftKey || fitsUpright) view.pan((x || y) / scale, 0);
    else view.pan(x / scale, y / scale);
    desk.pointer.value = view.pointAt(placeOf(event));
  }

  function onLeave({ pointerType }: PointerEvent): void {
    if (pointerType === 'mouse') desk.pointer.value = undefined;
  }

  board.addEventListener('pointerdown', onDown, { signal });
  board.addEventListener('pointermove', onMove, { signal });
  board.addEventListener('pointerup', onUp, { signal });
  board.addEventListener('pointercancel', onUp, { signal });
  board.addEventListener('pointerleave', onLeave, { signal });
  board.addEventListener('wheel', onWheel, { signal, passive: false });
  board.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
}
