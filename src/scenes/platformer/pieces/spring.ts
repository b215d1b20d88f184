import { PALETTE } from '../../../core/palette.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, prop, sizeOf, token } from '../props.ts';

const REST_TILES = 0.22;
const KICK_TILES = 1.1;

/** A green pad on two coils, set into the floor. It flies up at a launch, and wobbles back. */
export const look: PieceLook<'spring'> = {
  art: ['pieces/spring-pad', 'pieces/spring-coil', 'pieces/spring-base'],
  tip: 'Step on a spring, then steer.',
  sounds: {
    launch: [
      { wave: 'triangle', pitch: 130, to: 1040, seconds: 0.4, gain: 0.3 },
      { wave: 'sine', pitch: 196, to: 1560, seconds: 0.35, at: 0.04, gain: 0.12 },
    ],
  },

  create({ scene }, { box }) {
    const [base, pad] = [token(scene, 'pieces/spring-base', 0, 0.22), token(scene, 'pieces/spring-pad')];
    const coil = prop(scene, 'pieces/spring-coil').setY(0.34);
    const root = scene.add.container(box.x + box.width / 2, box.y + box.height, [base, coil, pad]);
    return {
      root: root.setDepth(DEPTH.platform),
      pose({ progress }) {
        const kick = KICK_TILES * (1 - progress) ** 2 * Math.abs(Math.cos(progress * 8));
        const lift = REST_TILES + 0.04 * Math.sin(scene.age * 5) + kick;
        pad.setY(-lift);
        coil.setScale(1, (coil.y + lift) / sizeOf('pieces/spring-coil').height);
      },
    };
  },

  react({ effects }, { at }, hero) {
    hero.squash(-0.45);
    effects.burst({ x: at.x, y: at.y - 0.4 }, { colours: ['#7df0c2', PALETTE.paper], speed: 6, gravity: -30 });
  },
};
