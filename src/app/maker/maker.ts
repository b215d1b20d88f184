import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { followPickups } from '../../core/games/platformer/maker/abilities.ts';
import { draftOf, emptyLevel } from '../../core/games/platformer/maker/draft.ts';
import { type Edge, grow, shiftOf } from '../../core/games/platformer/maker/resize.ts';
import { isBetter, replayRun } from '../../core/games/platformer/maker/run.ts';
import { packLink } from '../../core/games/platformer/sharing/code.ts';
import type { AnyPlatformerLevel, Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { Point } from '../../core/numbers.ts';
import type { KeptLevel } from '../../storage/my-levels.ts';
import type { App } from '../app.ts';
import { oncePerApp } from '../context.ts';
import { freshSeed } from '../level-supply.ts';
import { Answers } from './answers.ts';
import { Assist } from './assist.ts';
import { History } from './history.ts';
import { type Draft, KeptDrafts } from './kept-drafts.ts';
import { TestPlay } from './test-play.ts';

const UNMOVED = { x: 0, y: 0 };

/** The level maker: the draft, its history, what is known of it, and the author's rounds in it. */
export class Maker {
  readonly history: History;
  /** After the last finished step, and without a proof: `answers.review` has that. */
  readonly level = computed(() => this.history.now.value.level);
  /** The level under a stroke that is not finished. */
  readonly stroke = signal<Format3Level | undefined>(undefined);
  readonly shown = computed(() => this.stroke.value ?? this.level.value);
  readonly answers: Answers;
  readonly assist: Assist = new Assist(this);
  readonly test: TestPlay;
  /** The link that holds the level, if it fits in one. */
  readonly link = computed(() => {
    const { address, save } = this.app;
    return packLink(address.link(), { levels: [{ ...this.draft.value, name: save.settings.value.name }] });
  });

  private readonly kept: KeptDrafts;

  /** Each draft's best win. It is kept when an edit spoils it, as undoing that brings it back. */
  private readonly runs = signal<Readonly<Record<string, Pick<Draft, 'run' | 'speed'>>>>({});
  private readonly lastBest = computed(() => this.runs.value[this.history.now.value.id]?.run ?? '');
  readonly draft = computed((): Draft => {
    const { id, level } = this.history.now.value;
    const run = replayRun(level, this.lastBest.value);
    return { id, level, ...(run.isWon && { ...this.runs.value[id], run: run.inputs }) };
  });

  constructor(private readonly app: App) {
    this.kept = new KeptDrafts(app);
    const { id, level, ...best } = this.kept.reopenLast() ?? { id: freshSeed(), level: emptyLevel(freshSeed()) };
    this.history = new History({ id, level, shift: UNMOVED });
    this.runs.value = { [id]: best };
    this.answers = new Answers(level);
    this.test = new TestPlay(app, (inputs, speed) => this.keepWin(inputs, speed));
    const isOpen = computed(() => app.home.value === 'maker');
    effect(() => {
      const [level, run, open] = [this.level.value, this.lastBest.value, isOpen.value];
      untracked(() => {
        if (open) void this.answers.ask(level, run);
        else for (const part of [this.answers, this.assist]) part.stop();
      });
    });
    effect(() => {
      const [draft, open] = [this.draft.value, isOpen.value];
      untracked(() => open && this.keep(draft));
    });
    app.makerState = () => {
      const { level, verdict } = this.answers.review.peek();
      return { level, verdict, link: this.link.peek() ?? null };
    };
  }

  /** Shows the maker, with whatever it held last. */
  show(): void {
    if (this.kept.isDeleted(this.history.now.peek().id)) this.open(emptyLevel(freshSeed()));
    else if (this.app.screen.peek() !== 'maker') this.app.open('maker');
    this.showAddress();
  }

  /** Shows the maker with a level in it: as a new draft, or with an `id` as one that was kept. */
  open(level: AnyPlatformerLevel, { id = freshSeed(), run, speed }: Partial<Omit<Draft, 'level'>> = {}): void {
    this.answers.knowRoute(level.solution);
    batch(() => {
      this.history.add({ id, level: draftOf(level), shift: UNMOVED });
      if (run) this.runs.value = { ...this.runs.peek(), [id]: { run, speed } };
    });
    this.show();
  }

  openKept(kept: KeptLevel): void {
    const draft = this.kept.reopen(kept);
    if (draft) this.open(draft.level, draft);
  }

  /** Makes a level the next step, unless nothing differs. `moved` is how far its contents have gone. */
  change(changed: Format3Level, moved: Point = UNMOVED): void {
    const { id, level: before, shift } = this.history.now.peek();
    const level = followPickups(before, changed);
    batch(() => {
      this.stroke.value = undefined;
      if (JSON.stringify(level) === JSON.stringify(before)) return;
      this.history.add({ id, level, shift: { x: shift.x + moved.x, y: shift.y + moved.y } });
    });
  }

  adopt(proven: Format3Level): void {
    this.answers.knowRoute(proven.solution);
    if (!this.stroke.peek()) this.change({ ...proven, solution: '' });
  }

  /** Says whether the level's limits allowed it. */
  grow(edge: Edge, tiles: number): boolean {
    const grown = grow(this.level.peek(), edge, tiles);
    if (grown) this.change(grown, shiftOf(edge, tiles));
    return grown !== undefined;
  }

  play(from?: Point): Promise<void> {
    return this.test.start(this.answers.review.peek().level, from);
  }

  private keep(draft: Draft): void {
    this.kept.keep(draft);
    if (this.app.address.parameters.get('draft') !== (this.kept.idOf(draft.id) ?? null)) this.showAddress();
  }

  private showAddress(): void {
    this.app.address.show({ make: 1, draft: this.kept.idOf(this.history.now.peek().id) });
  }

  private keepWin(inputs: string, speed?: number): void {
    const { id, level, run } = this.draft.peek();
    if (!run || isBetter(replayRun(level, inputs), replayRun(level, run)))
      this.runs.value = { ...this.runs.peek(), [id]: { run: inputs, speed } };
  }
}

export const makerOf = oncePerApp((app) => new Maker(app));
