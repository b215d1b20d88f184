import type { RoundRenderer } from '../../app/ports.ts';
import { ABILITY_NAMES } from '../../core/games/platformer/abilities/names.ts';
import { PIECE_KINDS } from '../../core/games/platformer/pieces/registry.ts';
import { loadArt } from '../../scenes/art.ts';
import { loadLooks } from '../../scenes/platformer/looks.ts';
import { MakerScene, type Subject } from '../../scenes/platformer/maker-scene.ts';
import { loadStage } from '../../scenes/round-renderer.ts';
import type { Desk } from './desk.ts';

/** Puts the level on the stage, with the art of its world and of every piece, as any may be placed next. */
export async function stageLevel(renderer: RoundRenderer, desk: Desk, task: AbortSignal): Promise<void> {
  const { maker, view } = desk;
  const pieces = PIECE_KINDS.map((kind) => ({ kind }));
  const [looks, stage] = await Promise.all([
    loadLooks({ world: maker.level.peek().world, pieces, abilities: ABILITY_NAMES }),
    loadStage(),
    renderer.preload('platformer'),
  ]);
  desk.pictures.value = Object.fromEntries(PIECE_KINDS.map((kind) => [kind, `platformer/${looks.of(kind).art[0]}`]));
  await loadArt([...new Set(looks.art)].map((name) => `platformer/${name}`));
  const subject: Subject = () => ({
    level: maker.shown.peek(),
    corner: view.pointAt({ x: 0, y: 0 }),
    scale: view.scale.peek(),
  });
  if (task.aborted) return;
  renderer.setLive(true);
  await stage.showOnStage(() => new MakerScene(subject, looks));
}
