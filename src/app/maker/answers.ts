import { batch, computed, signal } from '@preact/signals';
import { InputError } from '../../core/errors.ts';
import { type Review, unreviewed } from '../../core/games/platformer/maker/review.ts';
import type { Measurement } from '../../core/games/platformer/measure/measure.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import { Latest } from '../latest.ts';
import { JobRunner } from './job-runner.ts';

/** A hard spot is marked where it costs this share of the hearts lost, in a level where novices do lose. */
const HARD = { share: 0.15, most: 3, noviceWins: 0.9 };

/** What is known of the level in the maker. Each answer has its own worker, so a quick one never waits for a slow one. */
export class Answers {
  /** Its marks stay from the last level until there are new ones, so that they do not flicker with each stroke. */
  readonly review;
  /** Whether the whole review is in, and not just its first glance. */
  readonly isComplete = signal(false);
  /** Likewise the last level's, until this one's is in. */
  readonly measure = signal<Measurement | undefined>(undefined);
  readonly hardSpots = computed(() => {
    const measure = this.measure.value;
    if (!measure || measure.wins.novice > HARD.noviceWins || this.review.value.stop) return [];
    return measure.hardSpots.filter(({ share }) => share >= HARD.share).slice(0, HARD.most);
  });
  /** Why the level cannot be checked at all. */
  readonly refusal = signal<string | undefined>(undefined);

  private readonly runners = { glance: new JobRunner(), review: new JobRunner(), measure: new JobRunner() };
  private readonly asking = new Latest();
  private lastRoute = '';

  constructor(level: Format3Level) {
    this.review = signal<Review>(unreviewed(level));
  }

  async ask(level: Format3Level, authorRun: string): Promise<void> {
    const task = this.asking.begin();
    const { runners, lastRoute } = this;
    const last = this.review.peek();
    this.review.value = { ...(last.level.seed === level.seed ? last : unreviewed(level)), verdict: 'checking', level };
    if (last.level.seed !== level.seed) this.measure.value = undefined;
    this.isComplete.value = false;
    this.refusal.value = undefined;
    const take = (answer: Review | undefined, isComplete: boolean): void => {
      if (!answer || task.aborted || this.isComplete.peek()) return;
      this.knowRoute(answer.level.solution);
      batch(() => {
        this.review.value = answer;
        this.isComplete.value = isComplete;
      });
    };
    try {
      await Promise.all([
        runners.glance.run('glance', level, [lastRoute, authorRun]).then((answer) => take(answer, false)),
        runners.review.run('review', level, authorRun, lastRoute).then((answer) => take(answer, true)),
        runners.measure.run('measure', level).then((measure) => {
          if (!task.aborted) this.measure.value = measure;
        }),
      ]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      take({ ...unreviewed(level), verdict: 'unknown' }, true);
      if (!task.aborted) this.refusal.value = error.message;
    }
  }

  /** A route that has won a level like the next. If it still wins, that is known at once. */
  knowRoute(solution: string): void {
    this.lastRoute = solution || this.lastRoute;
  }

  stop(): void {
    this.asking.cancel();
    for (const runner of Object.values(this.runners)) runner.stop();
  }
}
