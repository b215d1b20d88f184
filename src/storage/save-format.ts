import * as v from 'valibot';
import { between, check, isRecord, oneOf } from '../core/check.ts';
import { REPORT_ENTRIES } from '../core/difficulty/report.ts';
import { InputError } from '../core/errors.ts';
import { MEDALS, type Medal, medalRank } from '../core/medals/medal.ts';
import { areCopies, isLater, SAVED_JOURNEY, type SavedJourney } from './saved-journey.ts';

export const SAVE_FORMAT = 1;
export const SLOWEST_SPEED = 0.5;
/** Maps that were only looked at. A few are kept, as other tabs may be showing them. */
const MOST_UNPLAYED_JOURNEYS = 4;

const SETTINGS = v.object({
  adaptive: v.optional(v.boolean(), true),
  /** The difficulty of every round while `adaptive` is off. */
  difficulty: v.optional(between(0, 1), 0.5),
  speed: v.optional(between(SLOWEST_SPEED, 1), 1),
  effectsVolume: v.optional(between(0, 1), 0.8),
  musicVolume: v.optional(between(0, 1), 0.5),
  muted: v.optional(v.boolean(), false),
  motion: v.optional(oneOf(['system', 'reduced', 'full']), 'system'),
  /** The actions whose keys the player has changed. */
  keys: v.optional(v.record(v.string(), v.array(v.string())), {}),
  /** For each model of gamepad, the actions whose buttons the player has changed. */
  padButtons: v.optional(v.record(v.string(), v.record(v.string(), v.array(v.string())))),
  /** Signs the player's recordings and challenge links. */
  name: v.optional(v.string()),
});

const SAVE = v.object({
  format: v.literal(SAVE_FORMAT),
  /** When it was last erased, in milliseconds since 1970, or 0. */
  erasedAt: v.optional(v.number(), 0),
  rounds: v.array(v.object({ id: v.string(), at: v.number(), report: v.object(REPORT_ENTRIES) })),
  settings: v.optional(SETTINGS, {}),
  /** For each game that has worlds, those of the last adaptive rounds, oldest first. */
  recentWorlds: v.optional(v.record(v.string(), v.array(v.string()))),
  /** For each game that has worlds, those that a round was played in. */
  worldsSeen: v.optional(v.record(v.string(), v.array(v.string()))),
  /** For each game, the best medal won in each level, by the level's fingerprint. */
  medals: v.optional(v.record(v.string(), v.record(v.string(), oneOf(MEDALS)))),
  /** The best medal won in each level that a person made. These count in no game's tally. */
  madeMedals: v.optional(v.record(v.string(), oneOf(MEDALS))),
  /** The pack that the player is putting together, by the ids of their levels. */
  pack: v.optional(v.object({ title: v.string(), ids: v.array(v.string()) })),
  journeys: v.optional(v.array(SAVED_JOURNEY)),
  /** The games whose instructions have been shown, and the tips. */
  taught: v.optional(v.array(v.string()), []),
  /** The designer's own tunings. Each is checked when it is used, so a bad one cannot cost the save. */
  presets: v.optional(v.array(v.object({ name: v.string(), tuning: v.unknown() })), []),
});

export type Save = v.InferOutput<typeof SAVE>;
export type Settings = Save['settings'];
export type SavedRound = Save['rounds'][number];

export const EMPTY_SAVE: Save = v.parse(SAVE, { format: SAVE_FORMAT, rounds: [] });

export function parseSave(stored: unknown): Save {
  if (isRecord(stored) && typeof stored.format === 'number' && stored.format > SAVE_FORMAT) {
    throw new InputError(
      `the save has format ${stored.format}, from a newer version; this one reads format ${SAVE_FORMAT}`,
    );
  }
  return check(SAVE, stored, 'save');
}

// Each of these adds to a save, and gives back the very same save if it has all that already.

export function withRounds(save: Save, rounds: readonly SavedRound[]): Save {
  const byId = new Map([...save.rounds, ...rounds].map((round) => [round.id, round]));
  if (byId.size === save.rounds.length) return save;
  return { ...save, rounds: [...byId.values()].sort((a, b) => a.at - b.at) };
}

type Medals = Readonly<Record<string, Medal>>;

/** The better of each level's two, or `undefined` if none of those `won` is better. */
function improved(held: Medals = {}, won: Medals = {}): Medals | undefined {
  const better = Object.entries(won).filter(([level, medal]) => medalRank(medal) > medalRank(held[level]));
  return better.length === 0 ? undefined : { ...held, ...Object.fromEntries(better) };
}

export function withMedals(save: Save, game: string, medals: Medals): Save {
  const best = improved(save.medals?.[game], medals);
  return best ? { ...save, medals: { ...save.medals, [game]: best } } : save;
}

export function withMadeMedals(save: Save, medals?: Medals): Save {
  const madeMedals = improved(save.madeMedals, medals);
  return madeMedals ? { ...save, madeMedals } : save;
}

export function withWorldsSeen(save: Save, game: string, worlds: readonly string[]): Save {
  const seen = save.worldsSeen?.[game] ?? [];
  if (worlds.every((world) => seen.includes(world))) return save;
  return { ...save, worldsSeen: { ...save.worldsSeen, [game]: [...new Set([...seen, ...worlds])] } };
}

export function withJourney(save: Save, journey: SavedJourney): Save {
  const { journeys = [] } = save;
  const stored = journeys.find(({ id }) => id === journey.id);
  if (stored && !isLater(journey, stored)) return save;
  const all = [...journeys.filter((other) => other !== stored), journey].sort((a, b) => a.at - b.at);
  const stale = all.filter(({ attempts, begun }) => attempts.length === 0 && !begun).slice(0, -MOST_UNPLAYED_JOURNEYS);
  return stale.includes(journey) ? save : { ...save, journeys: all.filter((other) => !stale.includes(other)) };
}

/** Two Journeys can share an id, as when one was played on in two places. Then both are kept. */
function withImportedJourney(save: Save, journey: SavedJourney): Save {
  const stored = save.journeys?.find(({ id }) => id === journey.id);
  if (!stored || areCopies(stored, journey)) return withJourney(save, journey);
  return withImportedJourney(save, { ...journey, id: `${journey.id}+` });
}

export function hasOwnSettings({ settings }: Save): boolean {
  return JSON.stringify(settings) !== JSON.stringify(EMPTY_SAVE.settings);
}

/**
 * An import adds to a save and loses nothing. Its settings are taken only where none was ever changed, and a preset
 * whose name is taken gets another.
 */
export function merged(save: Save, imported: Save): Save {
  const presets = [...save.presets];
  for (const { name: wanted, tuning } of imported.presets) {
    let name = wanted;
    const differs = (other: Save['presets'][number]): boolean =>
      other.name === name && JSON.stringify(other.tuning) !== JSON.stringify(tuning);
    while (presets.some(differs)) name += ' (imported)';
    if (!presets.some((other) => other.name === name)) presets.push({ name, tuning });
  }
  const taught = [...new Set([...save.taught, ...imported.taught])];
  let both = (imported.journeys ?? []).reduce(withImportedJourney, withRounds(save, imported.rounds));
  for (const [game, medals] of Object.entries(imported.medals ?? {})) both = withMedals(both, game, medals);
  for (const [game, worlds] of Object.entries(imported.worldsSeen ?? {})) both = withWorldsSeen(both, game, worlds);
  both = withMadeMedals(both, imported.madeMedals);
  if (imported.pack && !save.pack?.ids.length) both = { ...both, pack: imported.pack };
  return { ...both, settings: (hasOwnSettings(save) ? save : imported).settings, taught, presets };
}
