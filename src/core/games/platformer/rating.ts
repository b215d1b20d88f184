import { capacityOf, WIDEST_ISLAND } from './areas/slots.ts';
import { levelDifficulty, type Stocked } from './formulas.ts';
import { Ground, rowOf, type Surface } from './ground.ts';
import { type HazardKind, pointsOf, typeOf } from './pieces/registry.ts';
import { type AnyPlatformerLevel, type Format3Level, hasOrigin } from './stored/level.ts';

const NARROWEST_AREA = 3;

/** In a drawn level each stretch of ground stands for an area, and so does each platform. The start has its own. */
function stretchesOf({ tiles, pieces, start }: Format3Level): Stocked[] {
  const hazards = pieces.filter(({ kind }) => pointsOf(kind) > 0) as { kind: HazardKind; x: number; y: number }[];
  const [platforms, standing] = [true, false].map((isGround) =>
    hazards.filter(({ kind }) => Boolean(typeOf(kind).isGround) === isGround),
  );
  const carries = (surface: Surface, x: number, y: number): boolean => rowOf(surface, Math.floor(x)) === y;
  const stretches = new Ground(tiles).surfaces().flatMap((surface) => {
    const own = standing.filter(({ x, y }) => carries(surface, x, y));
    if (own.length === 0) return surface.floor.length >= NARROWEST_AREA ? { capacity: 1, hazards: [] } : [];
    const capacity = Math.max(own.length, capacityOf(Math.min(surface.floor.length, WIDEST_ISLAND)));
    return [{ capacity, hazards: own }, ...(carries(surface, start.x, start.y + 1) ? [{ capacity, hazards: [] }] : [])];
  });
  return [...stretches, ...platforms.map((platform) => ({ capacity: 1, hazards: [platform] }))];
}

/** What the paper's formula counts: a generated level's areas, or what stands for them. */
export function areasOf(level: AnyPlatformerLevel): readonly Stocked[] {
  return hasOrigin(level) ? level.areas : stretchesOf(level);
}

export function ratingOf(level: AnyPlatformerLevel): number {
  return levelDifficulty(areasOf(level), level.weights).value;
}
