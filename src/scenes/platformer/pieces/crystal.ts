import { PALETTE } from '../../../core/palette.ts';
import { arpeggio } from '../../sound/sounds.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, glow, token } from '../props.ts';

const HIT_STOP_SECONDS = 0.05;

/** It bobs in its own light. While it grows back, a dotted outline keeps its place. */
export const look: PieceLook<'crystal'> = {
  art: ['pieces/crystal', 'pieces/crystal-outline'],
  tip: 'A crystal gives your dash and your double jump back in mid-air.',
  sounds: {
    refill: arpeggio([1319, 1760, 2637], 0.035, { wave: 'sine', seconds: 0.35, gain: 0.22 }),
    regrow: [{ wave: 'sine', pitch: 880, to: 1320, seconds: 0.12, gain: 0.05 }],
  },
  hitBoxes: ({ progress, box }) => (progress < 1 ? [] : [box]),

  create({ scene, spec }) {
    const [light, gem] = [glow(scene, '#b9ffd9cc', 1.7), token(scene, 'pieces/crystal')];
    const outline = token(scene, 'pieces/crystal-outline');
    return {
      root: scene.add.container(spec.x + 0.5, spec.y + 0.5, [light, outline, gem]).setDepth(DEPTH.coin),
      pose({ progress }) {
        const beat = scene.age * 3 + spec.x;
        gem.setScale(progress < 1 ? 0.4 * progress : 1).setY(progress < 1 ? 0 : 0.08 * Math.sin(beat));
        light.setVisible(progress === 1).setScale(1 + 0.1 * Math.sin(beat));
        outline.setVisible(progress < 1);
      },
    };
  },

  react({ effects, session }, { type, at }) {
    const isTaken = type === 'refill';
    if (isTaken) session.hitStop = HIT_STOP_SECONDS;
    effects.burst(at, {
      colours: [PALETTE.safe, '#b9ffd9'],
      count: isTaken ? 16 : 5,
      speed: isTaken ? 8 : 3,
      seconds: 0.4,
    });
  },
};
