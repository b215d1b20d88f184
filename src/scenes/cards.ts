import type { Mode } from '../core/games/place.ts';

/** What the title screen knows of a game. Its picture is `art/<id>/card.svg`. */
export interface Card {
  readonly id: string;
  readonly name: string;
  readonly mode: Mode;
  /** Its place on the title screen. */
  readonly order: number;
  /** A few words under the name. */
  readonly tagline: string;
  /** In a game of numbered levels, how many there are. Their ratings are evenly spaced from 0 to 1. */
  readonly levels?: number;
}

/** Each game's folder has a `card.ts`. It is in the title screen's download, so it imports nothing. */
export const CARDS: readonly Card[] = Object.values(
  import.meta.glob<Card>('./*/card.ts', { eager: true, import: 'card' }),
).sort((a, b) => a.order - b.order);

export function nameOf(game: string): string {
  return CARDS.find(({ id }) => id === game)?.name ?? game;
}

/** The difficulty to show for a level that is yet to be made. Every screen shows this one. */
export function offeredAt(game: string, difficulty: number): number {
  const levels = CARDS.find(({ id }) => id === game)?.levels;
  return levels ? Math.round(difficulty * (levels - 1)) / (levels - 1) : difficulty;
}
