import type Phaser from 'phaser';
import type { Point } from '../../core/numbers.ts';
import { PALETTE } from '../../core/palette.ts';
import type { GameScene } from '../game-scene.ts';

const FUSE_BEADS = 130;
const FUSE_COLOURS = ['#e9d3a6', '#c9a870'];
const SPARK_EVERY_SECONDS = 0.14;

/** Where the bomb stands, and where its fuse runs: `share` 0 is the bomb's cap and 1 the far end. */
export interface BombPlace {
  readonly at: Point;
  readonly size: number;
  fuse(share: number): Point;
}

/** The clock as the thesis shows it: a burning fuse with a turning spark, and a bomb that glows at the last. */
export class Bomb {
  private readonly body: Phaser.GameObjects.Container;
  private readonly heat: Phaser.GameObjects.Container;
  private readonly spark: Phaser.GameObjects.Container;
  private readonly beads: readonly Phaser.GameObjects.Image[];
  private sinceSpark = 0;

  constructor(
    private readonly scene: GameScene,
    private readonly place: BombPlace,
  ) {
    const { at, size } = place;
    this.beads = Array.from({ length: FUSE_BEADS }, (_, bead) => {
      const { x, y } = place.fuse(bead / FUSE_BEADS);
      return scene.effects.disc(FUSE_COLOURS[(bead >> 1) % 2], size * 0.085).setPosition(x, y);
    });
    const halo = scene.paint(
      { x: -size, y: -size, width: 2 * size, height: 2 * size },
      (pen) => {
        const glow = pen.createRadialGradient(0, size * 0.09, size * 0.3, 0, size * 0.09, size * 0.85);
        glow.addColorStop(0, '#ff4a38cc');
        glow.addColorStop(1, '#ff4a3800');
        pen.fillStyle = glow;
        pen.fillRect(-size, -size, 2 * size, 2 * size);
      },
      { name: 'bomb halo', detail: 0.5 },
    );
    this.heat = scene.add.container(0, 0, [halo, scene.sprite('dodge/bomb-hot', size)]);
    this.body = scene.add.container(at.x, at.y, [scene.sprite('dodge/bomb', size), this.heat]);
    this.spark = scene.sprite('dodge/spark', size * 0.36);
  }

  burn(seconds: number, shareLeft: number, glowing: boolean): void {
    const { scene, place } = this;
    const tip = place.fuse(shareLeft);
    const beat = glowing ? (1 + Math.cos(2 * Math.PI * scene.view.seconds)) / 2 : 0;
    for (const [index, bead] of this.beads.entries()) bead.setVisible(index / FUSE_BEADS < shareLeft);
    this.heat.setAlpha(glowing ? 0.7 + 0.3 * beat : 0);
    this.body.setScale(1 + 0.07 * beat).setVisible(shareLeft > 0);
    this.spark
      .setPosition(tip.x, tip.y)
      .setRotation(scene.age * 5)
      .setVisible(scene.session.playing);

    this.sinceSpark += seconds;
    if (this.sinceSpark < SPARK_EVERY_SECONDS || !scene.session.playing) return;
    this.sinceSpark = 0;
    scene.effects.burst(tip, {
      colours: [PALETTE.coin, '#fff6d6'],
      count: 2,
      size: place.size * 0.05,
      speed: place.size,
      gravity: 4,
    });
  }

  explode(): void {
    const { at, size } = this.place;
    const colours = [PALETTE.hero, PALETTE.coin, '#fff6d6', PALETTE.ink];
    this.scene.effects.burst(at, { colours, count: 28, size: size * 0.5, speed: size * 3, seconds: 0.9 });
    this.scene.effects.burst(at, { colours, count: 30, size: size * 0.14, speed: size * 9, seconds: 0.9, gravity: 12 });
  }
}
