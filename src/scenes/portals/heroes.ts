import { PALETTE } from '../../core/palette.ts';

/** The rate of a held key. It is above any pace at which the tuning can time a proof. */
export const TURNS_PER_SECOND = 8.5;

/** By seat. Each has its own headgear and its own pitch, as well as its own colour. */
export const HEROES = [
  { body: 'hero/body', colour: PALETTE.hero, pitch: 330 },
  { body: 'portals/hero-sprout', colour: PALETTE.safe, pitch: 392 },
  { body: 'portals/hero-horns', colour: '#f58a2e', pitch: 262 },
  { body: 'portals/hero-wizard', colour: '#5aa2ff', pitch: 494 },
] as const;
