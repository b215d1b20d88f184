import type Phaser from 'phaser';
import type { Box } from '../core/numbers.ts';
import type { DrawingScene, Staging } from './drawing-scene.ts';
import { AUTO, CANVAS, Game } from './phaser.ts';
import { Textures } from './textures.ts';

const HIGHEST_PIXEL_RATIO = 3;

interface Engine {
  readonly game: Phaser.Game;
  readonly textures: Textures;
}

const element = document.getElementById('stage') as HTMLElement;
/** An empty box that the style sheet keeps clear of the HUD and the touch controls. */
const safeElement = document.getElementById('clear') as HTMLElement;

let engine: Promise<Engine> | undefined;
/** Makes the scene that is shown, anew for each layout. */
let showing: (() => DrawingScene) | undefined;
let builtFor = '';
let live = false;
let lostContexts = 0;

function measure(): { width: number; height: number; pixelRatio: number; safeArea: Box } {
  const pixelRatio = Math.min(devicePixelRatio, HIGHEST_PIXEL_RATIO);
  const whole = element.getBoundingClientRect();
  const safe = safeElement.getBoundingClientRect();
  const size = ({ width, height }: DOMRect): { width: number; height: number } => ({
    width: Math.max(32, Math.round(width * pixelRatio)),
    height: Math.max(32, Math.round(height * pixelRatio)),
  });
  const corner = { x: (safe.x - whole.x) * pixelRatio, y: (safe.y - whole.y) * pixelRatio };
  return { ...size(whole), pixelRatio, safeArea: { ...corner, ...size(safe) } };
}

function endScene(game: Phaser.Game): void {
  if (game.scene.getScene('round')) game.scene.stop('round').remove('round');
}

/** The browser need never give a lost context back, so we start afresh, and without WebGL if it happens again. */
function replaceEngine(lost: Phaser.Game): void {
  lostContexts++;
  endScene(lost);
  lost.canvas.remove();
  lost.destroy(true);
  engine = undefined;
  void rebuild();
}

function startEngine(): Promise<Engine> {
  return new Promise((resolve) => {
    const { width, height } = measure();
    const game = new Game({
      type: lostContexts < 2 ? AUTO : CANVAS,
      parent: element,
      scale: { width, height, expandParent: false },
      // Our edges are smoothed in the textures. Without MSAA and the many-texture shader, a weak GPU draws far faster.
      render: { antialiasGL: false, maxTextures: 1, roundPixels: false },
      backgroundColor: '#1d1b2e',
      banner: false,
      autoFocus: false,
      disablePreFX: true,
      disablePostFX: true,
      callbacks: {
        postBoot: () => {
          game.canvas.addEventListener('webglcontextlost', () => replaceEngine(game), { once: true });
          game.events.on('postrender', () => live || game.pause());
          resolve({ game, textures: new Textures(game.textures) });
        },
      },
    });
  });
}

async function rebuild(): Promise<void> {
  engine ??= startEngine();
  const { game, textures } = await engine;
  endScene(game);
  if (!showing) return;
  const layout = measure();
  builtFor = JSON.stringify(layout);
  if (game.scale.width !== layout.width || game.scale.height !== layout.height)
    game.scale.resize(layout.width, layout.height);
  const staging: Staging = { ...layout, textures };
  game.scene.add('round', showing() as object, true, staging);
  textures.sweep();
  game.resume();
}

function followLayout(): void {
  if (showing && builtFor !== JSON.stringify(measure())) void rebuild();
}

new ResizeObserver(followLayout).observe(safeElement);
// Moving to a display of another density resizes the window, but no element.
addEventListener('resize', followLayout);

export async function showOnStage(createScene: () => DrawingScene): Promise<void> {
  showing = createScene;
  await rebuild();
}

/** Behind a menu the stage draws one more frame and then rests, which spares the battery. */
export function setStageLive(moving: boolean): void {
  live = moving;
  void engine?.then(({ game }) => game.resume());
}

export function clearStage(): void {
  showing = undefined;
  if (engine) void rebuild();
}
