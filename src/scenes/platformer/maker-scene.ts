import type Phaser from 'phaser';
import { DebugSwitches } from '../../app/debug-switches.ts';
import { Session } from '../../app/session.ts';
import { ratingOf } from '../../core/games/platformer/rating.ts';
import { PlatformerRound } from '../../core/games/platformer/round.ts';
import type { AnyPlatformerLevel, Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { PlatformerEvent, PlatformerView } from '../../core/games/platformer/view.ts';
import type { Point } from '../../core/numbers.ts';
import { GameScene } from '../game-scene.ts';
import { LEAST_VIEW } from './camera.ts';
import { HeroFigure } from './hero-figure.ts';
import { Landmarks } from './landmarks.ts';
import type { Looks } from './looks.ts';
import { PieceFigures } from './piece-figures.ts';
import type { Scenery } from './terrain/scenery.ts';
import type { Layer } from './world-look.ts';

/** Art is painted anew when the zoom has changed by this factor. */
const SHARPNESS_STEP = 1.5;
const LONGEST_FRAME_SECONDS = 0.1;

type StillSession = Session<AnyPlatformerLevel, PlatformerView, PlatformerEvent>;

/** What the scene shows, read each frame. `corner` is the point at the window's top left, and `scale` is in CSS pixels to a tile. */
export type Subject = () => { readonly level: Format3Level; readonly corner: Point; readonly scale: number };

/** A round that never begins, in which each piece is at the place by which it is moved. */
function stillOf(level: Format3Level, rating: number): StillSession {
  const pieces = level.pieces.map((piece) => {
    if ('reach' in piece) return { ...piece, reach: 0, offset: piece.period - 1 };
    return 'offset' in piece ? { ...piece, offset: 'dx' in piece ? 0 : piece.period - 1 } : piece;
  });
  const still = { ...level, pieces, rating };
  return new Session<AnyPlatformerLevel, PlatformerView, PlatformerEvent>(still, new PlatformerRound(still), false);
}

/** A level that is being drawn, as it will look in play. At each change it repaints only the terrain that differs. */
export class MakerScene extends GameScene<AnyPlatformerLevel, PlatformerView, PlatformerEvent> {
  private drawn?: Format3Level;
  protected override paintZoom = 0;
  private backdrop!: Layer;
  private terrain?: Scenery;
  private figures: { draw(seconds: number): unknown }[] = [];
  private figureObjects: Phaser.GameObjects.GameObject[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly looks: Looks,
    private still = stillOf(subject().level, ratingOf(subject().level)),
  ) {
    const advance = (seconds: number): number => Math.min(seconds, LONGEST_FRAME_SECONDS);
    super({ session: still, blind: false, debug: new DebugSwitches(), advance });
  }

  override get session(): StillSession {
    return this.still;
  }

  override get level(): Format3Level {
    return this.still.level as Format3Level;
  }

  /** The sky keeps the size that it has in play, whatever the zoom. */
  protected build(): void {
    const { width, height } = this.staging.safeArea;
    this.paintZoom = Math.min(width / LEAST_VIEW.width, height / LEAST_VIEW.height);
    this.setZoom(this.paintZoom);
    this.backdrop = this.looks.world.createBackdrop(this);
  }

  protected draw(seconds: number): void {
    const { level, corner, scale } = this.subject();
    const { safeArea, pixelRatio } = this.staging;
    const zoom = scale * pixelRatio;
    const focus = {
      x: corner.x + (safeArea.x + safeArea.width / 2) / zoom,
      y: corner.y + (safeArea.y + safeArea.height / 2) / zoom,
    };
    this.setZoom(zoom);
    this.lookAt(focus.x, focus.y);

    const isSharp = this.drawn && Math.abs(Math.log(zoom / this.paintZoom)) < Math.log(SHARPNESS_STEP);
    if (!isSharp) this.paintZoom = SHARPNESS_STEP ** Math.ceil(Math.log(zoom) / Math.log(SHARPNESS_STEP));
    if (!isSharp || level !== this.drawn) this.rebuild(level, Boolean(isSharp));
    this.backdrop.draw(focus);
    this.terrain?.draw();
    for (const figure of this.figures) figure.draw(seconds);
  }

  protected react(): void {}

  protected traceRoute(): Point[] {
    return [];
  }

  protected drawHitBoxes(): void {}

  private rebuild(level: Format3Level, keepsPictures: boolean): void {
    this.drawn = level;
    this.still = stillOf(level, this.level.rating);
    const terrain = this.looks.world.createTerrain(this);
    this.terrain?.giveWay(keepsPictures ? terrain : undefined);
    this.terrain = terrain;

    for (const object of this.figureObjects) object.destroy();
    const before = new Set(this.children.list);
    const gear = [...this.looks.abilities].filter(([name]) => level.abilities?.includes(name));
    this.figures = [new Landmarks(this), new PieceFigures(this, this.looks), new HeroFigure(this, new Map(gear))];
    this.figureObjects = this.children.list.filter((object) => !before.has(object));
  }
}
