import { computed, type ReadonlySignal, untracked } from '@preact/signals';
import * as v from 'valibot';
import { fingerprintOf } from '../core/challenge/fingerprint.ts';
import { check } from '../core/check.ts';
import type { Report } from '../core/difficulty/report.ts';
import { parseJson } from '../core/formats/decode.ts';
import type { Level } from '../core/games/level.ts';
import type { Medal } from '../core/medals/medal.ts';
import { KEPT_LEVEL, MyLevels } from './my-levels.ts';
import {
  EMPTY_SAVE,
  merged,
  parseSave,
  SAVE_FORMAT,
  type Save,
  type Settings,
  withJourney,
  withMadeMedals,
  withMedals,
  withRounds,
  withWorldsSeen,
} from './save-format.ts';
import type { SavedJourney } from './saved-journey.ts';
import { openSlot, type Slot, type StorageHost } from './slot.ts';

const KEY = 'flowpath.save';
/** What an exported save holds besides the save. */
const EXPORTED = v.object({ levels: v.optional(v.array(KEPT_LEVEL), []) });

/** The player's save, kept in step with storage and with other tabs. */
export class SaveStore {
  readonly data: ReadonlySignal<Save>;
  readonly settings = computed(() => this.data.value.settings);
  private readonly rounds = computed(() => this.data.value.rounds);
  /** Every report that has moved the controller, oldest first. */
  readonly history = computed(() => this.rounds.value.map(({ report }) => report));

  private readonly slot: Slot<Save>;
  /** What this tab has added, and when. */
  private readonly additions: { readonly at: number; add(save: Save): Save }[] = [];

  private ownLevels?: MyLevels;

  constructor(private readonly storageHost: StorageHost) {
    this.slot = openSlot(storageHost, {
      key: KEY,
      name: 'save',
      format: SAVE_FORMAT,
      empty: EMPTY_SAVE,
      parse: parseSave,
    });
    this.data = this.slot.value;
    storageHost.onStorage(({ key, newValue }) => {
      if (key === KEY && newValue !== null) this.restoreAdditions();
    });
  }

  /** They are read from storage when first wanted. */
  get levels(): MyLevels {
    this.ownLevels ??= untracked(() => new MyLevels(this.storageHost));
    return this.ownLevels;
  }

  recordRound(report: Report): void {
    // A clock that was set back must not file this round before earlier ones.
    const at = Math.max(Date.now(), this.rounds.value.at(-1)?.at ?? 0);
    const round = { id: Math.random().toString(36).slice(2), at, report };
    this.add((stored) => withRounds(stored, [round]));
  }

  /** Notes a finished round's medal and world, whether or not the round moves the controller. */
  recordResult(level: Level, medal: Medal | null): void {
    const { game, world } = level;
    const medals = medal ? { [fingerprintOf(level).toString(36)]: medal } : {};
    this.add((stored) => withWorldsSeen(withMedals(stored, game, medals), game, world ? [world] : []));
  }

  recordMadeMedal(levelId: string, medal: Medal): void {
    this.add((stored) => withMadeMedals(stored, { [levelId]: medal }));
  }

  setPack(pack: Save['pack']): void {
    this.slot.update((stored) => ({ ...stored, pack }));
  }

  worldsSeen(game: string): readonly string[] {
    return this.data.value.worldsSeen?.[game] ?? [];
  }

  /** The one last played comes last. */
  get journeys(): readonly SavedJourney[] {
    return this.data.value.journeys ?? [];
  }

  journey(id: string | undefined): SavedJourney | undefined {
    return this.journeys.find((journey) => journey.id === id);
  }

  keepJourney(journey: Omit<SavedJourney, 'at'>): void {
    const at = Math.max(Date.now(), (this.journeys.at(-1)?.at ?? 0) + 1);
    this.add((stored) => withJourney(stored, { ...journey, at }));
  }

  changeSettings(changes: Partial<Settings>): void {
    this.slot.update((stored) => ({ ...stored, settings: { ...stored.settings, ...changes } }));
  }

  /** `lesson` is a game's id, for its instructions, or the id of a tip. */
  isTaught(lesson: string): boolean {
    return this.data.value.taught.includes(lesson);
  }

  markTaught(lesson: string): void {
    this.slot.update((stored) => ({ ...stored, taught: [...new Set([...stored.taught, lesson])] }));
  }

  setRecentWorlds(game: string, worlds: readonly string[]): void {
    this.slot.update((stored) => ({ ...stored, recentWorlds: { ...stored.recentWorlds, [game]: [...worlds] } }));
  }

  deletePreset(name: string): void {
    this.slot.update((stored) => ({ ...stored, presets: stored.presets.filter((preset) => preset.name !== name) }));
  }

  savePreset(name: string, tuning: unknown): void {
    this.slot.update((stored) => ({
      ...stored,
      presets: [...stored.presets.filter((preset) => preset.name !== name), { name, tuning }],
    }));
  }

  export(): string {
    const levels = this.levels.all.value;
    return JSON.stringify({ ...this.data.value, ...(levels.length > 0 && { levels }) });
  }

  /** Gives the number of rounds that were new. */
  import(text: string): number {
    const document = parseJson(text);
    const [imported, { levels }] = [parseSave(document), check(EXPORTED, document, 'save')];
    const before = this.rounds.value.length;
    this.slot.update((stored) => merged(stored, imported));
    this.levels.add(levels);
    return this.rounds.value.length - before;
  }

  /** Gives the way to undo it, which also keeps whatever was saved in between. */
  erase(): () => void {
    const erasedAt = Date.now();
    const before = this.data.value;
    this.slot.update(() => ({ ...EMPTY_SAVE, erasedAt }));
    const restoreLevels = this.levels.delete(this.levels.all.value);
    return () => {
      this.slot.update((stored) => ({ ...merged(before, stored), erasedAt: stored.erasedAt }));
      restoreLevels();
    };
  }

  private add(add: (save: Save) => Save): void {
    this.additions.push({ at: Math.max(Date.now(), this.data.value.erasedAt + 1), add });
    this.slot.update(add);
  }

  /** Local storage has no lock, so two tabs can write at the same instant. The one that lost puts its own back. */
  private restoreAdditions(): void {
    const restored = (save: Save): Save =>
      this.additions.reduce((soFar, { at, add }) => (at > save.erasedAt ? add(soFar) : soFar), save);
    if (restored(this.data.value) !== this.data.value) this.slot.update(restored);
  }
}
