import type { Card } from '../cards.ts';

export const card: Card = {
  id: 'lantern',
  name: 'Lantern',
  mode: 'maze',
  order: 2,
  tagline: 'Find the gate before the light fails',
};
