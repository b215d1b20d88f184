import { batch, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Level } from '../core/games/level.ts';
import type { PartialTuning } from '../core/tuning/tuning.ts';
import { SaveStore } from '../storage/save.ts';
import type { StorageHost } from '../storage/slot.ts';
import type { ActiveRound } from './active-round.ts';
import { Address } from './address.ts';
import { DebugSwitches } from './debug-switches.ts';
import { Difficulty } from './difficulty.ts';
import { Input } from './input/input.ts';
import { Latest } from './latest.ts';
import { LevelSupply, type PendingLevel, readyLevel } from './level-supply.ts';
import { Notices } from './notices.ts';
import { persistWhenIdle } from './persistence.ts';
import { isReplayable, type RoundPolicy, replayPolicy } from './policy.ts';
import type { LevelRecipe, Ports } from './ports.ts';
import type { Rival } from './race.ts';
import { type Home, type Move, type Screen, screenAfter } from './screens.ts';
import type { OpenedPack } from './sharing/opened-pack.ts';

/** Time to see the last moment of a round before the result covers it. */
export const RESULT_DELAY_MS = 900;

/**
 * The game as a whole: which screen is on, and which round. Scenes and menus show it and call its methods.
 * It does not know why a round is played. Each caller of `startRound` says that in a policy.
 */
export class App {
  readonly notices = new Notices();
  readonly input = new Input();
  readonly debug = new DebugSwitches();
  /** Always valid. It lives in the address, not the save, so that nobody plays under one without knowing. */
  readonly tuning = signal<PartialTuning>({});
  /** Which of the save's Journeys the `journey` home shows. */
  readonly journeyId = signal<string | undefined>(undefined);
  /** What the `recording` home offers to race or watch. */
  readonly openedRecording = signal<Rival | undefined>(undefined);
  /** What the `pack` home shows. */
  readonly openedPack = signal<OpenedPack | undefined>(undefined);
  /** Whether the player's keys reach the page. Their clock stands while they do not. */
  readonly focused = signal(true);
  readonly storageHost: StorageHost;
  readonly save: SaveStore;
  readonly address: Address;
  readonly difficulty: Difficulty;
  readonly levels: LevelSupply;

  private readonly state = {
    screen: signal<Screen>('title'),
    home: signal<Home>('title'),
    round: signal<ActiveRound | undefined>(undefined),
    finished: signal<ActiveRound | undefined>(undefined),
    upcoming: signal<PendingLevel | undefined>(undefined),
  };
  readonly screen: ReadonlySignal<Screen> = this.state.screen;
  readonly home: ReadonlySignal<Home> = this.state.home;
  /** The round on the stage. */
  readonly round: ReadonlySignal<ActiveRound | undefined> = this.state.round;
  /** The round that the result screen is about. It stays while autoplay shows the route. */
  readonly finished: ReadonlySignal<ActiveRound | undefined> = this.state.finished;
  /** The level that follows it, if its policy has one made. */
  readonly upcoming: ReadonlySignal<PendingLevel | undefined> = this.state.upcoming;
  /** The level last asked for, which a crash can offer even if it never got on stage. */
  lastRecipe?: LevelRecipe;
  /** For each game, the level last played outside the maker, which can start from it. */
  readonly lastPlayed: Partial<Record<string, Level>> = {};
  /** What the maker says of itself in a snapshot, once it has loaded. */
  makerState?: () => object;

  private readonly starting = new Latest();

  constructor(readonly ports: Ports) {
    const onWrite = persistWhenIdle(this.screen, ports.persistStorage);
    this.storageHost = { ...ports.storageHost, onWrite, notify: (message) => this.notices.add(message) };
    this.save = new SaveStore(this.storageHost);
    this.address = new Address(ports.addressBar, this.tuning, this.debug.open);
    this.difficulty = new Difficulty(this.save, this.tuning, this.debug);
    const lastGoodTuning = (): PartialTuning | undefined => this.round.value?.recipe?.tuning;
    this.levels = new LevelSupply(ports.startLevelWorker, this.tuning, lastGoodTuning, this.notices);
    effect(() => {
      const inspected = this.debug.open.value && this.round.value !== undefined;
      ports.renderer.setLive(this.screen.value === 'playing' || this.screen.value === 'maker' || inspected);
    });
  }

  /** The only way that the screen changes. `screens.ts` has the table. */
  move(move: Move): void {
    this.state.screen.value = screenAfter(this.screen.peek(), move, this.home.peek());
  }

  /** Goes to a home screen, and drops any round that is on or on its way. */
  open(home: Home): void {
    const left = this.round.peek();
    this.starting.cancel();
    this.lastRecipe = undefined;
    this.input.party.disband();
    this.ports.renderer.clear();
    batch(() => {
      this.state.round.value = this.state.finished.value = undefined;
      this.state.home.value = home;
      this.move('home');
    });
    if (left?.policy.kind !== 'study') left?.policy.onLeave?.();
    if (home !== 'title') return;
    this.address.show();
    this.ports.takeUpdate();
  }

  /** Back to where the round was started from. */
  leaveRound(): void {
    this.open(this.home.peek());
  }

  /** Shows that a round is on its way. Its signal is aborted if another is asked for, or the player goes home. */
  beginLoading(): AbortSignal {
    const task = this.starting.begin();
    this.move('load');
    return task;
  }

  /** Resolves when the round is on. Of rounds asked for at once, only the last starts. */
  async startRound(coming: PendingLevel | Promise<PendingLevel>, policy: RoundPolicy): Promise<void> {
    const { renderer, loadRules } = this.ports;
    const task = this.beginLoading();
    const { game, recipe, ready } = await coming;
    if (task.aborted) return;

    this.lastRecipe = recipe;
    const [made, rules, { ActiveRound }] = await Promise.all([
      ready,
      loadRules(game),
      import('./active-round.ts'),
      renderer.preload(game),
    ]);
    const controls = await renderer.load(made.level);
    if (task.aborted) return;

    this.lastRecipe = made.recipe;
    if (!['maker', 'study'].includes(this.home.peek())) this.lastPlayed[game] = made.level;
    const round = new ActiveRound({ ...made, rules, controls, policy }, this);
    round.session.watch(({ type }) => {
      if (type === 'won' || type === 'lost') this.endRound(round);
    });
    await renderer.show(round, this.debug);
    if (task.aborted) return;

    this.input.releaseAll();
    batch(() => {
      if (policy.kind !== 'watch') this.state.finished.value = undefined;
      this.state.round.value = round;
      if (policy.kind !== 'watch' && policy.teach) this.move('teach');
      else this.resume();
    });
    if (this.ports.isHidden()) this.pause();
  }

  retry(): Promise<void> {
    return this.playAgain(false);
  }

  /** The same level, played by its proof. */
  showProof(): Promise<void> {
    return this.playAgain(true);
  }

  pause(): void {
    this.input.releaseAll();
    if (this.screen.peek() === 'playing' && this.round.peek()?.session.playing) this.move('pause');
  }

  /** Losing the focus pauses a player's round. Autoplay goes on. */
  setFocused(focused: boolean): void {
    this.focused.value = focused;
    if (!focused && !this.round.peek()?.session.autoplay) this.pause();
  }

  /** Starts the round from its instructions, or carries on after a pause. */
  resume(): void {
    const round = this.round.peek();
    if (!round) return;
    round.begun = true;
    this.move('play');
    if (round.policy.kind === 'study') round.policy.onPlay();
  }

  speed(): number {
    return this.save.settings.value.speed;
  }

  clockRuns(round: ActiveRound): boolean {
    const attended = this.focused.value || round.session.autoplay;
    return attended && this.screen.value === 'playing' && this.round.value === round;
  }

  private async playAgain(autoplay: boolean): Promise<void> {
    const round = this.round.peek();
    if (!round || !isReplayable(round.policy)) return;
    await this.startRound(readyLevel(round.level, round.recipe), replayPolicy(round.policy, autoplay, round.nextRival));
  }

  /** The next level may be in another world, so its art is fetched now. A failure is reported if the level is played. */
  private prepareUpcoming(upcoming?: PendingLevel): void {
    this.state.upcoming.value = upcoming;
    upcoming?.ready.then(({ level }) => this.ports.renderer.load(level)).catch(() => undefined);
  }

  private endRound(round: ActiveRound): void {
    const { policy, played, recipe } = round;
    round.conclude(this.address.link(), this.save.settings.value.name);
    const { report } = played;
    this.ports.announceRound({ report, autoplay: round.session.autoplay });
    if (!round.uncounted) this.difficulty.record(report, recipe?.tuning);
    const madeId = policy.kind === 'play' && policy.shared?.madeId;
    if (madeId && report.medal) this.save.recordMadeMedal(madeId, report.medal);
    if (!madeId && round.keepsMedal) this.save.recordResult(round.level, report.medal);
    if (!isReplayable(policy)) policy.onEnd(played);
    this.prepareUpcoming(policy.kind === 'study' ? undefined : policy.next.prepare?.(round.rules));

    setTimeout(() => {
      if (this.round.peek() !== round || this.screen.peek() !== 'playing') return;
      if (policy.kind === 'study') return this.leaveRound();
      if (policy.kind !== 'watch' || !this.finished.peek()) this.state.finished.value = round;
      this.move('finish');
    }, RESULT_DELAY_MS);
  }
}
