import { computed } from '@preact/signals';
import type { Report } from '../core/difficulty/report.ts';
import { parseJson } from '../core/formats/decode.ts';
import {
  EMPTY_SAVE,
  merged,
  parseSave,
  SAVE_FORMAT,
  type SavedRound,
  type Settings,
  withRounds,
} from './save-format.ts';
import { openSlot } from './slot.ts';

const KEY = 'flowpath.save';
const slot = openSlot({ key: KEY, name: 'save', format: SAVE_FORMAT, empty: EMPTY_SAVE, parse: parseSave });

export const save = slot.value;
export const settings = computed(() => save.value.settings);

const rounds = computed(() => save.value.rounds);
/** Every report that has moved the controller, oldest first. */
export const history = computed(() => rounds.value.map(({ report }) => report));

const playedHere: SavedRound[] = [];

// Local storage has no lock, so two tabs can write at the same instant. The one that lost puts its round back.
addEventListener('storage', ({ key, newValue }) => {
  if (key !== KEY || newValue === null) return;
  const ids = new Set(rounds.value.map(({ id }) => id));
  const lost = playedHere.filter(({ id, at }) => at > save.value.erasedAt && !ids.has(id));
  if (lost.length > 0) slot.update((stored) => withRounds(stored, lost));
});

export function recordRound(report: Report): void {
  // A clock that was set back must not file this round before earlier ones.
  const at = Math.max(Date.now(), rounds.value.at(-1)?.at ?? 0);
  const round = { id: Math.random().toString(36).slice(2), at, report };
  playedHere.push(round);
  slot.update((stored) => withRounds(stored, [round]));
}

export function changeSettings(changes: Partial<Settings>): void {
  slot.update((stored) => ({ ...stored, settings: { ...stored.settings, ...changes } }));
}

export function markTaught(game: string): void {
  slot.update((stored) => ({ ...stored, taught: [...new Set([...stored.taught, game])] }));
}

export function deletePreset(name: string): void {
  slot.update((stored) => ({ ...stored, presets: stored.presets.filter((preset) => preset.name !== name) }));
}

export function savePreset(name: string, tuning: unknown): void {
  slot.update((stored) => ({
    ...stored,
    presets: [...stored.presets.filter((preset) => preset.name !== name), { name, tuning }],
  }));
}

/** Gives the number of rounds that were new. */
export function importSave(text: string): number {
  const imported = parseSave(parseJson(text));
  const before = rounds.value.length;
  slot.update((stored) => merged(stored, imported));
  return rounds.value.length - before;
}

export function eraseSave(): void {
  const erasedAt = Date.now();
  slot.update(() => ({ ...EMPTY_SAVE, erasedAt }));
}
