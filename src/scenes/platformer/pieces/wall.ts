import { look as wallJump } from '../abilities/wall-jump.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, sizeOf, stack } from '../props.ts';

/** A green strip with chevrons that point up, over the face that can be gripped. */
export const look: PieceLook<'wall'> = {
  art: ['pieces/grip'],
  tip: 'Jump off marked walls to climb.',
  sounds: wallJump.sounds,
  react: wallJump.react,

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
};
