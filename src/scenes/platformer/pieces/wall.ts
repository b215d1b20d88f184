import { PALETTE } from '../../../core/palette.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, sizeOf, stack } from '../props.ts';

/** A green strip with chevrons that point up, over the face that can be gripped. */
export const look: PieceLook<'wall'> = {
  art: ['pieces/grip'],
  tip: 'Jump off marked walls to climb.',
  sounds: {
    grip: [{ wave: 'noise', pitch: 2600, to: 900, seconds: 0.16, gain: 0.16 }],
    wallJump: [
      { wave: 'triangle', pitch: 380, to: 860, seconds: 0.15, gain: 0.24 },
      { wave: 'noise', pitch: 1800, to: 500, seconds: 0.06, gain: 0.18 },
    ],
  },

  create({ scene }, { box, side }) {
    const strip = stack(scene, 'pieces/grip', {
      x: -0.05,
      y: 0,
      width: sizeOf('pieces/grip').width,
      height: box.height,
    });
    const root = scene.add.container(side === 1 ? box.x : box.x + 1, box.y, [strip]);
    return { root: root.setScale(side, 1).setDepth(DEPTH.platform), pose() {} };
  },

  react({ effects }, { type, at }, hero) {
    hero.squash(-0.3);
    effects.burst(at, { colours: ['#7df0c2', PALETTE.paper], count: type === 'grip' ? 4 : 8, speed: 3, seconds: 0.3 });
  },
};
