import { lerp } from './numbers.ts';

/** The colours that all five places, the menus and the exports share. */
export const PALETTE = {
  ink: '#1d1b2e',
  paper: '#fbf3e4',
  hero: '#e8453c',
  goal: '#2f80ed',
  coin: '#f7b733',
  safe: '#3fb68b',
} as const;

/** Red, green, blue and opacity, each from 0 to 255. */
export type Channels = readonly [number, number, number, number];

/** Of a colour written as `#rrggbb` or `#rrggbbaa`. */
export function channelsOf(colour: string): Channels {
  const channel = (at: number): number => Number.parseInt(colour.slice(at, at + 2) || 'ff', 16);
  return [channel(1), channel(3), channel(5), channel(7)];
}

/** Between two colours, written as the first one is. */
export function mix(from: string, to: string, share: number): string {
  const ends = channelsOf(to);
  const channels = channelsOf(from).map((start, at) => Math.round(lerp(start, ends[at], share)));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`.slice(0, from.length);
}
