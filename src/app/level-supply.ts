import type { Signal } from '@preact/signals';
import { InputError } from '../core/errors.ts';
import type { Level } from '../core/games/level.ts';
import { leastBy } from '../core/numbers.ts';
import type { PartialTuning } from '../core/tuning/tuning.ts';
import type { Notices } from './notices.ts';
import type { LevelRecipe, LevelWorker } from './ports.ts';

export interface MadeLevel {
  readonly level: Level;
  /** Absent if the level came from a file or the Workshop, so that no link can make it again. */
  readonly recipe?: LevelRecipe;
}

/** A level that may still be in the worker. */
export interface PendingLevel {
  readonly game: string;
  readonly recipe?: LevelRecipe;
  readonly ready: Promise<MadeLevel>;
}

/** `abilities` go into the level's tuning, unless the tuning in force names its own. */
export type Wanted = Omit<LevelRecipe, 'seed' | 'tuning'> & { readonly abilities?: readonly string[] };

/** A level that was asked for before it was needed. */
interface Ahead {
  /** All that it was asked for but its difficulty. */
  readonly key: string;
  readonly asked: number;
  readonly pending: PendingLevel;
  /** Once it is made, if it was made by play. */
  measured?: number;
}

const MOST_AHEAD = 4;
/** A level made by play is no nearer to its own request than this, so it serves as well for another. */
const NEAR_ENOUGH = 0.045;

export function freshSeed(): string {
  return Math.random().toString(36).slice(2, 8);
}

export function readyLevel(level: Level, recipe?: LevelRecipe): PendingLevel {
  return { game: level.game, recipe, ready: Promise.resolve({ level, recipe }) };
}

function pendingLevel(recipe: LevelRecipe, ready: Promise<MadeLevel>): PendingLevel {
  // A level made ahead of time may never be played. If it is, its failure is reported then.
  ready.catch(() => undefined);
  return { game: recipe.game, recipe, ready };
}

/** Has levels made off the main thread. */
export class LevelSupply {
  private worker?: LevelWorker;
  private ahead: Ahead[] = [];

  constructor(
    /** For a job that must not hold up play. Whoever starts a worker stops it. */
    readonly startWorker: () => LevelWorker,
    private readonly tuning: Signal<PartialTuning>,
    private readonly lastGoodTuning: () => PartialTuning | undefined,
    private readonly notices: Notices,
  ) {}

  /** Exactly the level of a recipe. */
  request(recipe: LevelRecipe): PendingLevel {
    this.worker ??= this.startWorker();
    return pendingLevel(
      recipe,
      this.worker.generate(recipe).then((level) => ({ level, recipe })),
    );
  }

  /** A level under the tuning in force. If that allows none, the player is told and the last good tuning comes back. */
  requestTuned(wanted: Wanted & Pick<LevelRecipe, 'seed'>): PendingLevel {
    const { abilities, ...rest } = wanted;
    const tuning = this.tuning.value;
    const own = { abilities: abilities?.join(), ...(tuning as Record<string, object | undefined>)[rest.game] };
    const recipe = { ...rest, tuning: abilities?.length ? { ...tuning, [rest.game]: own } : tuning };
    const ready = this.request(recipe).ready.catch((error) => {
      if (!(error instanceof InputError) || Object.keys(tuning).length === 0) throw error;
      this.notices.add(`The tuning was put back, because ${error.message}.`);
      const lastGood = this.lastGoodTuning();
      this.tuning.value = lastGood && lastGood !== tuning ? lastGood : {};
      return this.requestTuned(wanted).ready;
    });
    return pendingLevel(recipe, ready);
  }

  /** Starts on a level with a fresh seed, unless one that was made ahead will do. `take` gives it if nothing has changed by then. */
  prepare(wanted: Wanted): PendingLevel {
    const { difficulty, ...rest } = wanted;
    const key = JSON.stringify([rest, this.tuning.value]);
    this.ahead = this.ahead.filter((each) => each.key === key).slice(-MOST_AHEAD);
    const missOf = ({ asked, measured }: Ahead): number =>
      asked === difficulty ? 0 : Math.max(Math.abs(asked - difficulty), Math.abs((measured ?? Infinity) - difficulty));
    const near = this.ahead.filter((each) => missOf(each) <= NEAR_ENOUGH);
    if (near.length > 0) return leastBy(near, missOf).pending;

    const ahead: Ahead = { key, asked: difficulty, pending: this.requestTuned({ ...wanted, seed: freshSeed() }) };
    ahead.pending.ready.then(({ level }) => Object.assign(ahead, { measured: level.measured })).catch(() => undefined);
    this.ahead.push(ahead);
    return ahead.pending;
  }

  take(wanted: Wanted): PendingLevel {
    const pending = this.prepare(wanted);
    this.ahead = [];
    return pending;
  }
}
