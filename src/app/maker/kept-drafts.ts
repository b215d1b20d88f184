import { InputError } from '../../core/errors.ts';
import { emptyLevel } from '../../core/games/platformer/maker/draft.ts';
import { PACK_FORMAT, type SharedLevel } from '../../core/games/platformer/sharing/pack.ts';
import { parsePack } from '../../core/games/platformer/sharing/read-pack.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import { isSameDraft, type KeptLevel, type MyLevels } from '../../storage/my-levels.ts';
import type { App } from '../app.ts';
import { freshSeed } from '../level-supply.ts';

/** A level that is being made, as it is kept and shared. Its title is the level's. */
export interface Draft {
  readonly id: string;
  readonly level: Format3Level;
  /** The inputs of the author's best win from the start, if they still win. */
  readonly run?: string;
  /** The slowest game speed at which they played it, if below 1. */
  readonly speed?: number;
}

const CHECKED = new WeakMap<KeptLevel, SharedLevel | InputError>();

/** A kept level as the game can use it, or why it cannot. */
export function checkKept(kept: KeptLevel): SharedLevel | InputError {
  try {
    if (!CHECKED.has(kept)) CHECKED.set(kept, parsePack({ format: PACK_FORMAT, levels: [kept] }).levels[0]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    CHECKED.set(kept, error);
  }
  return CHECKED.get(kept) as SharedLevel | InputError;
}

/** Keeps the maker's drafts in My levels. */
export class KeptDrafts {
  private readonly levels: MyLevels;
  /** For each draft, what this tab last read or wrote of it. */
  private readonly seen = new Map<string, KeptLevel>();

  constructor(private readonly app: App) {
    this.levels = app.save.levels;
  }

  /** A draft whose changes go to a kept level. Each opening has its own id, and so its own history. */
  reopen(kept?: KeptLevel): Draft | undefined {
    const checked = kept && checkKept(kept);
    if (!checked || checked instanceof InputError) return undefined;
    const id = freshSeed();
    this.seen.set(id, kept);
    return { id, ...checked };
  }

  /** The one that the address names, as after a reload, or else the one last changed. */
  reopenLast(): Draft | undefined {
    return this.reopen(this.levels.get(this.app.address.parameters.get('draft') ?? '') ?? this.levels.all.peek()[0]);
  }

  /** Its id in My levels. */
  idOf(draftId: string): string | undefined {
    return this.seen.get(draftId)?.id;
  }

  isDeleted(draftId: string): boolean {
    const id = this.idOf(draftId);
    return id !== undefined && !this.levels.get(id);
  }

  keep(draft: Draft): void {
    const last = this.seen.get(draft.id);
    if (isSameDraft(draft, last ?? { level: emptyLevel(draft.level.seed, draft.level.world) })) return;
    const stored = last && this.levels.get(last.id);
    const isTaken = stored && !isSameDraft(stored, last);
    if (isTaken) this.app.notices.add('This level was changed in another tab too. My levels now has both.');
    this.seen.set(draft.id, this.levels.keep(last && !isTaken ? last.id : freshSeed(), draft));
  }
}
