import { computed, signal } from '@preact/signals';
import { type Box, clamp, type Point } from '../../core/numbers.ts';

/** In CSS pixels to a tile. */
const SCALE = { least: 6, most: 96, firstLeast: 22, firstMost: 44 };
/** How far past its edges the level can be looked at, in CSS pixels: room for the buttons that grow it. */
const MARGIN = 72;
/** The same above and below, where the board has its own buttons too. */
const TALL_MARGIN = 112;

/** The part of a level that the board shows. */
export class View {
  /** The board's place in the window. */
  readonly frame = signal<Box>({ x: 0, y: 0, width: 800, height: 500 });
  readonly scale = signal(32);
  private readonly wanted = signal<Point>({ x: 0, y: 0 });
  readonly visible = computed((): Box => {
    const scale = this.scale.value;
    const [width, height] = [this.frame.value.width / scale, this.frame.value.height / scale];
    const kept = (middle: number, shown: number, whole: number, margin: number): number => {
      const limits = [shown / 2 - margin / scale, whole - shown / 2 + margin / scale];
      return clamp(middle, Math.min(...limits), Math.max(...limits)) - shown / 2;
    };
    const [wanted, bounds] = [this.wanted.value, this.bounds()];
    return {
      x: kept(wanted.x, width, bounds.width, MARGIN),
      y: kept(wanted.y, height, bounds.height, TALL_MARGIN),
      width,
      height,
    };
  });

  constructor(private readonly bounds: () => Box) {}

  get middle(): Point {
    const { x, y, width, height } = this.visible.value;
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** The point of the level under a point of the window. */
  pointAt({ x, y }: Point): Point {
    const [frame, visible, scale] = [this.frame.value, this.visible.value, this.scale.value];
    return { x: visible.x + (x - frame.x) / scale, y: visible.y + (y - frame.y) / scale };
  }

  lookAt(point: Point): void {
    this.wanted.value = point;
  }

  /** By so many tiles. */
  pan(x: number, y: number): void {
    this.lookAt({ x: this.middle.x + x, y: this.middle.y + y });
  }

  /** Follows the level's contents, when growing has moved them. */
  shift({ x, y }: Point): void {
    this.lookAt({ x: this.wanted.peek().x + x, y: this.wanted.peek().y + y });
  }

  /** `about` keeps its place in the window. */
  zoom(factor: number, about = this.middle): void {
    const { middle } = this;
    const before = this.scale.peek();
    this.scale.value = clamp(before * factor, SCALE.least, SCALE.most);
    const share = before / this.scale.peek();
    this.lookAt({ x: about.x + (middle.x - about.x) * share, y: about.y + (middle.y - about.y) * share });
  }

  /** Pans as little as brings a point well inside. */
  reveal({ x, y }: Point): void {
    const { middle } = this;
    const { width, height } = this.visible.peek();
    const beyond = (far: number, room: number): number => far - clamp(far, -0.36 * room, 0.36 * room);
    this.pan(beyond(x - middle.x, width), beyond(y - middle.y, height));
  }

  showAll(): void {
    const [{ width, height }, frame] = [this.bounds(), this.frame.peek()];
    const scale = 0.86 * Math.min(frame.width / width, frame.height / height);
    this.scale.value = clamp(scale, SCALE.least, SCALE.most);
    this.lookAt({ x: width / 2, y: height / 2 });
  }

  /** At a size to draw at. */
  showStart(start: Point): void {
    const [bounds, frame] = [this.bounds(), this.frame.peek()];
    const whole = Math.min((frame.width - 2 * MARGIN) / bounds.width, frame.height / bounds.height);
    const scale = clamp(
      whole >= SCALE.firstLeast ? whole : frame.height / bounds.height,
      SCALE.firstLeast,
      SCALE.firstMost,
    );
    this.scale.value = scale;
    const inside = (middle: number, shown: number, whole: number): number =>
      shown >= whole ? whole / 2 : clamp(middle, shown / 2, whole - shown / 2);
    const [width, height] = [frame.width / scale, frame.height / scale];
    this.lookAt({ x: inside(start.x, width, bounds.width), y: inside(start.y - height / 5, height, bounds.height) });
  }
}
