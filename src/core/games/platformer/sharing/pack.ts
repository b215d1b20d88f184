import { fingerprintOf } from '../../../challenge/fingerprint.ts';
import { toFormat3 } from '../stored/convert.ts';
import type { AnyPlatformerLevel, Format3Level } from '../stored/level.ts';

export const PACK_FORMAT = 1;
export const MOST_PACK_LEVELS = 30;

/** A level as it is passed on. */
export interface SharedLevel<Level = Format3Level> {
  readonly level: Level;
  /** The inputs of a round from the start, to race. Only replaying them says whether they win. */
  readonly run?: string;
  /** Who played the run. Like a title it is a stranger's text: show it only as text. */
  readonly name?: string;
  /** The slowest game speed at which the run was played, if below 1. */
  readonly speed?: number;
}

/** What a level link or a pack file holds. A single level is a pack of one. */
export interface Pack<Level = Format3Level> {
  readonly title?: string;
  readonly levels: readonly SharedLevel<Level>[];
}

/** Where a level came from, and what is claimed of it. Whoever opens it proves and measures it themselves. */
const NOT_SHARED = 'areas arcs derivation outline motif setPiece byFormula measured assumed'.split(' ');

/** All of a level that is played or seen, and no more. */
export function bareLevel(given: AnyPlatformerLevel): Format3Level {
  const level = toFormat3(given);
  const kept = Object.fromEntries(Object.entries(level).filter(([name]) => !NOT_SHARED.includes(name)));
  return { ...(kept as Format3Level), solution: '', coins: level.coins.map(({ x, y }) => ({ x, y })) };
}

/** Stays the same whatever a level is called, and whatever a later release makes of its proof. */
export function idOfLevel(level: AnyPlatformerLevel): string {
  const { title, ...played } = bareLevel(level);
  return fingerprintOf({ ...played, rating: 0, parSeconds: 0 } as Format3Level).toString(36);
}

export function packFile({ title, levels }: Pack<AnyPlatformerLevel>): string {
  const bare = levels.map(({ level, run, name, speed }) => ({ level: bareLevel(level), run, name, speed }));
  return `${JSON.stringify({ format: PACK_FORMAT, kind: 'pack', title, levels: bare })}\n`;
}
