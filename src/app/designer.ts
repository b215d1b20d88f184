import { batch, computed, effect, type Signal, signal } from '@preact/signals';
import { GAME_IDS, type GameId, gameOf, parseGameId } from '../core/games/registry.ts';
import { type PartialTuning, resolveTuning, type Section } from '../core/tuning/tuning.ts';
import { thenAdaptive } from './adaptive-play.ts';
import type { App } from './app.ts';
import { Latest } from './latest.ts';
import { type PendingLevel, readyLevel } from './level-supply.ts';
import { UNCOUNTED } from './policy.ts';
import type { LevelRecipe } from './ports.ts';

export type RecipeChanges = Partial<Pick<LevelRecipe, 'seed' | 'difficulty' | 'world'>>;

/** Whether two tunings come to the same values, however they are written. */
export function sameTuning(a: unknown, b: unknown): boolean {
  return JSON.stringify(resolveTuning(a)) === JSON.stringify(resolveTuning(b));
}

/**
 * What the overlay does to the App: it edits the tuning, with undo, and remakes the level on the stage to match.
 * An edit rejects with an `InputError`, and changes nothing, if the tuning is not valid or allows no level.
 */
export class Designer {
  /** The level on the stage. It stays the same value when the round is only retried. */
  readonly level = computed(() => this.app.round.value?.level);
  /** How to make it again. A level from a file, the Workshop or a Journey is not the overlay's to replace. */
  readonly recipe = computed(() => (this.app.home.value === 'title' ? this.app.round.value?.recipe : undefined));
  /** The game on the stage, or else the one last played or chosen. */
  readonly game = signal<GameId>(GAME_IDS[0]);
  /** Likewise, in a game that has worlds. */
  readonly world = computed(() => {
    const { worlds } = gameOf(this.game.value);
    return worlds?.find((world) => world === this.lastWorld.value) ?? worlds?.[0];
  });
  /** The tuning that the controls show: the one in force, or the one whose level is still being made. */
  readonly draft = computed(() => this.pending.value ?? this.app.tuning.value);
  readonly values = computed(() => resolveTuning(this.draft.value));
  readonly past = signal<readonly PartialTuning[]>([]);
  readonly future = signal<readonly PartialTuning[]>([]);

  private readonly lastWorld = signal<string | undefined>(undefined);
  private readonly pending = signal<PartialTuning | undefined>(undefined);
  private readonly retuning = new Latest();
  private underWay: Promise<unknown> = Promise.resolve();
  private lastGesture?: object;

  constructor(private readonly app: App) {
    effect(() => {
      const level = this.level.value;
      if (level) [this.game.value, this.lastWorld.value] = [parseGameId(level.game), level.world];
    });
  }

  /** Puts any level on the stage, as a round that does not count. */
  play(level: PendingLevel, autoplay = false): Promise<void> {
    const kind = autoplay ? 'watch' : 'play';
    return this.app.startRound(level, {
      kind,
      ...thenAdaptive(this.app, level.game, { world: level.recipe?.world }),
      uncounted: UNCOUNTED.remade,
    });
  }

  /** Makes the level on the stage anew. */
  remake(changes: RecipeChanges): Promise<void> {
    return this.retune(this.draft.value, changes);
  }

  async chooseWorld(world: string): Promise<void> {
    if (this.recipe.value) await this.remake({ world });
    this.lastWorld.value = world;
  }

  /** A change that can be undone. The changes of one `gesture`, such as a drag, are undone together. */
  async change(wanted: unknown, gesture: object = {}): Promise<void> {
    const before = this.app.tuning.value;
    if (!(await this.adopt(wanted)) || sameTuning(before, wanted)) return;
    batch(() => {
      if (gesture !== this.lastGesture) this.past.value = [...this.past.value, before];
      this.future.value = [];
    });
    this.lastGesture = gesture;
  }

  /** With `undefined` the field goes back to the preset's value. */
  setField(section: Section, key: string, value: unknown, gesture?: object): Promise<void> {
    const { [section]: fields, ...others } = this.draft.value;
    const kept = Object.entries({ ...fields, [key]: value }).filter(([, each]) => each !== undefined);
    return this.change(kept.length > 0 ? { ...others, [section]: Object.fromEntries(kept) } : others, gesture);
  }

  /** Changes several fields in one step. Only those that differ from the preset are written down. */
  setFields(section: Section, values: Readonly<Record<string, unknown>>): Promise<void> {
    const { [section]: _, ...others } = this.draft.value;
    const base: Record<string, unknown> = resolveTuning(others)[section];
    const changed = Object.entries({ ...this.values.value[section], ...values }).filter(
      ([key, value]) => value !== base[key],
    );
    return this.change(changed.length > 0 ? { ...others, [section]: Object.fromEntries(changed) } : others);
  }

  undo(): Promise<void> {
    return this.travel(this.past, this.future);
  }

  redo(): Promise<void> {
    return this.travel(this.future, this.past);
  }

  private async travel(from: Signal<readonly PartialTuning[]>, to: Signal<readonly PartialTuning[]>): Promise<void> {
    const wanted = from.value.at(-1);
    if (!wanted) return;
    // The lists move first, so that a second click need not wait for the first one's level.
    const before = [from.value, to.value];
    [from.value, to.value] = [from.value.slice(0, -1), [...to.value, this.draft.value]];
    this.lastGesture = undefined;
    try {
      await this.adopt(wanted);
    } catch (error) {
      [from.value, to.value] = before;
      throw error;
    }
  }

  /** Puts a whole tuning in force, or none of it. Gives false if a later change overtook it. */
  private async adopt(given: unknown): Promise<boolean> {
    resolveTuning(given);
    const wanted = given as PartialTuning;
    this.pending.value = wanted;
    try {
      await this.retune(wanted);
      return this.app.tuning.value === wanted;
    } finally {
      if (this.pending.value === wanted) this.pending.value = undefined;
    }
  }

  /** One at a time. While a slider is dragged, a change that a later one has overtaken is skipped. */
  private retune(wanted: PartialTuning, changes?: RecipeChanges): Promise<void> {
    const task = this.retuning.begin();
    const applied = this.underWay.then(() => (task.aborted ? undefined : this.apply(wanted, changes)));
    this.underWay = applied.catch(() => undefined);
    return applied;
  }

  private async apply(tuning: PartialTuning, changes?: RecipeChanges): Promise<void> {
    const { app } = this;
    const round = app.round.value;
    const recipe = this.recipe.value;
    const sectionIn = (given: PartialTuning): string => JSON.stringify(resolveTuning(given)[this.game.value]);
    const stale = recipe && (changes || sectionIn(tuning) !== sectionIn(app.tuning.value));
    // Asked for by play again, a level would be chosen to measure the same, and hide what the new tuning does.
    const byFormula = !changes && round?.level.byFormula && { ...round.level.byFormula, by: undefined };
    const made = stale ? await app.levels.request({ ...recipe, ...byFormula, ...changes, tuning }).ready : undefined;

    app.tuning.value = tuning;
    if (app.home.value === 'title') {
      const shown = Object.fromEntries(app.address.parameters);
      const { game, seed, difficulty, world, by } = made?.recipe ?? shown;
      app.address.show({ game, seed, difficulty, world, by, autoplay: shown.autoplay });
    }
    if (made && app.round.value === round)
      await this.play(readyLevel(made.level, made.recipe), round?.session.autoplay);
  }
}
