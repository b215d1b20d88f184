import { type Box, clamp, type Point } from '../../../numbers.ts';
import type { Ability } from '../abilities/ability.ts';
import type { AbilityName } from '../abilities/names.ts';
import { abilitiesOf } from '../abilities/registry.ts';
import type { Checkpoint, PlayableLevel, Zone } from '../level.ts';
import { HERO_HEIGHT, HERO_WIDTH } from '../physics/flowpath-hero.ts';
import type { Physics } from '../physics/hero.ts';
import { physicsOf } from '../physics/heroes.ts';
import { TileMap } from '../physics/tile-map.ts';
import { groundOf, grown, sightOf } from '../pieces/contact.ts';
import type { Moment, Piece } from '../pieces/piece.ts';
import { type LevelPiece, type PieceKind, pointsOf, typeOf } from '../pieces/registry.ts';
import { type Conventions, conventionsOf, FALL_TILES } from './conventions.ts';
import { SpatialGrid } from './grid.ts';

export const NO_ZONE = -1;

/** A piece that names no zone guards this many tiles to either side. */
const GUARDED_TILES = 7;
/** A checkpoint is taken from this far to its side, and this far above it. */
const PASSING = { across: 1, above: 8 };

/** The ground that a piece is, or that it guards. */
export function groundOfPiece(piece: LevelPiece, { zones }: Pick<PlayableLevel, 'zones'>): Box {
  const { x, y, zone } = piece;
  if ('width' in piece) return { x, y, width: piece.width, height: 0 };
  if (zones && zone !== undefined) return groundOf(zones[zone].x, zones[zone].floor);
  return grown({ x, y, width: 0, height: 0 }, GUARDED_TILES + ('reach' in piece ? piece.reach : 0), 0);
}

/** A level, indexed for play. It never changes, so all copies of a round share one. */
export class LevelIndex {
  readonly tiles: TileMap;
  readonly physics: Physics;
  /** All that the hero comes to have, and what they begin with. */
  readonly abilities: readonly Ability[];
  /** These two are read in every tick, and a level's own fields are slow to read, as levels come in many shapes. */
  readonly hasAbilities: boolean;
  readonly hasZones: boolean;
  readonly firstAbilities: readonly Ability[];
  readonly conventions: Conventions;
  readonly finish: Box;
  /** Where the hero begins, and returns to until they pass a checkpoint. */
  readonly home: Checkpoint;
  /** In the level's order. */
  readonly pieces: Piece[] = [];
  /** Those that are ground, and the rest. Ground is touched first, and heard last. */
  readonly grounds: Piece[] = [];
  readonly others: Piece[] = [];
  /** How much further than our own this hero reaches, to either side and above. */
  readonly excess: Point;
  private readonly pieceGrid: SpatialGrid<Piece>;
  private readonly zoneGrid: SpatialGrid<number>;
  private readonly coinGrid: SpatialGrid<number>;
  private readonly zones: readonly Zone[];
  private readonly zonePieces: readonly Piece[][];
  private readonly abilitySets = new Map<string, readonly Ability[]>();
  private readonly abyss: Float64Array;

  constructor(readonly layout: PlayableLevel) {
    const { rules, zones = [], abilities = [] } = layout;
    this.tiles = new TileMap(layout.tiles);
    this.physics = physicsOf(layout);
    this.conventions = conventionsOf(layout);
    this.finish = this.conventions.finishOf(layout);
    this.abyss = this.conventions.abyssOf(layout);
    this.home = { ...layout.start, heading: zones[0]?.heading };
    const { tiles, physics, pieces } = this;
    this.excess = { x: Math.max(0, physics.width - HERO_WIDTH) / 2, y: Math.max(0, physics.height - HERO_HEIGHT) };
    const { sightRows, edgeTiles } = this.conventions;
    this.pieceGrid = new SpatialGrid(tiles.width, tiles.height, sightRows);
    this.zoneGrid = new SpatialGrid(tiles.width, tiles.height, sightRows);
    this.coinGrid = new SpatialGrid(tiles.width, 1, 1);

    const counts = new Map<unknown, number>();
    const floating = new Set<number | undefined>();
    for (const [index, spec] of layout.pieces.entries()) {
      const { zone, heading = 1 } = spec;
      const type = typeOf(spec.kind);
      const ordinal = counts.get(type) ?? 0;
      counts.set(type, ordinal + 1);
      const place = { index, ordinal, ground: groundOfPiece(spec, layout), heading, zone };
      const piece = type.create(spec, { ...place, rules, physics, abilities, tiles, sightRows, edgeTiles, pieces });
      pieces.push(piece);
      (type.isGround ? this.grounds : this.others).push(piece);
      if (type.isGround) floating.add(zone);
    }
    this.hasAbilities = abilities.length > 0;
    this.hasZones = layout.zones !== undefined;
    this.abilities = this.abilitySet(abilities);
    this.firstAbilities = this.abilitySet(
      abilities.filter((name) => !pieces.some(({ errand }) => errand?.gives === name)),
    );
    this.zones = zones.map(({ x, floor }) => ({ x, floor }));
    this.zonePieces = zones.map((_, id) => pieces.filter((_, at) => layout.pieces[at].zone === id));
    for (const piece of [...this.grounds, ...this.others])
      this.pieceGrid.add(piece, grown(piece.bounds, this.excess.x, this.excess.y));
    for (const [id, { x, floor }] of zones.entries())
      if (!floating.has(id)) this.zoneGrid.add(id, sightOf(groundOf(x, floor), sightRows));
    for (const [id, { x }] of layout.coins.entries())
      this.coinGrid.add(id, grown({ x, y: 0, width: 1, height: 0 }, 1 + this.excess.x, 0));
  }

  /** The same list for the same names, so that its moves are worked out once. */
  abilitySet(names: readonly AbilityName[]): readonly Ability[] {
    const key = names.toSorted().join();
    if (!this.abilitySets.has(key)) this.abilitySets.set(key, abilitiesOf(names));
    return this.abilitySets.get(key) as readonly Ability[];
  }

  /** The pieces that can matter to a hero whose feet are here. */
  piecesNear(x: number, y: number): readonly Piece[] {
    return this.pieceGrid.near(x, y);
  }

  coinsNear(x: number): readonly number[] {
    return this.coinGrid.near(x, 0);
  }

  /** The pieces of the hero's zone, or in a level without zones those that are near. */
  piecesAround({ hero, zone }: Moment): readonly Piece[] {
    return this.zonePieces[zone] ?? this.piecesNear(hero.x, hero.y);
  }

  isSafe(now: Moment): boolean {
    return this.piecesAround(now).every(({ kind }) => pointsOf(kind as PieceKind) === 0);
  }

  /** The row below which the hero has fallen. */
  abyssAt(x: number): number {
    return this.abyss[clamp(Math.floor(x), 0, this.abyss.length - 1)];
  }

  /** Whether a fall is certain, some ticks before it counts. */
  isBelowAllGround({ x, y }: Point): boolean {
    return y > this.abyssAt(x) - FALL_TILES + 1;
  }

  /** The zone whose ground is nearest to a pair of feet. */
  zoneUnder(x: number, y: number): number {
    const [above, below] = this.conventions.zoneRows;
    const { zones } = this;
    let found = NO_ZONE;
    let nearest = Infinity;
    for (const id of this.zoneGrid.near(x, y)) {
      const { x: left, floor } = zones[id];
      if (x <= left - 0.5 || x >= left + floor.length + 0.5) continue;
      const height = floor[clamp(Math.floor(x) - left, 0, floor.length - 1)] - y;
      if (height > above || height < -below || Math.abs(height) >= nearest) continue;
      found = id;
      nearest = Math.abs(height);
    }
    return found;
  }

  /** The checkpoint that the hero is at, if any. One on a floor below is not passed. */
  checkpointAt({ hero, zone }: Moment): Checkpoint | undefined {
    return this.layout.checkpoints.find((checkpoint) => {
      const { x, y } = checkpoint;
      if (checkpoint.zone !== undefined) return checkpoint.zone === zone;
      if (Math.abs(hero.x - x - 0.5) > PASSING.across || hero.y > y + 1.5 || hero.y < y - PASSING.above) return false;
      for (let row = Math.ceil(hero.y); row <= y; row++) if (this.tiles.at(Math.floor(x), row) !== 0) return false;
      return true;
    });
  }
}
