import type { Card } from '../cards.ts';

export const card: Card = {
  id: 'portals',
  name: 'Portals',
  mode: 'maze',
  order: 4,
  tagline: 'Read the runes, alone or with friends',
};
