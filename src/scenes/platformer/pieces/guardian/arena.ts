import type { Threat } from '../../../../core/games/platformer/pieces/guardian/attacks.ts';
import { TILE } from '../../../../core/games/platformer/tiles.ts';
import { ease } from '../../../../core/numbers.ts';
import type { Figure, Placement, ViewOf } from '../../piece-look.ts';
import { DANGER, prop, type Scene, type Sprite, stack } from '../../props.ts';

type View = ViewOf<'guardian'>;

export const ARENA_ART = ['keep/gate', 'keep/wave', 'keep/bolt', 'target'];

/** How quickly a gate moves, in 1/s, and what is left of an open one. */
const GATE_RATE = 12;
const RAISED = 0.06;

/** A portcullis over the open tiles of a column, which hangs from the rock above them. */
function gateIn(scene: Scene, column: number, { y, height }: View['arena']): Sprite {
  let top = y + height;
  while (top > y && scene.level.tiles[top - 1]?.[column] !== TILE.rock) top--;
  const bars = stack(scene, 'keep/gate', { x: 0, y: 0, width: 1, height: Math.max(1, y + height - top) });
  return scene.add.container(column, top, [bars]);
}

/** Any one threat. While it is only announced, it is a mark on the floor under a faint column. */
function threatFigure(scene: Scene): { root: Sprite; pose(threat: Threat, view: View): void } {
  const [mark, wave, bolt] = ['target', 'keep/wave', 'keep/bolt'].map((art) => prop(scene, art));
  const column = scene.add.container(0, 0, [scene.fill(DANGER, 1, { x: -0.5, y: -1, width: 1, height: 1 })]);
  const root = scene.add.container(0, 0, [column, mark, wave, bolt]);
  return {
    root,
    pose({ kind, live, box }, { facing, progress }) {
      root.setPosition(box.x + box.width / 2, box.y + box.height);
      mark.setVisible(!live).setScale(box.width / 1.2);
      column
        .setVisible(!live)
        .setScale(box.width, box.height)
        .setAlpha(0.15 + 0.25 * progress);
      wave.setVisible(live && kind === 'wave').setScale(0.9 * facing, 0.9 + 0.08 * Math.sin(scene.age * 18));
      bolt.setVisible(live && kind === 'bolt').setAlpha(1 - 0.5 * progress ** 2);
    },
  };
}

/** The two gates, and the guardian's waves, bolts and marks. */
export function arenaOf({ scene, spec }: Placement<'guardian'>, { arena }: View): Figure<View> {
  const ends = [arena.x - 1, arena.x + arena.width].map((column) => gateIn(scene, column, arena));
  const [entry, exit] = spec.heading === -1 ? ends.toReversed() : ends;
  const root = scene.add.container(0, 0, ends);
  const figures: ReturnType<typeof threatFigure>[] = [];
  let lastAge = -Infinity;

  return {
    root,
    pose(view) {
      const { gates, threats } = view;
      const move = (gate: Sprite, closed: boolean): Sprite =>
        gate.setScale(1, ease(gate.scaleY, closed ? 1 : RAISED, GATE_RATE, scene.age - lastAge));
      move(entry, gates.entry);
      move(exit, gates.exit);
      lastAge = scene.age;

      while (figures.length < threats.length) {
        figures.push(threatFigure(scene));
        root.add(figures[figures.length - 1].root);
      }
      for (const [at, figure] of figures.entries()) {
        figure.root.setVisible(at < threats.length);
        if (at < threats.length) figure.pose(threats[at], view);
      }
    },
  };
}
