import type { Card } from '../cards.ts';

export const card: Card = {
  id: 'adventure',
  name: 'Adventure',
  mode: 'maze',
  order: 3,
  tagline: 'Pick your fights in the mist',
};
