import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { InputError } from '../../core/errors.ts';
import { changesBetween } from '../../core/games/platformer/maker/changes.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { Box, Point } from '../../core/numbers.ts';
import { freshSeed } from '../level-supply.ts';
import { JobRunner } from './job-runner.ts';
import type { Help } from './jobs.ts';

/** What the helps need of the maker. */
interface Drawing {
  readonly level: ReadonlySignal<Format3Level>;
  /** Makes a proven level the next step. */
  adopt(level: Format3Level): void;
}

interface Outcome {
  readonly help: Help;
  readonly before: Format3Level;
  /** It is shown for as long as this is the level. */
  readonly level: Format3Level;
  readonly changes: readonly Point[];
  readonly refusal?: string;
}

/** Fill this in, Fix it, Easier and Harder. Drawing goes on while one works, and drops its result. */
export class Assist {
  readonly working = signal<Help['name'] | undefined>(undefined);
  private readonly last = signal<Outcome | undefined>(undefined);
  readonly outcome = computed(() =>
    this.last.value?.level === this.drawing.level.value ? this.last.value : undefined,
  );
  private readonly runner = new JobRunner();

  constructor(private readonly drawing: Drawing) {}

  /** Whether the last step filled this box, so that filling it again takes that filling's place. */
  hasFilled(box: Box): boolean {
    const { help, before, level } = this.outcome.value ?? {};
    return help?.name === 'fill' && help.box === box && before !== level;
  }

  fill(box: Box, difficulty: number): Promise<void> {
    const before = this.hasFilled(box) ? this.last.peek()?.before : undefined;
    return this.run({ name: 'fill', box, difficulty, seed: freshSeed() }, before);
  }

  async run(help: Help, before = this.drawing.level.peek()): Promise<void> {
    const { level } = this.drawing;
    const asked = level.peek();
    this.working.value = help.name;
    const result = await this.runner.run('help', before, help).catch((error) => {
      if (error instanceof InputError) return { refusal: `That cannot be done: ${error.message}.` };
      throw error;
    });
    if (!result) return;
    this.working.value = undefined;
    if (level.peek() !== asked) return;
    if ('level' in result) this.drawing.adopt(result.level);
    const refusal = 'refusal' in result ? result.refusal : undefined;
    this.last.value = { help, before, level: level.peek(), changes: changesBetween(asked, level.peek()), refusal };
  }

  stop(): void {
    this.runner.stop();
    this.working.value = undefined;
  }
}
