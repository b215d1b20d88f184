import { rules } from '../../core/games/platformer/game-rules.ts';
import { DIFFICULTIES, stepOf } from '../../core/games/platformer/measure/wording.ts';
import { unpackCode } from '../../core/games/platformer/sharing/code.ts';
import type { Findings } from '../../core/games/platformer/sharing/examine.ts';
import { idOfLevel, type Pack, type SharedLevel } from '../../core/games/platformer/sharing/pack.ts';
import { parsePack } from '../../core/games/platformer/sharing/read-pack.ts';
import { recordingOf } from '../../core/recording/recording.ts';
import { thenAdaptive } from '../adaptive-play.ts';
import type { App } from '../app.ts';
import { readyLevel } from '../level-supply.ts';
import { type PlayPolicy, type Sequel, thenHome, UNCOUNTED } from '../policy.ts';
import { rivalOf } from '../race.ts';
import type { Home } from '../screens.ts';
import { findNow } from './findings.ts';
import type { OpenedPack } from './opened-pack.ts';

export function findingsInWords({ solution, measured }: Findings): string {
  if (measured !== undefined) return `${DIFFICULTIES[stepOf(measured)]} (${Math.round(100 * measured)}%)`;
  return solution ? 'Can be won, not measured' : 'No way to win is known';
}

export async function remix(app: App, { level }: SharedLevel): Promise<void> {
  (await import('../maker/maker.ts')).makerOf(app).open(level);
}

/** Starts a level from elsewhere, once it has been proven and measured here. */
async function playShared(app: App, given: SharedLevel, sequel: Sequel, races = true): Promise<void> {
  const { run, name, speed } = given;
  const task = app.beginLoading();
  const findings = await findNow(given);
  if (task.aborted) return;

  const level = { ...given.level, ...findings };
  // Only the generator gives a level zones.
  const madeId = level.zones ? undefined : idOfLevel(level);
  const policy: PlayPolicy = {
    kind: 'play',
    ...sequel,
    shared: { title: level.title, difficulty: findingsInWords(findings), madeId, remix: () => remix(app, given) },
    uncounted: madeId ? UNCOUNTED.made : UNCOUNTED.linked,
    rival: races && run ? rivalOf(rules, recordingOf(level, { inputs: run }, { name, speed })) : undefined,
    teach: true,
  };
  await app.startRound(readyLevel(level), policy);
}

/** Plays a level of the opened pack, and goes on to the next. */
export function playInPack(app: App, at: number): Promise<void> {
  const { levels, races } = app.openedPack.peek() as OpenedPack;
  const sequel = levels[at + 1] ? { next: { label: 'Next', run: () => playInPack(app, at + 1) } } : thenHome(app);
  return playShared(app, levels[at], sequel, races);
}

export function openPack(app: App, pack: Pack, from: Home = 'title'): void {
  app.openedPack.value = { ...pack, from, races: pack.levels.length === 1 };
  app.open('pack');
}

/** The pack that comes with the game. */
export async function openStarterPack(app: App, from?: Home): Promise<void> {
  openPack(app, parsePack((await import('../../../packs/eight-ideas.json')).default), from);
  app.address.show({ pack: 1 });
}

/** Takes the value of a link's `level` parameter. */
export async function followLevelLink(app: App, code: string): Promise<void> {
  const pack = parsePack(unpackCode(code));
  if (pack.levels.length > 1 || pack.title) return openPack(app, pack);
  await playShared(app, pack.levels[0], thenAdaptive(app, rules.id));
}
