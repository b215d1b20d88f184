import type { Card } from '../cards.ts';

export const card: Card = {
  id: 'dodge',
  name: 'Dodge',
  mode: 'maze',
  order: 1,
  tagline: 'Outwit the guards, outrun the fuse',
  levels: 9,
};
