import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { isRecord } from '../core/check.ts';

const ASIDE_PREFIX = 'flowpath.aside.';

/** The browser's local storage, and a way to tell the player what went wrong with it. */
export interface StorageHost {
  /** Throws where storage is blocked. */
  storage(): Storage;
  /** Listens to changes that other tabs make. */
  onStorage(listener: (change: Pick<StorageEvent, 'key' | 'newValue'>) => void): void;
  notify(message: string): void;
  /** Called after each write. */
  onWrite?(): void;
}

export interface SlotSpec<Value> {
  readonly key: string;
  /** For messages, such as "save". */
  readonly name: string;
  /** The newest `format` that `parse` reads. */
  readonly format: number;
  readonly empty: Value;
  /** Its owner tells the player when it is not kept. */
  readonly isWatched?: boolean;
  /** Checks a stored value and brings it up to date. Throws if it is damaged. */
  parse(stored: unknown): Value;
}

export interface Slot<Value> {
  readonly value: ReadonlySignal<Value>;
  /** False while there are changes that storage has not taken. */
  readonly kept: ReadonlySignal<boolean>;
  /** Applies a change to what is stored now, not to what this tab last saw, so tabs keep each other's changes. */
  update(change: (value: Value) => Value): void;
  /** Replaces it, whatever is stored. `undefined` frees its room. */
  set(value: Value): void;
}

/** Any number of values, each under an id. */
export interface Slots<Value> {
  readonly values: ReadonlySignal<readonly Value[]>;
  /** Those that storage has not taken. */
  readonly unkept: ReadonlySignal<readonly Value[]>;
  get(id: string): Value | undefined;
  set(id: string, value: Value | undefined): void;
}

function isNewer(text: string | null, format: number): boolean {
  try {
    const stored: unknown = JSON.parse(text ?? '');
    return isRecord(stored) && typeof stored.format === 'number' && stored.format > format;
  } catch {
    return false;
  }
}

/** Keeps a copy under a key of its own. Throws if there is no room, and then the original must stay. */
function setAside(storage: Storage, key: string, text: string): void {
  for (let copy = 1; ; copy++) {
    const asideKey = `${ASIDE_PREFIX}${key.replace('flowpath.', '')}-${copy}`;
    const taken = storage.getItem(asideKey);
    if (taken === null) storage.setItem(asideKey, text);
    if (taken === null || taken === text) return;
  }
}

/** Everything that was set aside, so that the player can take it away. */
export function keptAside(storageHost: StorageHost): { name: string; text: string }[] {
  try {
    return Object.entries<string>(storageHost.storage())
      .filter(([key]) => key.startsWith(ASIDE_PREFIX))
      .map(([key, text]) => ({ name: key.slice(ASIDE_PREFIX.length), text }));
  } catch {
    return [];
  }
}

/** One versioned value in local storage. Whatever storage does, the value goes on working in memory. */
export function openSlot<Value>(storageHost: StorageHost, spec: SlotSpec<Value>): Slot<Value> {
  const { key: mainKey, name, format, empty, parse } = spec;
  const value = signal(empty);
  const kept = signal(true);
  const told = new Set<string>();
  /** The last thing read or written, which spares parsing it again. */
  let known: { text: string | null; value: Value } = { text: null, value: empty };
  let unwritten: ((value: Value) => Value)[] = [];

  function tell(message: string): void {
    if (!told.has(message)) storageHost.notify(message);
    told.add(message);
  }

  /** A newer version keeps its place, and this one works beside it. */
  function ownKey(): string {
    if (!isNewer(storageHost.storage().getItem(mainKey), format)) return mainKey;
    tell(
      `Your ${name} is from a newer version of Flowpath. It is set aside untouched, and this version keeps its own.`,
    );
    return `${mainKey}.format-${format}`;
  }

  function read(key: string): void {
    const text = storageHost.storage().getItem(key);
    if (text === known.text) return;
    try {
      known = { text, value: text === null ? empty : parse(JSON.parse(text)) };
    } catch {
      tell(`Your ${name} is damaged. It is set aside, and you can download it in Settings.`);
      setAside(storageHost.storage(), key, text ?? '');
      storageHost.storage().removeItem(key);
      known = { text: null, value: empty };
    }
  }

  const withUnwritten = (): Value => unwritten.reduce((soFar, change) => change(soFar), known.value);

  function synchronise(): void {
    try {
      const key = ownKey();
      read(key);
      if (unwritten.length > 0) {
        const changed = withUnwritten();
        const text = changed === undefined ? null : JSON.stringify(changed);
        if (text === null) storageHost.storage().removeItem(key);
        else storageHost.storage().setItem(key, text);
        known = { text, value: changed };
        unwritten = [];
        storageHost.onWrite?.();
      }
    } catch {
      if (!spec.isWatched)
        tell(`This browser’s storage is blocked or full. You can play on, but your ${name} will not be kept.`);
    }
    value.value = withUnwritten();
    kept.value = unwritten.length === 0;
  }

  synchronise();
  storageHost.onStorage(({ key }) => {
    if (key === null || key.startsWith(mainKey)) synchronise();
  });
  return {
    value,
    kept,
    update(change) {
      unwritten.push(change);
      synchronise();
    },
    set(replacement) {
      unwritten = [() => replacement];
      synchronise();
    },
  };
}

function keysIn(storageHost: StorageHost): (string | null)[] {
  try {
    const storage = storageHost.storage();
    return Array.from({ length: storage.length }, (_, at) => storage.key(at));
  } catch {
    return [];
  }
}

/** A slot for each key that is the spec's followed by an id, which has no full stop. */
export function openSlots<Value>(storageHost: StorageHost, spec: Omit<SlotSpec<Value>, 'empty'>): Slots<Value> {
  type Member = Slot<Value | undefined>;
  const byId = new Map<string, Member>();
  const slots = signal<readonly Member[]>([]);
  const valuesOf = (some: readonly Member[]): Value[] => some.flatMap(({ value }) => value.value ?? []);

  function slotOf(id: string): Member {
    const known = byId.get(id);
    if (known) return known;
    const own = { ...spec, key: spec.key + id, empty: undefined, isWatched: true };
    const slot = openSlot<Value | undefined>(storageHost, own);
    slots.value = [...byId.set(id, slot).values()];
    return slot;
  }

  function notice(key: string | null): void {
    if (key?.startsWith(spec.key)) slotOf(key.slice(spec.key.length).split('.')[0]);
  }

  for (const key of keysIn(storageHost)) notice(key);
  storageHost.onStorage(({ key }) => notice(key));
  return {
    values: computed(() => valuesOf(slots.value)),
    unkept: computed(() => valuesOf(slots.value.filter(({ kept }) => !kept.value))),
    get: (id) => byId.get(id)?.value.peek(),
    set(id, value) {
      slotOf(id).set(value);
      if (value !== undefined) return;
      // There may now be room for what did not fit.
      for (const slot of byId.values()) if (!slot.kept.peek()) slot.set(slot.value.peek());
    },
  };
}
