import { type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { linkToRun } from '../core/challenge/challenge.ts';
import type { GameRules } from '../core/games/game.ts';
import type { Level } from '../core/games/level.ts';
import { TICKS_PER_SECOND, type View } from '../core/games/round.ts';
import { type Award, awardOf, reportOf } from '../core/medals/award.ts';
import { roundTo } from '../core/numbers.ts';
import { Recorder } from '../core/recording/recorder.ts';
import { recordingOf } from '../core/recording/recording.ts';
import type { PartialTuning } from '../core/tuning/tuning.ts';
import type { DebugSwitches } from './debug-switches.ts';
import { isTuned } from './difficulty.ts';
import { autoplayDriver } from './drivers/autoplay.ts';
import type { Controls } from './drivers/controls.ts';
import { playbackDriver, withRival } from './drivers/playback.ts';
import { fromFirstInput, runAndJump, tickDriver } from './drivers/ticks.ts';
import { TurnDriver } from './drivers/turns.ts';
import type { Input } from './input/input.ts';
import type { MadeLevel } from './level-supply.ts';
import { type PlayedRound, type RoundPolicy, UNCOUNTED, whyUncounted } from './policy.ts';
import type { LevelRecipe } from './ports.ts';
import { type Rival, rivalAfter, rivalOf } from './race.ts';
import type { Home } from './screens.ts';
import { type Driver, Session } from './session.ts';

/** A longer frame is a stall, and the rest of it is not played. A maze's clock can take more than a jump can. */
const LONGEST_FRAME_SECONDS = { ticks: 0.1, turns: 0.5 };
const HUD_SECONDS = 0.1;
/** A single step gives the scene long enough to show a turn to its end. */
const SHOWN_STEP_SECONDS = { ticks: 1 / TICKS_PER_SECOND, turns: 0.6 };

interface RoundParts extends MadeLevel {
  readonly rules: GameRules;
  readonly controls: Controls;
  readonly policy: RoundPolicy;
}

interface RoundEnd {
  readonly run: Rival;
  /** Absent if no link can hold the level or make it again, or the run is too long for one. */
  readonly challenge?: string;
}

/** What a round needs of the App. */
interface RoundContext {
  readonly input: Input;
  readonly debug: DebugSwitches;
  readonly tuning: ReadonlySignal<PartialTuning>;
  readonly home: ReadonlySignal<Home>;
  /** The player's game speed, up to 1. */
  speed(): number;
  clockRuns(round: ActiveRound): boolean;
}

/** The round on the stage. It turns the display's frames into the game's time, and has a driver step the session. */
export class ActiveRound {
  readonly level: Level;
  readonly recipe?: LevelRecipe;
  readonly rules: GameRules;
  readonly controls: Controls;
  readonly policy: RoundPolicy;
  readonly session: Session;
  /** The run whose ghost races the player. */
  readonly rival?: Rival;
  /** The run that plays in the player's place. */
  readonly watched?: Rival;
  /** Nothing on screen may give away how hard the level is. */
  readonly blind: boolean;
  /** The session's view after each event and ten times a second: often enough for HTML. */
  readonly view: Signal<View>;
  /** Why it does not move the controller: the policy's reason, or that it was assisted. */
  uncounted?: string;
  /** Whether the save keeps its medal. */
  readonly keepsMedal: boolean;
  /** False until the player has got past the instructions. */
  begun = false;

  /** Set as it ends. */
  end?: RoundEnd;

  private readonly recorder: Recorder;
  private readonly driver: Driver;
  private slowestSpeed = 1;
  private untilHud = HUD_SECONDS;
  private stepSecondsToShow = 0;

  constructor(
    { level, recipe, rules, controls, policy }: RoundParts,
    private readonly context: RoundContext,
  ) {
    this.level = level;
    this.recipe = recipe;
    this.rules = rules;
    this.controls = controls;
    this.policy = policy;
    this.rival = policy.kind === 'play' ? policy.rival : undefined;
    this.watched = policy.kind === 'watch' ? policy.watched : undefined;
    this.blind = policy.kind === 'study';
    this.uncounted = whyUncounted(policy);
    // In a level of their own tuning or making, a player could give themselves any medal.
    const isOwn = recipe
      ? isTuned(recipe.tuning) && isTuned(context.tuning.peek())
      : context.home.peek() !== 'recording';
    this.keepsMedal = policy.kind === 'stop' || (policy.kind === 'play' && (!isOwn || policy.shared !== undefined));
    this.recorder = new Recorder(rules, level);
    this.session = new Session(level, this.recorder, policy.kind === 'watch');
    this.view = signal(this.session.view);
    this.driver = this.addRival(this.createDriver());
    this.session.watch(() => {
      this.untilHud = 0;
    });
  }

  /** The round so far. */
  get played(): PlayedRound {
    const { level, view, inputs, times } = this.session;
    return { level, view, inputs, times, report: reportOf(this.rules, level, view) };
  }

  /** The medal and its conditions, as the round stands. */
  get award(): Award {
    return awardOf(this.rules, this.level, this.session.view);
  }

  /** Whom a retry races. A run that was given up is no rival. */
  get nextRival(): Rival | undefined {
    const { end, policy, rival } = this;
    if (policy.kind === 'watch') return policy.nextRival;
    return end ? rivalAfter(end.run, rival) : rival;
  }

  /** Notes how it ended. `site` is the address that a challenge link starts with. */
  conclude(site: string, playerName?: string): void {
    const { level, recipe, rules, session } = this;
    const tuning = Object.keys(recipe?.tuning ?? {}).length > 0 ? recipe?.tuning : undefined;
    const recording = recordingOf(level, this.recorder.run(), {
      name: playerName,
      tuning,
      speed: roundTo(this.slowestSpeed, 3),
    });
    const shareable = !session.autoplay && !this.blind;
    this.end = {
      run: this.watched ?? rivalOf(rules, recording, true, session.view),
      challenge: shareable ? linkToRun(rules, site, recording, recipe !== undefined) : undefined,
    };
  }

  /** Runs the rules for a frame. Gives the seconds that passed in the game: 0 while it is paused. */
  advance(frameSeconds: number): number {
    // A frame with events has their effects and sounds to start, so the HUD follows in the next one.
    this.refreshHud(frameSeconds);
    const { session, context } = this;
    const { frozen, route, timeScale } = context.debug;
    const speed = context.speed() * timeScale.value;
    const seconds = Math.min(frameSeconds, LONGEST_FRAME_SECONDS[this.controls.pace]) * speed;
    if (!session.playing) return seconds;
    if (!context.clockRuns(this)) return 0;
    if (speed < 1 || frozen.value || route.value) this.uncounted ??= UNCOUNTED.assisted;
    if (session.view.seconds > 0) this.slowestSpeed = Math.min(this.slowestSpeed, frozen.value ? 0 : speed);
    if (frozen.value) {
      const shown = Math.min(this.stepSecondsToShow, frameSeconds);
      this.stepSecondsToShow -= shown;
      return shown;
    }

    const stopped = Math.min(session.hitStop, seconds);
    session.hitStop -= stopped;
    this.driver.advance(seconds - stopped);
    return seconds;
  }

  /** One tick, or one turn, of a round that the overlay has frozen. */
  singleStep(): void {
    const { session, controls } = this;
    const before = session.inputs;
    this.driver.advance(1 / (controls.pace === 'turns' ? controls.turnsPerSecond : TICKS_PER_SECOND));
    if (session.inputs === before) session.step('.');
    session.blend = 1;
    this.stepSecondsToShow = SHOWN_STEP_SECONDS[controls.pace];
    this.view.value = session.view;
  }

  private createDriver(): Driver {
    const { session, controls, context, watched } = this;
    if (watched) return playbackDriver(session, watched.recording);
    if (session.autoplay) return autoplayDriver(session, controls);
    if (controls.pace === 'ticks') {
      const canDash = controls.buttons.some(({ action }) => action === 'cast');
      return fromFirstInput(tickDriver(session, runAndJump(context.input, canDash)), session, context.input);
    }
    return new TurnDriver(session, context.input, controls);
  }

  private addRival(driver: Driver): Driver {
    const { session, level, rules, rival } = this;
    if (!rival) return driver;
    session.rival = new Session(level, rules.start(level), true);
    return withRival(driver, session, session.rival, rival.recording);
  }

  private refreshHud(frameSeconds: number): void {
    this.untilHud -= frameSeconds;
    if (this.untilHud > 0) return;
    this.untilHud = HUD_SECONDS;
    this.view.value = this.session.view;
  }
}
