import { computed, signal } from '@preact/signals';
import type { App } from '../../app/app.ts';
import { oncePerApp, useApp } from '../../app/context.ts';
import { Designer } from '../../app/designer.ts';
import type { Subject, TrialOutcome } from '../../core/design/trial.ts';
import { SKILLS } from '../../core/games/game.ts';
import { type GameId, gameOf } from '../../core/games/registry.ts';
import { AutoTuner } from './auto-tuner.ts';
import { MapImport } from './map-import.ts';

/** Samples that are kept, so that going back to a tuning shows its plots at once. */
const KEPT_SAMPLES = 24;

/** What the overlay remembers, from tab to tab and while it is closed. */
export class Workbench {
  readonly designer: Designer;
  readonly autoTuner: AutoTuner;
  readonly mapImport: MapImport;
  /** The simulated player and the difficulty that questions are about. */
  readonly skill = signal<number>(SKILLS.casual);
  readonly difficulty = signal(0.5);
  /** For each game that the designer has ranked, the fields that came first. */
  readonly ranked = signal<Partial<Record<GameId, readonly string[]>>>({});
  readonly subject = computed((): Subject => {
    const { game, world, values } = this.designer;
    return { game: game.value, world: world.value, settings: values.value[game.value] };
  });

  private readonly samples = new Map<string, (TrialOutcome | undefined)[]>();

  constructor(app: App) {
    this.designer = new Designer(app);
    this.autoTuner = new AutoTuner(this.designer);
    this.mapImport = new MapImport(this.designer);
  }

  strongFieldsOf(game: GameId): readonly string[] {
    return this.ranked.value[game] ?? gameOf(game).design.strongFields;
  }

  /** The outcomes so far of the trials that `key` stands for, to add to. */
  sampleOf(key: string): (TrialOutcome | undefined)[] {
    const { samples } = this;
    const sample = samples.get(key) ?? [];
    samples.delete(key);
    samples.set(key, sample);
    for (const old of [...samples.keys()].slice(0, -KEPT_SAMPLES)) samples.delete(old);
    return sample;
  }
}

const workbenchOf = oncePerApp((app) => new Workbench(app));
export const useWorkbench = (): Workbench => workbenchOf(useApp());

export function useDesigner(): Designer {
  return useWorkbench().designer;
}
