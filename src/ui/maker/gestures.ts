import type { Handle } from '../../core/games/platformer/maker/handles.ts';
import { boxBetween, eraseTiles, paint, tileOf, tilesOfLine } from '../../core/games/platformer/maker/paint.ts';
import { moveThing, place } from '../../core/games/platformer/maker/place.ts';
import { clear, lift, paste, within } from '../../core/games/platformer/maker/selection.ts';
import { centreOf, itemOf, type Thing, thingAt, withThing } from '../../core/games/platformer/maker/things.ts';
import { contains } from '../../core/games/platformer/pieces/contact.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import { type Box, clamp, type Point, samePoint, tilesIn } from '../../core/numbers.ts';
import { toast } from '../toast.tsx';
import { playFrom } from './commands.ts';
import type { Desk, Tool } from './desk.ts';
import type { Item } from './items.ts';

/** How near a handle a press takes it, in CSS pixels, and in tiles at most. */
const GRIP = { pixels: 22, tiles: 0.6 };

/** What a press does, given each tile that it is dragged to, from its first. */
interface Drag {
  to(tile: Point): Format3Level | undefined;
  end?(): void;
}

/** From a press to its release, by mouse, finger or keys. However long, it is one step to undo. */
export interface Gesture {
  move(at: Point): void;
  end(): void;
  cancel(): void;
}

/** Applies a change to each tile that is passed. */
function stroke(from: Point, change: (passed: Point[]) => Format3Level): Drag {
  const passed = [from];
  return {
    to(tile) {
      passed.push(...tilesOfLine(passed[passed.length - 1], tile).slice(1));
      return change(passed);
    },
  };
}

function dragThing(desk: Desk, level: Format3Level, thing: Thing, from: Point): Drag {
  const centre = tileOf(centreOf(itemOf(level, thing)));
  desk.select(thing);
  return {
    to: (tile) =>
      samePoint(tile, from)
        ? level
        : moveThing(level, thing, { x: centre.x + tile.x - from.x, y: Math.max(0, centre.y + tile.y - from.y) })?.level,
  };
}

function dragBox(desk: Desk, level: Format3Level, box: Box, from: Point): Drag {
  const { rest, clip } = desk.floating?.level === level ? desk.floating : lift(level, box);
  return {
    to(tile) {
      const x = clamp(box.x + tile.x - from.x, 0, Math.max(0, level.tiles[0].length - box.width));
      const y = clamp(box.y + tile.y - from.y, 0, Math.max(0, level.tiles.length - box.height));
      desk.select({ ...box, x, y });
      return samePoint({ x, y }, box) ? level : paste(rest, clip, { x, y });
    },
    end: () => Object.assign(desk, { floating: { rest, clip, level: desk.maker.level.peek() } }),
  };
}

function dragOutBox(desk: Desk, level: Format3Level, from: Point): Drag {
  desk.floating = undefined;
  return { to: (tile) => void desk.select(samePoint(tile, from) ? undefined : within(level, boxBetween(from, tile))) };
}

function placing(desk: Desk, level: Format3Level, { what, fields, name }: Extract<Item, { what: unknown }>): Drag {
  let isPlaced = false;
  return {
    to(tile) {
      const placement = place(level, what, tile, fields);
      if (placement) desk.select(placement.thing);
      isPlaced ||= placement !== undefined;
      return placement?.level;
    },
    end: () => isPlaced || toast(`${name}: no place for it there`),
  };
}

/** One that begins on a thing takes only things, so that the ground under them is safe. */
function erasing(level: Format3Level, at: Point): Drag {
  const from = tileOf(at);
  const withoutAt = (each: Format3Level, point: Point): Format3Level => {
    const thing = thingAt(each, point);
    return thing ? withThing(each, thing) : each;
  };
  const withoutThings = (first: Format3Level, tiles: readonly Point[]): Format3Level =>
    tiles.reduce((each, { x, y }) => withoutAt(each, { x: x + 0.5, y: y + 0.5 }), first);
  const list = thingAt(level, at)?.list;
  if (list && list !== 'start' && list !== 'goal')
    return stroke(from, (passed) =>
      withoutThings(
        withoutAt(level, at),
        passed.filter((tile) => !samePoint(tile, from)),
      ),
    );
  return stroke(from, (passed) => eraseTiles(withoutThings(level, passed), passed));
}

export function handleAt({ handles, view }: Desk, at: Point): Handle | undefined {
  const reach = Math.min(GRIP.tiles, GRIP.pixels / view.scale.peek());
  return handles.peek().find(({ x, y }) => Math.hypot(x - at.x, y - at.y) < reach);
}

/** What a press would pick up. While drawing, coins are drawn over like tiles. */
export function thingToGrab(desk: Desk, at: Point, tool = desk.tool.peek()): Thing | undefined {
  const thing = thingAt(desk.maker.level.peek(), at);
  return tool === 'select' || (tool === 'draw' && thing?.list !== 'coins') ? thing : undefined;
}

function dragFrom(desk: Desk, at: Point, tool: Tool, isBoxed: boolean): Drag {
  const [level, item, box, selected] = [desk.maker.level.peek(), desk.item.peek(), desk.box.peek(), desk.thing.peek()];
  const from = tileOf(at);
  if (desk.isChoosingStart.peek()) return { to: () => undefined, end: () => playFrom(desk, desk.pointer.peek() ?? at) };
  const handle = tool === 'erase' ? undefined : handleAt(desk, at);
  if (handle && selected) {
    let hasMoved = false;
    return {
      to(tile) {
        hasMoved ||= !samePoint(tile, from);
        return hasMoved ? withThing(level, selected, handle.to(tile)) : level;
      },
    };
  }
  if (tool === 'select' && box && contains(box, at)) return dragBox(desk, level, box, from);
  const thing = isBoxed ? undefined : thingToGrab(desk, at, tool);
  if (thing) return dragThing(desk, level, thing, from);

  desk.select();
  const boxTo = (tile: Point): Box => boxBetween(from, tile);
  if (tool === 'select') return dragOutBox(desk, level, from);
  if (tool === 'erase') return isBoxed ? { to: (tile) => clear(level, boxTo(tile)) } : erasing(level, at);
  if ('tile' in item) {
    if (isBoxed || tool === 'rectangle') return { to: (tile) => paint(level, tilesIn(boxTo(tile)), item.tile) };
    return stroke(from, (passed) => paint(level, passed, item.tile));
  }
  if (item.what === 'coin')
    return stroke(from, (passed) => passed.reduce((each, tile) => place(each, 'coin', tile)?.level ?? each, level));
  return placing(desk, level, item);
}

/** With `isBoxed` a brush or the eraser drags out a rectangle. */
export function press(desk: Desk, at: Point, { tool = desk.tool.peek(), isBoxed = false } = {}): Gesture {
  const { maker } = desk;
  const selection = desk.thing.peek() ?? desk.box.peek();
  const drag = dragFrom(desk, at, tool, isBoxed);
  let last: Point | undefined;
  function move(to: Point): void {
    const tile = tileOf(to);
    desk.pointer.value = to;
    if (last && samePoint(last, tile)) return;
    last = tile;
    maker.stroke.value = drag.to(tile) ?? maker.shown.peek();
  }
  move(at);
  return {
    move,
    end() {
      maker.change(maker.shown.peek());
      drag.end?.();
    },
    cancel() {
      desk.select(selection);
      maker.stroke.value = undefined;
    },
  };
}
