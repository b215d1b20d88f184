import { missingFile } from '../../../formats/documents.ts';
import { boxAround, type Label, type LayeredMap, type MapLayer, type MapObject } from '../../../formats/layered-map.ts';
import { OWN_LAYERS, signOf } from '../../../formats/tiled/read.ts';
import { type Box, leastBy, type Point } from '../../../numbers.ts';
import { classOf } from '../export/piece-objects.ts';
import { PLATFORMER_TILESET, TURF } from '../export/tiled.ts';
import { PIECE_KINDS, pointsOf } from '../pieces/registry.ts';
import { TILE } from '../tiles.ts';
import { DrawnLevel, type Mark } from './drawn-level.ts';
import { footprintOf, isOnGrid } from './footprint.ts';
import {
  collides,
  isCollisionLayer,
  isPassable,
  keysOf,
  meaningOfLabel,
  meaningOfLayer,
  strangeNameOf,
} from './labels.ts';
import { isPainted, type Meaning, usualMeaning } from './legend.ts';
import { type MarkedTile, markTiles } from './tile-marks.ts';

const GROUND: readonly unknown[] = ['rock', 'crate', 'plank', 'slope'];
const DOOR = /door|portal/i;
/** An infinite map has this much air around its objects. */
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

/** Reads a map by its legend, then by our own classes, then by the words that people use. */
class MapReader {
  readonly drawn: DrawnLevel;
  /** It began as an export of ours. */
  private readonly isOurs: boolean;
  /** Its properties are our rules, and its pieces are ours. */
  private readonly speaksOurs: boolean;
  private readonly legend: ReadonlyMap<string, Meaning>;
  private readonly layers: readonly MapLayer[];
  private readonly markedTiles: MarkedTile[] = [];

  constructor(
    private readonly map: LayeredMap,
    legend: ReadonlyMap<string, Meaning>,
  ) {
    this.drawn = new DrawnLevel(boxOf(map));
    this.isOurs = map.tilesets.includes(PLATFORMER_TILESET.name) || 'generated' in map.properties;
    this.speaksOurs = this.isOurs || map.properties.game === 'platformer';
    this.legend = new Map([...legend].map(([key, meaning]) => [key.toLowerCase(), meaning]));
    this.layers = map.layers.filter((layer) => {
      const counts = layer.visible || !this.isOurs || OWN_LAYERS.includes(layer.name) || this.layerMeaning(layer);
      if (!counts) this.drawn.assume('Hidden layers are left out', layer.name);
      return counts;
    });
  }

  read(): DrawnLevel {
    const { drawn, layers, map } = this;
    const things = layers.flatMap((layer) =>
      layer.objects.map((object) => ({ layer, object, meaning: this.objectMeaning(object.label, layer) })),
    );
    const painted = layers.flatMap((layer) =>
      [...layer.tiles].map(([label, places]) => ({ layer, label, places, meaning: this.meaningIn(label, layer) })),
    );
    const grounds = [...things, ...painted].filter(({ meaning }) => GROUND.includes(meaning)).map(({ layer }) => layer);
    const plain = [...new Set(painted.filter(({ meaning }) => !meaning).map(({ layer }) => layer))];
    const hasGoal = [...things, ...painted].some(({ meaning }) => meaning === 'goal');
    const orGoal = (meaning: Meaning | 'area', label: Label, layer: MapLayer): Meaning | 'area' => {
      const name = [label.type, label.name, label.tile?.picture, layer.name].find((each) => DOOR.test(each ?? ''));
      if (meaning !== 'unknown' || hasGoal || !name) return meaning;
      drawn.assume('No goal is marked, so a door is taken for it', name);
      return 'goal';
    };

    for (const { layer, label, places, meaning = this.plainMeaning(label, layer, grounds, plain) } of painted)
      this.addTiles(label, layer, places, orGoal(meaning, label, layer) as Meaning);
    for (const { layer, object, meaning } of things)
      this.addObject(object, layer, orGoal(meaning, object.label, layer));
    markTiles(drawn, this.markedTiles);
    const { width, height } = map.tilePixels;
    if (width !== height) drawn.assume(`Its tiles of ${width}×${height} pixels are taken as square`);
    return Object.assign(drawn, {
      title: map.title,
      tilePixels: width,
      properties: this.speaksOurs ? map.properties : {},
      isOurs: this.isOurs,
    });
  }

  private inLegend(label: Label): Meaning | undefined {
    return keysOf(label)
      .map((key) => this.legend.get(key.toLowerCase()))
      .find(Boolean);
  }

  private layerMeaning(layer: MapLayer): Meaning | undefined {
    return this.inLegend(layer) ?? meaningOfLayer(layer);
  }

  private nameOf(label: Label, layer: MapLayer): string {
    return (
      (usualMeaning(label.type) && label.name) ||
      label.type ||
      strangeNameOf(label) ||
      label.name ||
      label.tile?.picture ||
      layer.name
    );
  }

  /** Nothing for what has no mark of its own, in a layer that does not settle it. */
  private meaningIn(label: Label, layer: MapLayer): Meaning | undefined {
    const { drawn } = this;
    const given = this.inLegend(label) ?? (this.inLegend(layer) === 'air' ? 'air' : undefined);
    if (given) return given;
    const sign = label.tile && signOf(label, PLATFORMER_TILESET);
    const ours =
      sign === TURF ? 'rock' : (Object.keys(TILE) as (keyof typeof TILE)[]).find((name) => TILE[name] === sign);
    if (ours && this.isOurs) return ours;

    const ofLayer = this.layerMeaning(layer);
    const own = meaningOfLabel(label);
    if (ofLayer === 'air' && (own === undefined || GROUND.includes(own))) {
      drawn.assume('These layers are taken as scenery', layer.name);
      return 'air';
    }
    if (label.tile?.missingFile && !this.inLegend(layer) && !label.type)
      throw missingFile('tileset', label.tile.missingFile);
    const strange = strangeNameOf(label);
    if (own === 'rock' && strange)
      drawn.assume('Not understood, but marked as solid, so taken as plain ground', strange);
    const isPlainGround = own === undefined || own === 'rock' || own === 'slope';
    if (
      ofLayer &&
      ofLayer !== 'rock' &&
      ofLayer !== 'air' &&
      (isPlainGround || (ofLayer === 'unknown' && own === 'start'))
    )
      return strange && !own && ['start', 'goal', 'plank'].includes(ofLayer) ? 'unknown' : ofLayer;
    if (own === 'rock' && ours === 'crate') return ours;
    if (own) return own;
    if (strange) return 'unknown';
    if (isPassable(label)) return 'air';
    const pictured = usualMeaning(label.tile?.picture ?? '');
    if (ofLayer !== 'rock' || (pictured && pictured !== 'rock')) return pictured;
    // Phaser collides with the marked tiles of such a layer, and draws the others.
    const hasMarks = [...layer.tiles.keys(), ...layer.objects.map((object) => object.label)].some(collides);
    if (!hasMarks || !label.tile || isCollisionLayer(layer) || this.inLegend(layer)) return 'rock';
    drawn.assume('Tiles with no mark, among tiles that are marked as solid, are taken as scenery', layer.name);
    return 'air';
  }

  /** Tiles of which nothing is said are the ground if nothing else is, and scenery if the ground is told apart. */
  private plainMeaning(
    label: Label,
    layer: MapLayer,
    grounds: readonly MapLayer[],
    plain: readonly MapLayer[],
  ): Meaning {
    if (grounds.length === 0 && plain.length === 1) {
      this.drawn.assume('Nothing is marked as solid, so every tile is taken to be, in the layer', layer.name);
      return 'rock';
    }
    const marksItsGround = (other: MapLayer): boolean =>
      [...other.tiles.keys()].some(
        (each) => each.tile?.tileset === label.tile?.tileset && GROUND.includes(meaningOfLabel(each)),
      );
    const isInFront = grounds.length > 0 && /fore|front|\bfg\b|above|over/i.test(layer.name);
    if (!isInFront && !grounds.some((other) => isCollisionLayer(other) || marksItsGround(other))) return 'unknown';
    this.drawn.assume('Tiles with no mark are taken as scenery, in the layers', layer.name);
    return 'air';
  }

  /** Our pieces go by their kind. In a stranger's map a wall, a door or a moving platform is not ours. */
  private objectMeaning(label: Label, layer: MapLayer): Meaning | 'area' {
    const [type, name] = [label.type || label.name, label.name].map((text) => text.trim().toLowerCase());
    const { speaksOurs } = this;
    const given = this.inLegend(label);
    if (given) return given;
    if (speaksOurs && type === 'area') return type;
    const kind = PIECE_KINDS.find((each) => each === type || (each === name && classOf(each) === type));
    if (kind && speaksOurs && (kind !== 'wall' || 'side' in label.properties)) return kind;
    if (kind && (kind === 'key' || classOf(kind) === 'enemy')) {
      this.drawn.assume('Taken to behave as our pieces of the same name', kind);
      return kind;
    }
    const usual = PIECE_KINDS.filter((each) => classOf(each) === type);
    if (this.isOurs && usual.length > 0 && (name === '' || name === type)) return leastBy(usual, pointsOf);
    if (this.isOurs && (type === 'enemy' || type === 'aid')) return 'unknown';
    const meaning = this.meaningIn(label, layer) ?? 'unknown';
    // In a layer of spawns or exits, one with a name of its own may be anything.
    const isBorrowed = (meaning === 'start' || meaning === 'goal') && !meaningOfLabel(label) && label.name !== '';
    return isBorrowed && layer.objects.length > 1 ? 'unknown' : meaning;
  }

  private addTiles(label: Label, layer: MapLayer, indices: readonly number[], meaning: Meaning): void {
    const { drawn } = this;
    const { x, y, width } = this.map.box;
    const places = indices.map((at) => ({
      x: x - drawn.box.x + (at % width),
      y: y - drawn.box.y + Math.floor(at / width),
    }));
    const name = this.nameOf(label, layer);
    if (meaning === 'rock' && label.tile?.shape === 'part')
      drawn.assume('Collision shapes that fill part of a tile are taken as the whole', name, places[0]);
    if (isPainted(meaning)) drawn.paint(meaning, name, places, this.isOurs && meaning !== 'air');
    else for (const place of places) this.markedTiles.push({ ...place, name, meaning });
  }

  private addObject(object: MapObject, layer: MapLayer, meaning: Mark['meaning']): void {
    const { drawn } = this;
    const { label, width, height } = object;
    const name = this.nameOf(label, layer);
    const inLevel = ({ x, y }: Point): Point => ({ x: x - drawn.box.x, y: y - drawn.box.y });
    const box = { ...inLevel(object), width, height };
    const shape = { ...object, ...box, outline: object.outline?.map(inLevel) };
    if (this.isOurs && !object.visible) drawn.assume('Hidden objects are left out', name, box);
    else if (meaning === 'air') {
      if (this.layerMeaning(layer) !== 'air' && !this.inLegend(label)) drawn.assume('Taken as harmless', name);
    } else if (meaning !== 'area' && isPainted(meaning)) {
      if (GROUND.includes(meaning) && !isOnGrid(object))
        drawn.assume('Ground that slopes or lies off the grid is rounded to whole tiles', name, box);
      drawn.paint(meaning, name, footprintOf(shape, drawn.box, GROUND.includes(meaning)));
    } else drawn.mark({ ...box, meaning, name, properties: label.properties });
  }
}

export function readMap(map: LayeredMap, legend: ReadonlyMap<string, Meaning>): DrawnLevel {
  return new MapReader(map, legend).read();
}
