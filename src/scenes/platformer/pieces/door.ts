import { PALETTE } from '../../../core/palette.ts';
import { arpeggio } from '../../sound/sounds.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, glow, prop, token } from '../props.ts';

/** What is left of an open door, rolled up under its lintel. */
const ROLLED_UP = 0.08;

/** A brass-bound door. Its padlock drops off, and it rolls up. */
export const look: PieceLook<'door'> = {
  art: ['pieces/door', 'pieces/lock', 'pieces/key'],
  tip: 'A locked door opens with the key.',
  sounds: {
    locked: arpeggio([150, 135], 0.09, { wave: 'square', seconds: 0.07, gain: 0.14 }),
    unlock: [
      ...arpeggio([1800, 2400], 0.06, { wave: 'square', seconds: 0.03, gain: 0.08 }),
      { wave: 'noise', pitch: 250, to: 900, seconds: 0.4, at: 0.1, gain: 0.4 },
      ...arpeggio([392, 587, 784], 0.1, { wave: 'triangle', seconds: 0.5, gain: 0.2 }),
    ],
  },
  hitBoxes: ({ phase, box }) => (phase === 'locked' ? [box] : []),

  create({ scene }, { box }) {
    const middle = box.height / 2;
    const [light, leaf] = [glow(scene, '#ffe9a877', 2.6, 0, middle), prop(scene, 'pieces/door')];
    const lock = token(scene, 'pieces/lock');
    return {
      root: scene.add.container(box.x + 0.5, box.y, [light, leaf, lock]).setDepth(DEPTH.platform),
      pose({ progress }) {
        // It hangs upside down from the lintel, so that it shrinks upwards.
        leaf.setScale(1, -1 + (1 - ROLLED_UP) * progress);
        light.setAlpha(1 - progress);
        lock.setY(middle + 1.2 * progress ** 2).setAlpha(1 - progress ** 3);
        lock.setRotation(0.05 * Math.sin(scene.age * 2) + 2 * progress);
      },
    };
  },

  react(scene, { type, at }, hero) {
    if (type === 'unlock') {
      scene.effects.burst(at, { colours: [PALETTE.coin, PALETTE.paper], count: 18, speed: 7, gravity: 10 });
      return;
    }
    hero.squash(-0.25);
    const wish = scene.add.container(0, 0, [
      scene.effects.dot(PALETTE.paper, 1.4),
      token(scene, 'pieces/key').setScale(0.85),
    ]);
    const x = at.x + 1.3 * Math.sign(hero.root.x - at.x);
    scene.effects.animate(wish, 1.2, (progress) => {
      wish.setPosition(x, at.y - 0.4).setScale(Math.min(1, 8 * progress, 8 * (1 - progress)));
    });
  },
};
