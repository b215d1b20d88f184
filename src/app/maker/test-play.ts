import { effect, signal, untracked } from '@preact/signals';
import { type Run, replayRun } from '../../core/games/platformer/maker/run.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { Point } from '../../core/numbers.ts';
import type { ActiveRound } from '../active-round.ts';
import type { App } from '../app.ts';
import { readyLevel } from '../level-supply.ts';
import { thenHome, UNCOUNTED } from '../policy.ts';

/** The author's own rounds in their level. Each ends in the maker, with no result screen between. */
export class TestPlay {
  /** The last of them, to draw on the level. */
  readonly last = signal<(Run & { readonly isFromStart: boolean }) | undefined>(undefined);
  private round?: ActiveRound;
  private isFromStart = true;

  constructor(
    private readonly app: App,
    private readonly onWin: (inputs: string, speed?: number) => void,
  ) {
    effect(() => {
      const round = app.round.value;
      if (this.isTest(round)) this.round = round;
      if (app.screen.value === 'result' && this.isTest(round)) untracked(() => app.leaveRound());
    });
  }

  isTest(round?: ActiveRound): boolean {
    return round?.policy.kind === 'play' && round.policy.onLeave === this.finish;
  }

  /** From the start, or from another tile. */
  start(level: Format3Level, from?: Point): Promise<void> {
    this.isFromStart = !from;
    const played = from ? { ...level, start: from, solution: '' } : level;
    const sequel = thenHome(this.app, this.finish);
    return this.app.startRound(readyLevel(played), { kind: 'play', uncounted: UNCOUNTED.made, ...sequel });
  }

  private readonly finish = (): void => {
    const { round, isFromStart } = this;
    this.round = undefined;
    if (!round?.session.inputs) return;
    const run = replayRun(round.level as Format3Level, round.session.inputs);
    this.last.value = { ...run, isFromStart };
    if (run.isWon && isFromStart) this.onWin(run.inputs, round.end?.run.recording.speed);
  };
}
