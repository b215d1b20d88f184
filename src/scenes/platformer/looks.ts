import type { PieceKind } from '../../core/games/platformer/pieces/registry.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { PlatformerEvent } from '../../core/games/platformer/view.ts';
import type { PieceLook } from './piece-look.ts';
import type { WorldLook } from './world-look.ts';

const PIECES = import.meta.glob<PieceLook>('./pieces/*.{ts,tsx}', { import: 'look' });
const WORLDS = import.meta.glob<WorldLook>('./worlds/*/world.ts', { import: 'world' });

/** The looks of one level's world and pieces. */
export class Looks {
  constructor(
    readonly world: WorldLook,
    private readonly pieces: ReadonlyMap<PieceKind, PieceLook>,
  ) {}

  get art(): string[] {
    return [this.world, ...this.pieces.values()].flatMap(({ art }) => art);
  }

  of(kind: PieceKind): PieceLook {
    return this.pieces.get(kind) as PieceLook;
  }

  /** The piece that an event comes from, if any. A platform's events name no kind, and are known by their type. */
  sourceOf(event: PlatformerEvent): PieceLook | undefined {
    if ('kind' in event) return this.of(event.kind);
    return [...this.pieces.values()].find(({ sounds }) => event.type in sounds);
  }
}

export function loadPieceLook(kind: PieceKind): Promise<PieceLook> {
  return (PIECES[`./pieces/${kind}.ts`] ?? PIECES[`./pieces/${kind}.tsx`])();
}

export async function loadLooks({ world, pieces }: Format3Level): Promise<Looks> {
  const kinds = [...new Set(pieces.map(({ kind }) => kind))];
  const [worldLook, ...looks] = await Promise.all([
    WORLDS[`./worlds/${world}/world.ts`](),
    ...kinds.map(loadPieceLook),
  ]);
  return new Looks(worldLook, new Map(kinds.map((kind, at) => [kind, looks[at]])));
}
