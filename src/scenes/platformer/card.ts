import type { Card } from '../cards.ts';

export const card: Card = {
  id: 'platformer',
  name: 'Platformer',
  mode: 'platformer',
  order: 5,
  tagline: 'Run, jump and gather coins among the floating islands',
};
