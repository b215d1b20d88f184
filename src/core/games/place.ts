export const MODES = ['maze', 'platformer'] as const;
export type Mode = (typeof MODES)[number];

/** A named change to a game's tuning, which a Journey may put on a stop. */
export interface Twist {
  readonly name: string;
  /** What it means for the player, in one sentence. */
  readonly description: string;
  /** Fields of the game's section of the tuning. */
  readonly tuning: Readonly<Record<string, string | number | boolean>>;
  /** Where the twist makes levels easier than their rating, the stop asks for this multiple of its difficulty. */
  readonly difficultyScale?: number;
}

/** Something more that a game's hero can be given. Its picture is `art/<game>/abilities/<id>.svg`. */
export interface OfferedAbility {
  readonly id: string;
  readonly name: string;
}

/**
 * Somewhere that a Journey can stop: a maze game, or one world of a game that has worlds.
 * Each game lists its own in `<id>/places.ts`, which the title screen loads, so that file imports only types.
 */
export interface Place {
  readonly game: string;
  readonly world?: string;
  readonly mode: Mode;
  readonly name: string;
  /** What the player does there, in one sentence. */
  readonly description: string;
  readonly twists?: readonly Twist[];
  /** In the order that a player meets them. A level gets them by the field `abilities` of its tuning. */
  readonly abilities?: readonly OfferedAbility[];
  /** Only a Journey's last stop is here, and this is what the ending says. It has a second picture, `<id>-won.svg`. */
  readonly ending?: string;
}

/** Names a place's picture, `art/journey/<id>.svg`. */
export function idOfPlace({ game, world }: Pick<Place, 'game' | 'world'>): string {
  return world ?? game;
}
