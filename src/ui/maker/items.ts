import { ABILITY_NAMES } from '../../core/games/platformer/abilities/names.ts';
import { stands } from '../../core/games/platformer/maker/new-piece.ts';
import type { Placeable } from '../../core/games/platformer/maker/place.ts';
import { PIECE_KINDS, type PieceKind, pointsOf, typeOf } from '../../core/games/platformer/pieces/registry.ts';
import { TILE, type Tile } from '../../core/games/platformer/tiles.ts';

/** Something on the palette: a tile to paint with, or a thing to place. */
export type Item = {
  readonly name: string;
  /** Under `art/`. A piece without one shows the first picture of its look. */
  readonly picture?: string;
  readonly hint: string;
} & ({ readonly tile: Tile } | { readonly what: Placeable; readonly fields?: object });

/** Where a piece's kind is not its name for a player, or its first picture is only a part of it. */
// biome-ignore format: a table reads best with a row to a line
const PIECES: Partial<Record<string, Partial<Pick<Item, 'name' | 'picture' | 'hint'>>>> = {
  walker: { hint: 'It can be stomped. Drag the dots to set its patrol.' },
  spiker: { hint: 'It cannot be stomped. Drag the dots to set its patrol.' },
  thorn: { hint: 'It stays put, and hurts from every side.' },
  sleeper: { hint: 'It stays put, and can be stomped.' },
  moving: { name: 'Ferry', picture: 'maker/moving', hint: 'A moving platform. Drag its dots to set its path and width.' },
  falling: { name: 'Crumbler', picture: 'maker/falling', hint: 'A platform that gives way when it is stood on.' },
  blocks: { name: 'Swap blocks', picture: 'maker/blocks', hint: 'The two colours take turns to be there.' },
  guardian: { picture: 'platformer/keep/guardian-helm', hint: 'It needs 12 tiles of level ground.' },
  spring: { picture: 'maker/spring', hint: 'Drag its dot to set how high it throws.' },
  wall: { name: 'Grip wall', hint: 'Put it on the side of some ground, to jump off.' },
  conveyor: { name: 'Belt', picture: 'maker/conveyor', hint: 'It carries the hero along.' },
  key: { hint: 'It opens every door.' },
  crystal: { hint: 'It gives back the dash and the double jump, in mid-air.' },
  cracked: { hint: 'Blocks that a dash breaks. Drag the dot to set their height.' },
  door: { hint: 'It bars the way until the hero brings the key.' },
};

export function nameOf(id: string): string {
  return id[0].toUpperCase() + id.slice(1).replaceAll('-', ' ');
}

export function nameOfPiece(kind: string): string {
  return PIECES[kind]?.name ?? nameOf(kind);
}

function pieceItems(what: PieceKind): Item[] {
  if (what !== 'pickup')
    return [
      { what, name: nameOf(what), hint: `Place it ${stands(what) ? 'on some ground' : 'anywhere'}.`, ...PIECES[what] },
    ];
  return ABILITY_NAMES.map((ability) => ({
    what,
    fields: { ability },
    name: nameOf(ability),
    picture: `platformer/abilities/${ability}`,
    hint: 'A pickup. The hero has this ability once they take it.',
  }));
}

const piecesThat = (test: (kind: PieceKind) => unknown): Item[] =>
  PIECE_KINDS.filter(test)
    .sort((a, b) => pointsOf(a) - pointsOf(b))
    .flatMap(pieceItems);

// biome-ignore format: a table reads best with a row to a line
export const GROUPS: Readonly<Record<string, readonly Item[]>> = {
  Basics: [
    { tile: TILE.rock, name: 'Ground', picture: 'maker/ground', hint: 'Drag to draw. Then press Play.' },
    { tile: TILE.plank, name: 'Plank', picture: 'maker/plank', hint: 'The hero jumps up through it.' },
    { tile: TILE.crate, name: 'Crate', picture: 'platformer/crate', hint: 'It is as solid as ground.' },
    { tile: TILE.pit, name: 'Spikes', picture: 'platformer/spikes', hint: 'They cost a heart.' },
    { what: 'coin', name: 'Coin', picture: 'platformer/coin', hint: 'Drag to lay a trail of them.' },
    { what: 'checkpoint', name: 'Checkpoint', picture: 'platformer/lamp', hint: 'A hero who is hurt comes back here.' },
    { what: 'start', name: 'Start', picture: 'hero/whole', hint: 'Where the hero begins.' },
    { what: 'goal', name: 'Goal', picture: 'platformer/goal', hint: 'The flag that wins the level.' },
    { tile: TILE.backdrop, name: 'Back wall', picture: 'maker/back-wall', hint: 'It makes a room, and is not in the way.' },
    { tile: TILE.air, name: 'Sky', picture: 'maker/sky', hint: 'It takes a back wall away.' },
  ],
  Enemies: piecesThat((kind) => pointsOf(kind) > 0 && !typeOf(kind).isGround),
  'Platforms and more': [...piecesThat((kind) => typeOf(kind).isGround), ...piecesThat((kind) => pointsOf(kind) === 0)],
};

export const ITEMS = Object.values(GROUPS).flat();
