import { PALETTE } from '../../../core/palette.ts';
import type { AbilityLook } from '../ability-look.ts';
import { token } from '../props.ts';

/** A clawed glove, which reaches out when there is a wall to jump off. Marked walls sound and spark the same. */
export const look: AbilityLook = {
  title: 'Wall jump',
  art: ['abilities/wall-jump', 'abilities/claw'],
  tip: { text: 'With the claws you can slide down any wall, and jump off it.' },
  sounds: {
    grip: [{ wave: 'noise', pitch: 2600, to: 900, seconds: 0.16, gain: 0.16 }],
    wallJump: [
      { wave: 'triangle', pitch: 380, to: 860, seconds: 0.15, gain: 0.24 },
      { wave: 'noise', pitch: 1800, to: 500, seconds: 0.06, gain: 0.18 },
    ],
  },

  wear(scene) {
    const root = token(scene, 'abilities/claw');
    return {
      root,
      pose(readiness, { pose }) {
        const isGripping = pose === 'slide';
        root.setPosition(isGripping ? 0.5 : 0.52, isGripping ? -0.4 : 0.2 + 0.03 * Math.sin(scene.age * 5));
        root.setScale(readiness * (isGripping ? 1.25 : 0.9)).setRotation(isGripping ? -0.7 : 0.3);
      },
    };
  },

  react({ effects }, { type, at }, hero) {
    hero.squash(-0.3);
    effects.burst(at, { colours: ['#7df0c2', PALETTE.paper], count: type === 'grip' ? 4 : 8, speed: 3, seconds: 0.3 });
  },
};
