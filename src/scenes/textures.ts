import type Phaser from 'phaser';

/** Every WebGL device takes a texture of this size. */
const LARGEST_SIDE = 4096;

export type Painter = (pen: CanvasRenderingContext2D) => void;

/**
 * The textures of one Phaser game, each painted at the size in pixels at which it is shown.
 * Those that the next scene does not ask for are freed, so they never pile up.
 */
export class Textures {
  private readonly inUse = new Map<string, boolean>();
  private unnamed = 0;

  constructor(private readonly manager: Phaser.Textures.TextureManager) {}

  /** The key of a texture of `width` × `height` world units. With a name it is painted once and shared. */
  paint(name: string | undefined, width: number, height: number, pixelsPerUnit: number, painter: Painter): string {
    const scale = Math.min(pixelsPerUnit, LARGEST_SIDE / width, LARGEST_SIDE / height);
    const [across, down] = [width, height].map((units) => Math.max(1, Math.round(units * scale)));
    const key = `${name ?? this.unnamed++}@${across}x${down}`;
    if (!this.inUse.has(key)) {
      const canvas = Object.assign(document.createElement('canvas'), { width: across, height: down });
      const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
      pen.scale(across / width, down / height);
      painter(pen);
      // `addCanvas` would read every pixel back, for an API that we do not use.
      this.manager.create(key, canvas, across, down)?.add('__BASE', 0, 0, 0, across, down);
    }
    this.inUse.set(key, true);
    return key;
  }

  free(key: string): void {
    if (this.inUse.delete(key)) this.manager.remove(key);
  }

  /** Frees what has not been asked for since the last sweep. */
  sweep(): void {
    for (const [key, used] of this.inUse) {
      if (used) this.inUse.set(key, false);
      else this.free(key);
    }
  }
}
