import type Phaser from 'phaser';
import type { AnyPieceEvent } from '../../core/games/platformer/pieces/registry.ts';
import { trailOf } from '../../core/games/platformer/simulation/trail.ts';
import { toFormat3 } from '../../core/games/platformer/stored/convert.ts';
import type { AnyPlatformerLevel, Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { PlatformerEvent, PlatformerView } from '../../core/games/platformer/view.ts';
import type { Point } from '../../core/numbers.ts';
import { GameScene, type SceneContext } from '../game-scene.ts';
import { keepTimeWith } from '../sound/music.ts';
import { Camera, leastViewOf } from './camera.ts';
import { HeroFigure } from './hero-figure.ts';
import { Landmarks } from './landmarks.ts';
import type { Looks } from './looks.ts';
import { PieceFigures } from './piece-figures.ts';
import { reactToHero } from './reactions.ts';
import type { Layer } from './world-look.ts';

export class PlatformerScene extends GameScene<AnyPlatformerLevel, PlatformerView, PlatformerEvent> {
  protected override paintZoom = 0;
  private camera!: Camera;
  private layers!: readonly Layer[];
  private pieces!: PieceFigures;
  private player!: HeroFigure;

  constructor(
    context: SceneContext<AnyPlatformerLevel, PlatformerView, PlatformerEvent>,
    private readonly looks: Looks,
  ) {
    super(context);
  }

  override get level(): Format3Level {
    return toFormat3(this.session.level);
  }

  protected build(): void {
    const { width, height } = this.staging.safeArea;
    const { world } = this.looks;
    const least = leastViewOf(this.level);
    this.paintZoom = Math.min(width / least.width, height / least.height);
    this.setZoom(this.paintZoom);
    this.camera = new Camera(this.level, { width: width / this.zoom, height: height / this.zoom }, this.view.player);
    const scenery = [world.createBackdrop(this), world.createTerrain(this), new Landmarks(this)];
    this.pieces = new PieceFigures(this, this.looks);
    this.layers = [...scenery, this.pieces];
    this.player = new HeroFigure(this, this.looks.abilities);
  }

  protected draw(seconds: number): void {
    const { camera, view } = this;
    camera.follow(this.player.draw(seconds), seconds, this.pieces.spotlight);
    this.setZoom(this.paintZoom * camera.zoom);
    this.lookAt(camera.x, camera.y);
    for (const layer of this.layers) layer.draw(camera);
    if (seconds > 0 && view.tick > 0 && this.session.playing) keepTimeWith(view.seconds);
  }

  protected react(event: PlatformerEvent): void {
    const piece = this.looks.sourceOf(event);
    if (piece) piece.react?.(this, event as AnyPieceEvent, this.player.hero);
    else reactToHero(this, event, this.player.hero, this.looks.world);
  }

  protected traceRoute(): Point[] {
    return trailOf(this.level);
  }

  protected drawHitBoxes(pen: Phaser.GameObjects.Graphics): void {
    const { player, shots } = this.view;
    const boxes = [player.box, ...shots.map(({ box }) => box), ...this.pieces.hitBoxes];
    for (const { x, y, width, height } of boxes) pen.strokeRect(x, y, width, height);
  }
}
