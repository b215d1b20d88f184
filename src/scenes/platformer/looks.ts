import type { PieceKind } from '../../core/games/platformer/pieces/registry.ts';
import { type PlatformerLevel, piecesOf } from '../../core/games/platformer/stored/level.ts';
import type { PlatformerEvent } from '../../core/games/platformer/view.ts';
import type { PieceLook } from './piece-look.ts';
import type { WorldLook } from './world-look.ts';

const COMMON_PIECES = import.meta.glob<PieceLook>('./pieces/*.ts', { import: 'look', eager: true });
const WORLD_PIECES = import.meta.glob<PieceLook>('./worlds/*/pieces/*.{ts,tsx}', { import: 'look' });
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

/** By its file's name, as any piece may be in any world. */
export async function loadPieceLook(kind: PieceKind): Promise<PieceLook> {
  const file = Object.keys(WORLD_PIECES).find((path) => path.includes(`/pieces/${kind}.`));
  return file ? WORLD_PIECES[file]() : COMMON_PIECES[`./pieces/${kind}.ts`];
}

export async function loadLooks({ world, areas }: PlatformerLevel): Promise<Looks> {
  const kinds = [...new Set(areas.flatMap(piecesOf).map(({ kind }) => kind))];
  const [worldLook, ...looks] = await Promise.all([
    WORLDS[`./worlds/${world}/world.ts`](),
    ...kinds.map(loadPieceLook),
  ]);
  return new Looks(worldLook, new Map(kinds.map((kind, at) => [kind, looks[at]])));
}
