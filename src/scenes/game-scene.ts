import type { ReadonlySignal } from '@preact/signals';
import type Phaser from 'phaser';
import type { Session } from '../app/session.ts';
import type { HardSpot } from '../core/games/design.ts';
import type { Level } from '../core/games/level.ts';
import type { RoundEvent, View } from '../core/games/round.ts';
import type { Point } from '../core/numbers.ts';
import { DrawingScene, type Staging } from './drawing-scene.ts';
import { Effects } from './effects.ts';
import { markHardSpots } from './hard-spot-marks.ts';

export interface SceneContext<L extends Level = Level, V extends View = View, E extends RoundEvent = RoundEvent> {
  readonly session: Session<L, V, E>;
  /** Whether the scene must not give away how hard its level is, as in a study. */
  readonly blind: boolean;
  readonly debug: Readonly<Record<'route' | 'hitBoxes', ReadonlySignal<boolean>>> & {
    readonly marks: ReadonlySignal<readonly HardSpot[]>;
  };
  /** Runs the rules for a frame. Gives the seconds that passed in the game: 0 while it is paused. */
  advance(frameSeconds: number): number;
}

const DEBUG_DEPTH = 1000;
const ROUTE_COLOUR = 0x2f80ed;
const HIT_BOX_COLOUR = 0xff2d95;

/**
 * A viewer of one round. One world unit is one cell or tile, so a view's positions can be used as they are.
 * A new scene is made for each round and at each resize, so `build` must start from `view`, not from the level's start.
 */
export abstract class GameScene<
  L extends Level = Level,
  V extends View = View,
  E extends RoundEvent = RoundEvent,
> extends DrawingScene {
  readonly effects = new Effects(this);
  /** Game seconds since the scene was built, for idle animation. */
  age = 0;
  protected route?: Point[];
  private debugPen!: Phaser.GameObjects.Graphics;
  private marked?: { readonly spots: readonly HardSpot[]; readonly marks: Phaser.GameObjects.Container };
  private lastFrame?: number;

  constructor(private readonly context: SceneContext<L, V, E>) {
    super();
  }

  /** Calls `fit` or `setZoom` first, as art is painted for that zoom, and then makes the scene's objects. */
  protected abstract build(): void;
  protected abstract draw(seconds: number): void;
  /** Called as each event happens, with `view` as it is just after it. */
  protected abstract react(event: E): void;
  /** The proven route in world units, for the overlay. It is asked for once, and kept in `route`. */
  protected abstract traceRoute(): Point[];
  /** For the overlay. The pen comes with its line set. */
  protected abstract drawHitBoxes(pen: Phaser.GameObjects.Graphics): void;

  get session(): Session<L, V, E> {
    return this.context.session;
  }

  get blind(): boolean {
    return this.context.blind;
  }

  get level(): L {
    return this.session.level;
  }

  get view(): V {
    return this.session.view;
  }

  create(staging: Staging): void {
    this.staging = staging;
    this.build();
    this.debugPen = this.add.graphics().setDepth(DEBUG_DEPTH);
    const stopWatching = this.session.watch((event) => this.react(event));
    this.game.events.on('pause', this.forgetLastFrame, this);
    this.events.once('destroy', () => {
      stopWatching();
      this.game.events.off('pause', this.forgetLastFrame, this);
    });
    this.present(0);
  }

  /** Phaser's own `delta` is smoothed and capped, which would bend the game's time. */
  override update(time: number): void {
    const seconds = this.context.advance(Math.max(0, time - (this.lastFrame ?? time)) / 1000);
    this.lastFrame = time;
    this.present(seconds);
  }

  private forgetLastFrame(): void {
    this.lastFrame = undefined;
  }

  private present(seconds: number): void {
    this.age += seconds;
    this.draw(seconds);
    this.aimCamera(this.effects.advance(seconds));

    const spots = this.context.debug.marks.value;
    if (spots.length > 0 ? spots !== this.marked?.spots : this.marked) {
      this.marked?.marks.destroy();
      this.marked = spots.length > 0 ? { spots, marks: markHardSpots(this, spots).setDepth(DEBUG_DEPTH) } : undefined;
    }
    this.debugPen.clear();
    if (this.context.debug.route.value) {
      this.route ??= this.traceRoute();
      this.debugPen.lineStyle(0.14, ROUTE_COLOUR, 0.8).strokePoints(this.route);
    }
    if (this.context.debug.hitBoxes.value) this.drawHitBoxes(this.debugPen.lineStyle(0.06, HIT_BOX_COLOUR));
  }
}
