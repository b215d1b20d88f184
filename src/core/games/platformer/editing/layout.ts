import { InputError } from '../../../errors.ts';
import {
  objectsOf,
  onlyObjectOf,
  placeOf,
  type Sheet,
  type TiledObject,
  tileUnder,
} from '../../../formats/tiled/sheet.ts';
import { clamp, leastBy, type Point } from '../../../numbers.ts';
import type { Ground, Surface } from '../ground.ts';
import { PIECE_KINDS } from '../pieces/registry.ts';
import type { Area, PlatformerLevel, Role } from '../stored/level.ts';
import {
  capacityOfPatch,
  cutAround,
  type Patch,
  patchesOfRectangle,
  patchOfPlatform,
  patchOn,
  patchUnder,
} from './areas.ts';
import { classOf, PIECE_CLASSES, type PieceReader } from './piece-objects.ts';

/** The classes of a piece's object: its kind will do too. */
export const ANY_PIECE: readonly string[] = [...PIECE_CLASSES, ...PIECE_KINDS];

const MOST_OBJECTS = 2000;
/** A coin stays with the area that it names, unless another is this much nearer. */
const LOYALTY_TILES = 12;

export type MapLayout = Pick<PlatformerLevel, 'areas' | 'coins' | 'start' | 'goal'>;

/** Sorts a map's objects into areas. Ground without a rectangle becomes one when something stands on it. */
export class MapObjects {
  /** The ground that belongs to no area. */
  readonly spare: readonly Surface[];
  private patches: Patch[];
  private readonly start: Point;
  private readonly goal: Point;
  private readonly hazards: readonly { readonly object: TiledObject; readonly feet: Point }[];
  private readonly aids: readonly TiledObject[];

  constructor(
    private readonly sheet: Sheet,
    ground: Ground,
    private readonly reader: PieceReader,
    /** Whether the tiles are the generator's own. */
    isUnpainted: boolean,
  ) {
    if (sheet.objects.length > MOST_OBJECTS)
      throw new InputError(`the map has ${sheet.objects.length} objects, but the limit is ${MOST_OBJECTS}`);
    for (const object of sheet.objects.filter(({ type }) => type !== 'area')) {
      const { x, y } = tileUnder(object);
      if (ground.tiles[y]?.[x] === undefined) throw new InputError(`${placeOf(object, sheet)} is outside the map`);
    }
    const pieces = sheet.objects.filter(({ type }) => ANY_PIECE.includes(type));
    const [platforms, hazards, aids] = PIECE_CLASSES.map((type) =>
      pieces.filter((object) => classOf(reader.kindOf(object)) === type),
    );
    const drawn = objectsOf(sheet, 'area').flatMap((rectangle) => patchesOfRectangle(rectangle, ground, isUnpainted));
    this.patches = [...drawn, ...platforms.map(patchOfPlatform)];
    let spare = ground.surfaces().map((surface) => patchOn(surface));

    const settle = (object: TiledObject): Point | undefined => {
      const x = object.x + object.width / 2;
      const y = ground.rowUnder({ x: Math.floor(x), y: Math.ceil(object.y + object.height - 0.5) - 1 });
      const patch = y === undefined ? undefined : patchUnder([...this.patches, ...spare], { x, y });
      if (!patch || y === undefined) return undefined;
      if (spare.includes(patch)) this.patches.push(patch);
      spare = spare.filter((other) => other !== patch);
      return { x, y };
    };
    const stand = (object: TiledObject): Point => {
      const feet = settle(object);
      if (feet) return feet;
      throw new InputError(
        `${placeOf(object, sheet)} must be over ground that is at least two tiles wide, and not inside it`,
      );
    };
    const tileOver = ({ x, y }: Point): Point => ({ x: Math.floor(x), y: y - 1 });
    this.start = tileOver(stand(onlyObjectOf(sheet, 'start')));
    // A goal with no ground is left where it is, for the search to explain.
    const goal = onlyObjectOf(sheet, 'goal');
    const goalFeet = settle(goal);
    this.goal = goalFeet ? tileOver(goalFeet) : tileUnder(goal);
    this.hazards = hazards.map((object) => ({ object, feet: stand(object) }));
    this.aids = aids;
    this.spare = spare;
    this.clearStart();
  }

  /** Whether the areas are still the `count` that the generator made, with the start and the goal in their own. */
  isAsGenerated(count: number): boolean {
    const numbers = new Set<unknown>(this.patches.map(({ properties }) => properties.area));
    const [first, last] = [this.start, this.goal].map((end) => this.patchAt(end)?.properties.role);
    const areAllThere =
      numbers.size === count && this.patches.length === count && this.patches.every(({ isIntact }) => isIntact);
    return areAllThere && !numbers.has(undefined) && first === 'start' && last === 'end';
  }

  /** With `more` of the spare ground as areas too. */
  layout(more: readonly Surface[] = []): MapLayout {
    const { start, goal, reader, sheet } = this;
    const [first, last] = [start, goal].map((end) => this.patchAt(end));
    const rankOf = (patch: Patch): number =>
      patch === first ? -1 : Number(patch.properties.area ?? Number.MAX_SAFE_INTEGER);
    const patches = [...this.patches, ...more.map((surface) => patchOn(surface))].sort(
      (a, b) => rankOf(a) - rankOf(b) || Math.abs(a.x - start.x) - Math.abs(b.x - start.x),
    );
    const ownerOf = (object: TiledObject, loyalty: number): Patch => {
      const { x, y } = tileUnder(object);
      return leastBy(patches, ({ box, floor, properties }) => {
        const column = clamp(x, box.x, box.x + box.width - 1);
        const isNamed = properties.area !== undefined && properties.area === object.properties.area;
        return Math.abs(x - column) + Math.abs(floor[column - box.x] - 1 - y) - (isNamed ? loyalty : 0);
      });
    };
    const [hazardOwners, aidOwners] = [
      this.hazards.map(({ feet }) => patchUnder(this.patches, feet)),
      this.aids.map((aid) => ownerOf(aid, Infinity)),
    ];

    const areas = patches.map((patch, id): Area => {
      const { box, floor, properties, platform } = patch;
      const heading = properties.area === undefined && goal.x < start.x ? -1 : (properties.heading as Area['heading']);
      const shape = { id, box, floor, ...(heading && { heading }) };
      const hazards = platform
        ? [reader.platform(platform, box)]
        : this.hazards
            .filter((_, at) => hazardOwners[at] === patch)
            .map(({ object, feet }) => reader.hazard(object, feet, shape));
      const aids = this.aids.filter((_, at) => aidOwners[at] === patch).map((object) => reader.aid(object));
      const role: Role =
        patch === first ? 'start' : patch === last ? 'end' : properties.role === 'branch' ? 'branch' : 'main';
      const capacity = Math.max(hazards.length, capacityOfPatch(patch));
      return {
        ...shape,
        role,
        capacity,
        hazards,
        ...(aids.length > 0 && { aids }),
        target: Number(properties.target ?? 0),
        difficulty: 0,
      };
    });
    const coins = objectsOf(sheet, 'coin').map((coin) => ({
      ...tileUnder(coin),
      area: patches.indexOf(ownerOf(coin, LOYALTY_TILES)),
    }));
    return { areas, coins, start, goal };
  }

  private patchAt({ x, y }: Point): Patch | undefined {
    return patchUnder(this.patches, { x, y: y + 1 });
  }

  private clearStart(): void {
    const { start, goal, hazards } = this;
    const patch = this.patchAt(start) as Patch;
    const others = [...hazards.map(({ feet }) => feet), { x: goal.x, y: goal.y + 1 }].filter(
      (feet) => patchUnder(this.patches, feet) === patch,
    );
    const parts = cutAround(
      patch,
      start.x,
      others.map(({ x }) => Math.floor(x)),
    );
    this.patches = this.patches.flatMap((each) => (each === patch ? parts : each));
    if (others.some((feet) => patchUnder(this.patches, feet) === this.patchAt(start))) {
      throw new InputError(
        `${placeOf(onlyObjectOf(this.sheet, 'start'), this.sheet)} must have two tiles of ground to itself, with no enemy or goal on them`,
      );
    }
  }
}
