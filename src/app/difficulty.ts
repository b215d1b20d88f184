import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { type Controller, type ControllerOptions, createController } from '../core/difficulty/controller.ts';
import type { Report } from '../core/difficulty/report.ts';
import { CONTROLLER_FIELDS } from '../core/difficulty/tuning.ts';
import { resolveSection } from '../core/tuning/fields.ts';
import type { PartialTuning } from '../core/tuning/tuning.ts';
import type { SaveStore } from '../storage/save.ts';
import type { DebugSwitches } from './debug-switches.ts';

/** Fields that ordinary play sets too, to choose a kind of level. */
const CHOICES = ['abilities', 'livelyGround'];

/** Whether a tuning names the paper's preset or any other field. A link's and the overlay's name only what differs. */
export function isTuned({ format, preset = 'default', ...sections }: PartialTuning = {}): boolean {
  return (
    preset !== 'default' ||
    Object.values(sections).some((fields = {}) => Object.keys(fields).some((field) => !CHOICES.includes(field)))
  );
}

/** How hard each game's next round is, and the history that decides it. */
export class Difficulty {
  readonly controllerOptions: ReadonlySignal<ControllerOptions>;
  readonly controller: ReadonlySignal<Controller>;

  /** Rounds under other tunings. The controller adapts to them while one is in force, but they are never stored. */
  private readonly unsaved = signal<readonly Report[]>([]);

  constructor(
    private readonly save: SaveStore,
    tuning: ReadonlySignal<PartialTuning>,
    private readonly debug: DebugSwitches,
  ) {
    this.controllerOptions = computed(() => ({
      history: isTuned(tuning.value) ? [...save.history.value, ...this.unsaved.value] : save.history.value,
      tuning: resolveSection('controller', CONTROLLER_FIELDS, tuning.value.controller, tuning.value.preset),
    }));
    this.controller = computed(() => createController(this.controllerOptions.value));
  }

  /** With `after`, what it would be once that round had been recorded. */
  next(game: string, after?: Report): number {
    const { adaptive, difficulty } = this.save.settings.value;
    const { history = [], ...options } = this.controllerOptions.value;
    const controller = after ? createController({ ...options, history: [...history, after] }) : this.controller.value;
    return this.debug.difficulty.value ?? (adaptive ? controller.next(game) : difficulty);
  }

  /** `tuning` is the one that made the round's level. */
  record(report: Report, tuning?: PartialTuning): void {
    if (isTuned(tuning)) this.unsaved.value = [...this.unsaved.value, report];
    else this.save.recordRound(report);
  }
}
