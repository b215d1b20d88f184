import type { OfferedAbility, Place } from '../core/games/place.ts';

const BY_GAME = import.meta.glob<readonly Place[]>('../core/games/*/places.ts', { eager: true, import: 'places' });

/** Every game's places. */
export const PLACES: readonly Place[] = Object.values(BY_GAME).flat();

export function placeOf({ game, world }: Pick<Place, 'game' | 'world'>): Place | undefined {
  return PLACES.find((place) => place.game === game && place.world === world);
}

export function abilitiesOf(game: string): readonly OfferedAbility[] {
  return PLACES.find((place) => place.game === game)?.abilities ?? [];
}
