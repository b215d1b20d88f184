import { PALETTE } from '../../../core/palette.ts';
import { reducedMotion } from '../../motion.ts';
import type { AbilityLook } from '../ability-look.ts';
import { token } from '../props.ts';

const FEATHERS = 5;

/** Wings, which are gone once it is spent. It is a somersault off a puff of feathers. */
export const look: AbilityLook = {
  title: 'Double jump',
  art: ['abilities/double-jump', 'abilities/wing'],
  tip: { text: 'Press Jump again in the air, once, while you have your wings.' },
  sounds: {
    doubleJump: [
      { wave: 'triangle', pitch: 460, to: 1050, seconds: 0.2, gain: 0.22 },
      { wave: 'noise', pitch: 700, to: 2400, seconds: 0.12, gain: 0.14 },
    ],
  },

  wear(scene) {
    const wings = [1, -1].map((side) =>
      scene.add.container(-0.33 * side, -0.08, [token(scene, 'abilities/wing', -0.27, -0.14)]),
    );
    return {
      root: scene.add.container(0, 0, wings),
      pose(readiness, { pose }) {
        const flap =
          pose === 'jump' || pose === 'fall' ? 0.45 * Math.sin(scene.age * 24) : 0.08 * Math.sin(scene.age * 4);
        wings[0].setScale(readiness).setRotation(flap);
        wings[1].setScale(-0.8 * readiness, 0.8 * readiness).setRotation(-flap);
      },
    };
  },

  react(scene, { at }, hero) {
    const { effects, view } = scene;
    const { facing, box } = view.player;
    hero.squash(-0.3);
    const puff = effects.dot(PALETTE.paper, 1);
    effects.animate(puff, 0.32, (progress) => {
      puff
        .setPosition(at.x, at.y + box.height / 2)
        .setScale(0.6 + 1.6 * progress, 0.25)
        .setAlpha(0.9 * (1 - progress));
      if (!reducedMotion.value) hero.root.setRotation(progress > 0.85 ? 0 : (2 * Math.PI * facing * progress) / 0.85);
    });
    puff.once('destroy', () => hero.root.setRotation(0));
    for (let index = 0; index < FEATHERS; index++) {
      const feather = token(scene, 'abilities/wing');
      const side = index - (FEATHERS - 1) / 2;
      effects.animate(feather, 0.7, (progress) => {
        feather.setPosition(at.x + 0.5 * side * Math.sqrt(progress), at.y + 0.3 + (1 - 0.15 * side * side) * progress);
        feather.setScale(0.55 * (1 - progress ** 3)).setRotation(side + Math.sin(9 * progress));
      });
    }
  },
};
