import type { OfferedAbility, Place } from '../place.ts';
import type { AbilityName } from './abilities/names.ts';

const abilities: readonly (OfferedAbility & { readonly id: AbilityName })[] = [
  { id: 'double-jump', name: 'Double jump' },
  { id: 'dash', name: 'Dash' },
  { id: 'wall-jump', name: 'Wall jump' },
];

const world = (id: string, name: string, description: string): Place => ({
  game: 'platformer',
  mode: 'platformer',
  world: id,
  name,
  description,
  abilities,
});

export const places: readonly Place[] = [
  world('islands', 'The Islands', 'Run and jump from island to island, to the flag.'),
  world('caves', 'The Caves', 'Find the key, and bring it back to the door.'),
  world('tower', 'The Tower', 'Climb by springs and walls, up to the bell.'),
  world('works', 'The Works', 'Keep the beat of the belts and presses.'),
  {
    ...world('keep', 'The Keep', 'Cross its halls, and bring down the guardian.'),
    ending: 'The guardian has fallen, and the storm over the Keep has cleared.',
  },
];
