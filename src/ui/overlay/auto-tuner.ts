import { signal } from '@preact/signals';
import type { Designer } from '../../app/designer.ts';
import { autoTune, budgetOf, type Tuned } from '../../core/design/auto-tune/auto-tune.ts';
import type { Goal } from '../../core/design/auto-tune/gauge.ts';
import type { RunTrial } from '../../core/design/trial.ts';
import type { GameId } from '../../core/games/registry.ts';
import { roundTo } from '../../core/numbers.ts';
import { nameOf } from '../../scenes/cards.ts';
import { ALL_CORES, Workers } from './workers/workers.ts';

/** The command's default, so that the same question gets the same answer there. */
const SEED = 'tune';

export function subjectOf({ game, world }: Goal): string {
  return world ? `${nameOf(game)} (${world})` : nameOf(game);
}

/** Auto-tune's question and answer. A search goes on while other tabs are open. */
export class AutoTuner {
  readonly wins = signal(0.7);
  readonly fields = signal<Partial<Record<GameId, readonly string[]>>>({});
  /** While a search runs, the share of its budget that it has used. */
  readonly progress = signal<number | undefined>(undefined);
  readonly answer = signal<{ readonly goal: Goal; readonly tuned: Tuned } | undefined>(undefined);

  private workers?: Workers;

  constructor(private readonly designer: Designer) {}

  /** An answer that meets the goal is put in force, unless the designer has turned to another tuning, game or world. */
  async start(goal: Goal, fields: readonly string[]): Promise<string | undefined> {
    this.cancel();
    const workers = new Workers(ALL_CORES);
    this.workers = workers;
    this.answer.value = undefined;
    this.progress.value = 0;
    let played = 0;
    const run: RunTrial = (trial) =>
      workers.runTrial(trial).finally(() => {
        if (this.workers === workers) this.progress.value = roundTo(++played / budgetOf(goal), 2);
      });
    const tuned = await autoTune(goal, fields, run, SEED).finally(() => this.cancel());
    this.answer.value = { goal, tuned };
    const { game, world, values } = this.designer;
    const isSameSubject = game.value === goal.game && world.value === goal.world;
    const isUntouched = JSON.stringify(values.value[goal.game]) === JSON.stringify(goal.settings);
    if (tuned.verdict !== 'reached' || Object.keys(tuned.changes).length === 0) return undefined;
    if (!isSameSubject || !isUntouched) return `Auto-tune has an answer for ${subjectOf(goal)}. It is not in force.`;
    await this.apply();
    return `Auto-tune changed ${Object.keys(tuned.changes).join(', ')}.`;
  }

  /** As one step that can be undone. Fields that the answer does not move stay as they are now. */
  async apply(): Promise<void> {
    const { goal, tuned } = this.answer.value ?? {};
    if (goal && tuned) await this.designer.setFields(goal.game, tuned.changes);
  }

  cancel(): void {
    this.workers?.stop();
    this.workers = undefined;
    this.progress.value = undefined;
  }
}
