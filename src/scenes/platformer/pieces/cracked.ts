import type { PieceLook } from '../piece-look.ts';
import { DEPTH, stack } from '../props.ts';

const RUBBLE = ['#e9c98f', '#b98a55', '#6b4c44'];

/** Pale blocks, split from top to bottom, that burst into rubble. */
export const look: PieceLook<'cracked'> = {
  art: ['pieces/cracked'],
  tip: 'A dash breaks cracked blocks.',
  sounds: {
    shatter: [
      { wave: 'noise', pitch: 1400, to: 180, seconds: 0.35, gain: 0.45 },
      { wave: 'square', pitch: 130, to: 55, seconds: 0.14, gain: 0.14 },
    ],
  },
  hitBoxes: ({ broken, box }) => (broken ? [] : [box]),

  create({ scene }, { box }) {
    const blocks = stack(scene, 'pieces/cracked', { ...box, x: 0, y: 0 });
    const root = scene.add.container(box.x, box.y, [blocks]).setDepth(DEPTH.platform);
    return { root, pose: ({ broken }) => root.setVisible(!broken) };
  },

  react({ effects }, { at }) {
    effects.shake(0.2);
    for (const rise of [-0.9, 0, 0.9])
      effects.burst(
        { x: at.x, y: at.y + rise },
        { colours: RUBBLE, count: 9, speed: 8, size: 0.38, seconds: 0.7, gravity: 26 },
      );
  },
};
