import { computed, type ReadonlySignal } from '@preact/signals';
import * as v from 'valibot';
import { check, isRecord } from '../core/check.ts';
import { openSlots, type Slots, type StorageHost } from './slot.ts';

const FORMAT = 1;

export const KEPT_LEVEL = v.object({
  format: v.literal(FORMAT),
  id: v.pipe(v.string(), v.regex(/^[\w+-]+$/, 'must be letters and digits')),
  /** When it last changed, in milliseconds since 1970. */
  at: v.number(),
  /** It is checked when it is used, so that the title screen needs no game's schema. */
  level: v.custom<object>(isRecord, 'must be an object'),
  /** The inputs of the author's best win. */
  run: v.optional(v.string()),
  speed: v.optional(v.number()),
});

export type KeptLevel = v.InferOutput<typeof KEPT_LEVEL>;
type Contents = Pick<KeptLevel, 'level' | 'run' | 'speed'>;

export function isSameDraft(a: Contents, b: Contents): boolean {
  return a.run === b.run && JSON.stringify(a.level) === JSON.stringify(b.level);
}

/** The player's own levels. Each has a slot, so a stroke writes one level, and two tabs never write each other's. */
export class MyLevels {
  /** The one last changed comes first. */
  readonly all: ReadonlySignal<readonly KeptLevel[]>;
  /** Those that storage has not taken, and that live only in this tab. */
  readonly unkept: ReadonlySignal<readonly KeptLevel[]>;
  private readonly slots: Slots<KeptLevel>;

  constructor(storageHost: StorageHost) {
    const parse = (stored: unknown): KeptLevel => check(KEPT_LEVEL, stored, 'level');
    this.slots = openSlots(storageHost, { key: 'flowpath.level.', name: 'level', format: FORMAT, parse });
    this.all = computed(() => this.slots.values.value.toSorted((a, b) => b.at - a.at));
    this.unkept = this.slots.unkept;
  }

  get(id: string): KeptLevel | undefined {
    return this.slots.get(id);
  }

  keep(id: string, { level, run, speed }: Contents): KeptLevel {
    const at = Math.max(Date.now(), (this.all.peek()[0]?.at ?? 0) + 1);
    const kept = { format: FORMAT, id, at, level, ...(run && { run, speed }) } as const;
    this.slots.set(id, kept);
    return kept;
  }

  /** Adds levels from elsewhere, or puts deleted ones back. Where one differs from a level with its id, both are kept. */
  add(levels: readonly KeptLevel[]): void {
    for (const level of levels) {
      const held = this.get(level.id);
      if (!held) this.slots.set(level.id, level);
      else if (!isSameDraft(held, level)) this.add([{ ...level, id: `${level.id}+` }]);
    }
  }

  /** Gives the way to undo it. */
  delete(levels: readonly KeptLevel[]): () => void {
    for (const { id } of levels) this.slots.set(id, undefined);
    return () => this.add(levels);
  }
}
