import type { AbilityName } from '../../core/games/platformer/abilities/names.ts';
import type { PieceKind } from '../../core/games/platformer/pieces/registry.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { PlatformerEvent } from '../../core/games/platformer/view.ts';
import type { AbilityLook } from './ability-look.ts';
import type { PieceLook } from './piece-look.ts';
import type { WorldLook } from './world-look.ts';

const PIECES = import.meta.glob<PieceLook>('./pieces/*.{ts,tsx}', { import: 'look' });
const ABILITIES = import.meta.glob<AbilityLook>('./abilities/*.ts', { import: 'look' });
const WORLDS = import.meta.glob<WorldLook>('./worlds/*/world.ts', { import: 'world' });

/** The looks of one level's world, pieces and abilities. */
export class Looks {
  constructor(
    readonly world: WorldLook,
    private readonly pieces: ReadonlyMap<PieceKind, PieceLook>,
    readonly abilities: ReadonlyMap<AbilityName, AbilityLook>,
  ) {}

  get art(): string[] {
    return [this.world, ...this.pieces.values(), ...this.abilities.values()].flatMap(({ art }) => art);
  }

  of(kind: PieceKind): PieceLook {
    return this.pieces.get(kind) as PieceLook;
  }

  /** The piece or the ability that an event comes from, if any. Some events name no kind, and are known by their type. */
  sourceOf(event: PlatformerEvent): Pick<PieceLook, 'sounds' | 'react'> | undefined {
    const named = 'kind' in event ? this.pieces.get(event.kind) : undefined;
    return named ?? [...this.pieces.values(), ...this.abilities.values()].find(({ sounds }) => event.type in sounds);
  }
}

export function loadPieceLook(kind: PieceKind): Promise<PieceLook> {
  return (PIECES[`./pieces/${kind}.ts`] ?? PIECES[`./pieces/${kind}.tsx`])();
}

type Wanted = Pick<Format3Level, 'world' | 'abilities'> & { readonly pieces: readonly { readonly kind: PieceKind }[] };

export async function loadLooks({ world, pieces, abilities = [] }: Wanted): Promise<Looks> {
  const kinds = [...new Set(pieces.map(({ kind }) => kind))];
  const [worldLook, looks, abilityLooks] = await Promise.all([
    WORLDS[`./worlds/${world}/world.ts`](),
    Promise.all(kinds.map(async (kind) => [kind, await loadPieceLook(kind)] as const)),
    Promise.all(abilities.map(async (name) => [name, await ABILITIES[`./abilities/${name}.ts`]()] as const)),
  ]);
  return new Looks(worldLook, new Map(looks), new Map(abilityLooks));
}
