import { ABILITY_NAMES } from '../../../core/games/platformer/abilities/names.ts';
import { PALETTE } from '../../../core/palette.ts';
import { arpeggio } from '../../sound/sounds.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, glow, token } from '../props.ts';
import { sparkle } from '../reactions.ts';

const HIT_STOP_SECONDS = 0.25;

/** An ability's badge, turning in a pool of light. */
export const look: PieceLook<'pickup'> = {
  art: ABILITY_NAMES.map((name) => `abilities/${name}`),
  sounds: { gain: arpeggio([523, 659, 784, 1047, 1319, 1568], 0.08, { wave: 'triangle', seconds: 0.7, gain: 0.22 }) },
  hitBoxes: ({ taken, box }) => (taken ? [] : [box]),

  create({ scene, spec }) {
    const [light, badge] = [glow(scene, '#fff3b8dd', 2.6), token(scene, `abilities/${spec.ability}`)];
    const root = scene.add.container(spec.x + 0.5, spec.y + 0.4, [light, badge]).setDepth(DEPTH.coin);
    return {
      root,
      pose({ taken }) {
        const beat = scene.age * 2.4;
        root.setVisible(!taken);
        badge.setRotation(0.15 * Math.sin(beat)).setY(0.1 * Math.cos(beat));
        light.setScale(1 + 0.1 * Math.sin(beat));
      },
    };
  },

  react(scene, { at }, hero) {
    scene.session.hitStop = HIT_STOP_SECONDS;
    hero.squash(-0.4);
    sparkle(scene, at);
    scene.effects.flash(PALETTE.paper);
    scene.effects.burst(at, {
      colours: [PALETTE.goal, PALETTE.coin, PALETTE.paper],
      count: 28,
      speed: 9,
      seconds: 0.8,
    });
  },
};
