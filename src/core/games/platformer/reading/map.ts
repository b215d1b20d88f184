import { InputError } from '../../../errors.ts';
import { boxAround, type Label, type LayeredMap, type MapLayer, type MapObject } from '../../../formats/layered-map.ts';
import { OWN_LAYERS } from '../../../formats/tiled/read.ts';
import type { Box, Point } from '../../../numbers.ts';
import { DrawnLevel, type Mark } from './drawn-level.ts';
import { footprintOf, isOnGrid } from './footprint.ts';
import { strangeNameOf } from './labels.ts';
import { isPainted, type Meaning, usualMeaning } from './legend.ts';
import { isGround, MapMeanings } from './map-meanings.ts';
import { type MarkedTile, markTiles } from './tile-marks.ts';

const MOST = { covered: 2_000_000, things: 20_000 };
const DOOR = /door|portal/i;
/** An infinite map has this much air above its objects. */
const MARGIN = 2;

/** A finite map is as large as it says. An infinite one begins at 0,0 if it can, so that its tiles keep their numbers. */
function boxOf({ box, isInfinite, layers }: LayeredMap): Box {
  if (!isInfinite) return box;
  const objects = layers.flatMap((layer) => layer.objects);
  const around = objects.flatMap(({ x, y, width, height }) => [
    { x: Math.floor(x), y: Math.floor(y) - (y < 0 ? MARGIN : 0) },
    { x: Math.ceil(x + width) + 1, y: Math.ceil(y + height) },
  ]);
  const top = box.y > 0 && box.y < 100 ? 0 : box.y;
  return boxAround([box, ...around, { x: box.x, y: top }]);
}

/** The name by which a legend can best speak of it. */
function nameOf(label: Label, layer: MapLayer): string {
  const { type, name, tile } = label;
  return (usualMeaning(type) && name) || type || strangeNameOf(label) || name || tile?.picture || layer.name;
}

function addObject(drawn: DrawnLevel, object: MapObject, name: string, meaning: Mark['meaning']): void {
  const inLevel = ({ x, y }: Point): Point => ({ x: x - drawn.box.x, y: y - drawn.box.y });
  const { label, visible, outline, width, height } = object;
  const box = { ...inLevel(object), width, height };
  if (drawn.isOurs && !visible) drawn.assume('Hidden objects are left out', name, box);
  else if (meaning === 'area' || !isPainted(meaning))
    drawn.mark({ ...box, meaning, name, properties: label.properties });
  else if (meaning !== 'air') {
    if (isGround(meaning) && !isOnGrid(object))
      drawn.assume('Ground that slopes or lies off the grid is rounded to whole tiles', name, box);
    const shape = { ...object, ...box, outline: outline?.map(inLevel) };
    drawn.paint(meaning, name, footprintOf(shape, drawn.box, isGround(meaning)));
  }
}

/** Each tile under an object is tried against each of its corners. */
function checkWork({ layers }: LayeredMap, { width, height }: Box): void {
  const objects = layers.flatMap((layer) => layer.objects);
  const workOf = (object: MapObject): number =>
    Math.min(object.width, width) * Math.min(object.height, height) * (1 + (object.outline?.length ?? 0) / 20);
  if (objects.reduce((sum, object) => sum + workOf(object), 0) > MOST.covered)
    throw new InputError(`the map's objects cover more than ${MOST.covered} tiles together`);
  if (layers.reduce((sum, { tiles }) => sum + tiles.size, objects.length) > MOST.things)
    throw new InputError(`the map has more than ${MOST.things} objects and kinds of tile`);
}

export function readMap(map: LayeredMap, legend: ReadonlyMap<string, Meaning>): DrawnLevel {
  const { box, tilePixels, title, properties } = map;
  const drawn = new DrawnLevel(boxOf(map));
  checkWork(map, drawn.box);
  const meanings = new MapMeanings(map, legend, drawn);
  const { isOurs, speaksOurs } = meanings;
  Object.assign(drawn, { title, isOurs, tilePixels: tilePixels.width, properties: speaksOurs ? properties : {} });
  if (tilePixels.width !== tilePixels.height)
    drawn.assume(`Its tiles of ${tilePixels.width}×${tilePixels.height} pixels are taken as square`);

  // A game loads a hidden layer as any other. In a map of ours, hiding one is the way to leave it out.
  const layers = map.layers.filter((layer) => {
    const counts = layer.visible || !isOurs || OWN_LAYERS.includes(layer.name) || meanings.ofLayer(layer);
    if (!counts) drawn.assume('Hidden layers are left out', layer.name);
    return counts;
  });
  const painted = layers.flatMap((layer) =>
    [...layer.tiles].map(([label, indices]) => ({ layer, label, indices, meaning: meanings.ofTile(label, layer) })),
  );
  const things = layers.flatMap((layer) =>
    layer.objects.map((object) => ({ layer, object, meaning: meanings.ofObject(object.label, layer) })),
  );
  const all = [...painted, ...things];
  const grounds = [...new Set(all.filter(({ meaning }) => isGround(meaning)).map(({ layer }) => layer))];
  const plainLayers = new Set(painted.filter(({ meaning }) => !meaning).map(({ layer }) => layer));
  const hasGoal = all.some(({ meaning }) => meaning === 'goal');
  const orGoal = <Given extends string>(meaning: Given, name: string): Given | 'goal' => {
    if (meaning !== 'unknown' || hasGoal || !DOOR.test(name)) return meaning;
    drawn.assume('No goal is marked, so a door is taken for it', name);
    return 'goal';
  };

  const marked: MarkedTile[] = [];
  for (const { layer, label, indices, meaning: said } of painted) {
    const name = nameOf(label, layer);
    const meaning = orGoal(said ?? meanings.ofPlainTile(label, layer, grounds, plainLayers.size === 1), name);
    const [left, top] = [box.x - drawn.box.x, box.y - drawn.box.y];
    const places = indices.map((at) => ({ x: left + (at % box.width), y: top + Math.floor(at / box.width) }));
    if (meaning === 'rock' && label.tile?.shape === 'part')
      drawn.assume('Collision shapes that fill part of a tile are taken as the whole', name, places[0]);
    if (isPainted(meaning)) drawn.paint(meaning, name, places, isOurs && meaning !== 'air');
    else for (const place of places) marked.push({ ...place, name, meaning });
  }
  for (const { layer, object, meaning } of things) {
    const name = nameOf(object.label, layer);
    if (meaning === 'air' && meanings.ofLayer(layer) !== 'air' && !meanings.inLegend(object.label))
      drawn.assume('Taken as harmless', name);
    addObject(drawn, object, name, orGoal(meaning, name));
  }
  markTiles(drawn, marked);
  return drawn;
}
