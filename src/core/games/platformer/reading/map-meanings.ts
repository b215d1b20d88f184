import { missingFile } from '../../../formats/documents.ts';
import type { Label, LayeredMap, MapLayer } from '../../../formats/layered-map.ts';
import { signOf } from '../../../formats/tiled/read.ts';
import { leastBy } from '../../../numbers.ts';
import { classOf } from '../export/piece-objects.ts';
import { PLATFORMER_TILESET, TURF } from '../export/tiled.ts';
import { PIECE_KINDS, pointsOf } from '../pieces/registry.ts';
import { TILE } from '../tiles.ts';
import type { DrawnLevel } from './drawn-level.ts';
import {
  collides,
  isCollisionLayer,
  isPassable,
  keysOf,
  meaningOfLabel,
  meaningOfLayer,
  strangeNameOf,
} from './labels.ts';
import { type Meaning, usualMeaning } from './legend.ts';

const IN_FRONT = /fore|front|\bfg\b|above|over/i;

export function isGround(meaning: string | undefined): boolean {
  return meaning === 'rock' || meaning === 'crate' || meaning === 'plank' || meaning === 'slope';
}

function ourTileOf(label: Label): Meaning | undefined {
  const sign = label.tile && signOf(label, PLATFORMER_TILESET);
  return sign === TURF ? 'rock' : (Object.keys(TILE) as (keyof typeof TILE)[]).find((name) => TILE[name] === sign);
}

/** Says what a map's tiles and objects are: by the legend, then by our own classes, then by the marks that people use. */
export class MapMeanings {
  /** It began as an export of ours. */
  readonly isOurs: boolean;
  /** Its properties are our rules, and its pieces are ours. */
  readonly speaksOurs: boolean;
  private readonly legend: ReadonlyMap<string, Meaning>;
  /** Those in which something is marked as colliding. */
  private readonly marked: ReadonlySet<MapLayer>;

  constructor(
    { tilesets, properties, layers }: LayeredMap,
    legend: ReadonlyMap<string, Meaning>,
    private readonly drawn: DrawnLevel,
  ) {
    this.isOurs = tilesets.includes(PLATFORMER_TILESET.name) || 'generated' in properties;
    this.speaksOurs = this.isOurs || properties.game === 'platformer';
    this.legend = new Map([...legend].map(([key, meaning]) => [key.toLowerCase(), meaning]));
    this.marked = new Set(
      layers.filter(({ tiles, objects }) => [...tiles.keys(), ...objects.map(({ label }) => label)].some(collides)),
    );
  }

  inLegend(label: Label): Meaning | undefined {
    return keysOf(label)
      .map((key) => this.legend.get(key.toLowerCase()))
      .find(Boolean);
  }

  ofLayer(layer: MapLayer): Meaning | undefined {
    return this.inLegend(layer) ?? meaningOfLayer(layer);
  }

  /** Nothing for what has no mark of its own, in a layer that does not settle it. */
  ofTile(label: Label, layer: MapLayer): Meaning | undefined {
    const given = this.inLegend(label) ?? (this.inLegend(layer) === 'air' ? 'air' : undefined);
    const ours = ourTileOf(label);
    if (given || (ours && this.isOurs)) return given ?? ours;

    const [own, ofLayer, strange] = [meaningOfLabel(label), this.ofLayer(layer), strangeNameOf(label)];
    if (ofLayer === 'air' && (own === undefined || isGround(own))) {
      this.drawn.assume('These layers are taken as scenery', layer.name);
      return 'air';
    }
    if (label.tile?.missingFile && !this.inLegend(layer) && !label.type)
      throw missingFile('tileset', label.tile.missingFile);
    if (ofLayer === 'unknown' && own === 'start') return ofLayer;
    // A layer of spikes or of planks says more than that a tile in it collides.
    if (ofLayer && !['rock', 'air'].includes(ofLayer) && [undefined, 'rock', 'slope'].includes(own))
      return strange && !own && ['start', 'goal', 'plank'].includes(ofLayer) ? 'unknown' : ofLayer;
    if (own === 'rock' && strange) this.takeAsGround(strange);
    if (own) return own === 'rock' && ours === 'crate' ? ours : own;
    return strange ? 'unknown' : isPassable(label) ? 'air' : this.ofUnmarked(label, layer);
  }

  /** Tiles of which nothing is said are the ground if nothing else is, and scenery if the ground is told apart. */
  ofPlainTile(label: Label, layer: MapLayer, grounds: readonly MapLayer[], isOnlyPlainLayer: boolean): Meaning {
    if (grounds.length === 0 && isOnlyPlainLayer) {
      this.drawn.assume('Nothing is marked as solid, so every tile is taken to be, in the layer', layer.name);
      return 'rock';
    }
    const tellsApart = (other: MapLayer): boolean =>
      isCollisionLayer(other) ||
      IN_FRONT.test(layer.name) ||
      [...other.tiles.keys()].some(
        (each) => each.tile?.tileset === label.tile?.tileset && isGround(meaningOfLabel(each)),
      );
    if (!grounds.some(tellsApart)) return 'unknown';
    this.drawn.assume('Tiles with no mark are taken as scenery, in the layers', layer.name);
    return 'air';
  }

  /** Our pieces go by their kind. In a stranger's map a wall, a door or a moving platform is not ours. */
  ofObject(label: Label, layer: MapLayer): Meaning | 'area' {
    const [type, name] = [label.type || label.name, label.name].map((text) => text.trim().toLowerCase());
    const given = this.inLegend(label);
    if (given) return given;
    if (this.speaksOurs && type === 'area') return type;
    const kind = PIECE_KINDS.find((each) => each === type || (each === name && classOf(each) === type));
    if (kind && this.speaksOurs && (kind !== 'wall' || 'side' in label.properties)) return kind;
    if (kind && (kind === 'key' || classOf(kind) === 'enemy')) {
      this.drawn.assume('Taken to behave as our pieces of the same name', kind);
      return kind;
    }
    const usual = this.isOurs ? PIECE_KINDS.filter((each) => classOf(each) === type) : [];
    if (usual.length > 0) return name === '' || name === type ? leastBy(usual, pointsOf) : 'unknown';

    const meaning = this.ofTile(label, layer) ?? 'unknown';
    if (name === '' || meaningOfLabel(label)) return meaning;
    if (meaning === 'rock') this.takeAsGround(label.name);
    // In a layer of spawns or exits, one with a name of its own may be anything.
    return (meaning === 'start' || meaning === 'goal') && layer.objects.length > 1 ? 'unknown' : meaning;
  }

  private takeAsGround(name: string): void {
    this.drawn.assume('Not understood, but marked as solid, so taken as plain ground', name);
  }

  private ofUnmarked({ tile }: Label, layer: MapLayer): Meaning | undefined {
    const pictured = usualMeaning(tile?.picture ?? '');
    const isInGround = this.ofLayer(layer) === 'rock';
    // Where what collides is marked, a picture of a wall may be only a picture.
    if (pictured && (pictured !== 'rock' || (this.marked.size === 0 && !isInGround))) {
      this.drawn.assume('Known only by the names of their pictures', tile?.picture);
      return pictured;
    }
    if (!isInGround) return undefined;
    if (!tile || !this.marked.has(layer) || isCollisionLayer(layer) || this.inLegend(layer)) return 'rock';
    this.drawn.assume('Tiles with no mark, among tiles that are marked as solid, are taken as scenery', layer.name);
    return 'air';
  }
}
