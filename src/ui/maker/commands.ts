import { batch } from '@preact/signals';
import { boundsOf } from '../../core/games/platformer/maker/draft.ts';
import { fitted } from '../../core/games/platformer/maker/fit.ts';
import { tileOf } from '../../core/games/platformer/maker/paint.ts';
import type { Edge } from '../../core/games/platformer/maker/resize.ts';
import { type Clip, clear, copy, paste, within } from '../../core/games/platformer/maker/selection.ts';
import { itemOf, withThing } from '../../core/games/platformer/maker/things.ts';
import { clamp, type Point } from '../../core/numbers.ts';
import { toast } from '../toast.tsx';
import type { Desk } from './desk.ts';

// What both a key and a button do.

export function playFrom(desk: Desk, at: Point): void {
  const level = desk.maker.level.peek();
  const tile = tileOf(at);
  // Over a gap, the nearest ground is what was meant.
  const starts = [0, -1, 1, -2, 2, -3, 3].map((by) => fitted(level, 'start', level.start, { ...tile, x: tile.x + by }));
  const start = starts.find(Boolean);
  desk.isChoosingStart.value = !start;
  if (start) void desk.maker.play(start);
  else toast('Point at some ground to start on');
}

export function deleteSelection(desk: Desk): void {
  const { maker } = desk;
  const [level, thing, box] = [maker.level.peek(), desk.thing.peek(), desk.box.peek()];
  batch(() => {
    if (box) return maker.change(desk.floating?.level === level ? desk.floating.rest : clear(level, box));
    desk.select();
    if (thing) maker.change(withThing(level, thing));
  });
}

export function copySelection(desk: Desk): void {
  const [level, thing, box] = [desk.maker.level.peek(), desk.thing.peek(), desk.box.peek()];
  const part = box && within(level, box);
  if (part) desk.clipboard.value = copy(level, part);
  else if (!thing || thing.list === 'start' || thing.list === 'goal') return;
  else
    desk.clipboard.value = { tiles: [], pieces: [], coins: [], checkpoints: [], [thing.list]: [itemOf(level, thing)] };
  toast('Copied');
}

export function cutSelection(desk: Desk): void {
  copySelection(desk);
  deleteSelection(desk);
}

/** A thing that was copied alone comes down on the ground, as a new one does. */
function pasteThing(desk: Desk, clip: Clip, tile: Point): void {
  const level = desk.maker.level.peek();
  const list = clip.pieces.length > 0 ? 'pieces' : clip.coins.length > 0 ? 'coins' : 'checkpoints';
  const item = fitted(level, list, clip[list][0], tile);
  const pasted = item && paste(level, { ...clip, tiles: [''], [list]: [item] }, { x: 0, y: 0 });
  if (pasted && pasted[list].length > level[list].length) {
    desk.maker.change(pasted);
    desk.select({ list, index: level[list].length });
  } else toast('No place for it there');
}

/** With its middle at a point. It then floats, to be dragged to its place. */
function pastePart(desk: Desk, clip: Clip, at: Point): void {
  const level = desk.maker.level.peek();
  const [{ width, height }, bounds] = [boundsOf(clip), boundsOf(level)];
  const x = clamp(Math.floor(at.x) - (width >> 1), 0, Math.max(0, bounds.width - width));
  const y = clamp(Math.floor(at.y) - (height >> 1), 0, Math.max(0, bounds.height - height));
  desk.maker.change(paste(level, clip, { x, y }));
  desk.take('select');
  desk.select({ x, y, width, height });
  desk.floating = { rest: level, clip, level: desk.maker.level.peek() };
}

export function pasteClipboard(desk: Desk, at = desk.view.middle): void {
  const clip = desk.clipboard.peek();
  if (clip) (clip.tiles.length === 0 ? pasteThing : pastePart)(desk, clip, tileOf(at));
}

export function resize(desk: Desk, edge: Edge, way: 1 | -1): void {
  desk.select();
  const tiles = edge === 'left' || edge === 'right' ? 10 : 5;
  if (!desk.maker.grow(edge, way * tiles)) toast(`The level can be no ${way > 0 ? 'larger' : 'smaller'} that way`);
}
