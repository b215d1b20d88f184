import type { GameRules } from '../core/games/game.ts';
import type { Level } from '../core/games/level.ts';
import type { View } from '../core/games/round.ts';
import type { MedalReport } from '../core/medals/award.ts';
import type { PendingLevel } from './level-supply.ts';
import type { Rival } from './race.ts';

export interface PlayedRound {
  readonly level: Level;
  readonly view: View;
  readonly report: MedalReport;
  readonly inputs: string;
  /** The round's clock at each input. */
  readonly times: readonly number[];
}

/** What the caller of `App.startRound` decides about its round. */
export type RoundPolicy = PlayPolicy | WatchPolicy | StopPolicy | StudyPolicy;

/** Where a round leads. A retry of it, and its proof, lead there too. */
export interface Sequel {
  /** The result screen's first button. */
  readonly next: NextStep;
  /** Called when the player is back home, whether or not they finished. */
  onLeave?(): void;
  readonly shared?: SharedRound;
}

/** What is said of a level that came whole, in a link or a pack. */
export interface SharedRound {
  /** A stranger's text: show it only as text. */
  readonly title?: string;
  /** In words, as it was measured here. */
  readonly difficulty: string;
  /** If a person made the level, what its medal is saved under. */
  readonly madeId?: string;
  remix(): void;
}

/** The player plays, and may retry and ask to be shown the proof. */
export interface PlayPolicy extends Sequel {
  readonly kind: 'play';
  /** Why the round does not move the controller, as a sentence for the player. Without one it counts. */
  readonly uncounted?: string;
  /** Opens with the instructions. */
  readonly teach?: boolean;
  /** The run whose ghost races the player. */
  readonly rival?: Rival;
}

/** The round plays itself, and the player may then try it. */
export interface WatchPolicy extends Sequel {
  readonly kind: 'watch';
  /** Without one, the level's proof plays. */
  readonly watched?: Rival;
  /** Whom the player races if they try it. */
  readonly nextRival?: Rival;
}

/** A Journey's stop: one attempt, whose result stands. */
export interface StopPolicy extends Sequel, Pick<PlayPolicy, 'uncounted' | 'teach'> {
  readonly kind: 'stop';
  /** Called the moment that it ends, before its last animation. */
  onEnd(round: PlayedRound): void;
}

/** One attempt, with no result screen and nothing else on screen that gives away how hard the level is. */
export interface StudyPolicy extends Pick<StopPolicy, 'teach' | 'onEnd'> {
  readonly kind: 'study';
  /** Called whenever the player starts or resumes it. */
  onPlay(): void;
}

export interface NextStep {
  readonly label: string;
  /** Called as the round ends, to make the next level behind the result screen, which then says how hard it is. */
  prepare?(rules: GameRules): PendingLevel | undefined;
  run(): void;
}

export const UNCOUNTED = {
  fixed: 'Adapting is switched off in Settings.',
  linked: 'A level from a link leaves your curve as it is.',
  retried: 'A retry leaves your curve as it is.',
  assisted: 'An assisted round leaves your curve as it is.',
  autoplayed: 'That was the proven route. It leaves your curve as it is.',
  remade: 'A level remade in the overlay leaves your curve as it is.',
  workshop: 'A maze from the Workshop leaves your curve as it is.',
  made: 'A made level leaves your curve as it is.',
  recording: 'A level from a recording leaves your curve as it is.',
  study: 'A study leaves your curve as it is.',
} as const;

export function whyUncounted(policy: RoundPolicy): string | undefined {
  if (policy.kind === 'watch') return policy.watched ? UNCOUNTED.recording : UNCOUNTED.autoplayed;
  return policy.kind === 'study' ? UNCOUNTED.study : policy.uncounted;
}

export function isReplayable(policy: RoundPolicy): policy is PlayPolicy | WatchPolicy {
  return policy.kind === 'play' || policy.kind === 'watch';
}

/** The sequel of a round that goes back to the screen that began it. */
export function thenHome(app: { leaveRound(): void }, onLeave?: () => void): Sequel {
  return { next: { label: 'Done', run: () => app.leaveRound() }, onLeave };
}

/** The policy of the same level played again. */
export function replayPolicy(first: PlayPolicy | WatchPolicy, autoplay: boolean, rival?: Rival): RoundPolicy {
  const { next, onLeave, shared } = first;
  if (autoplay) return { kind: 'watch', next, onLeave, shared, nextRival: rival };
  // Whoever has only watched a run has yet to see the goal and the controls.
  const teach = first.kind === 'watch' && first.watched !== undefined;
  return { kind: 'play', next, onLeave, shared, rival, teach, uncounted: UNCOUNTED.retried };
}
