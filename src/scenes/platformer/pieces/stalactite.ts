import { arpeggio } from '../../sound/sounds.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, prop, token, tremble } from '../props.ts';

const STONE = ['#f1e6f5', '#c3b0d8'];
/** The share of its time away in which it grows back. */
const GROWING = 0.3;

/** It shakes over a mark on the ground, drops, shatters and grows back. Nothing else that hangs has a point. */
export const look: PieceLook<'stalactite'> = {
  art: ['pieces/stalactite', 'pieces/socket', 'target'],
  tip: 'Stalactites shake, then drop.',
  sounds: {
    warning: arpeggio([2600, 3100, 2500, 3300, 2800], 0.08, { wave: 'triangle', seconds: 0.04, gain: 0.1 }),
    attack: [{ wave: 'sine', pitch: 1500, to: 600, seconds: 0.3, gain: 0.12 }],
    impact: [
      { wave: 'noise', pitch: 6000, to: 800, seconds: 0.22, gain: 0.3 },
      ...arpeggio([2093, 2794, 1760], 0.04, { wave: 'sine', seconds: 0.2, gain: 0.09 }),
    ],
  },
  hitBoxes: ({ phase, box }) => (phase === 'gone' ? [] : [box]),

  create({ scene, spec: { x, y, top } }) {
    const spike = scene.add.container(0, 0, [token(scene, 'pieces/stalactite', 0, 0.63)]);
    const mark = prop(scene, 'target').setY(y + 0.04);
    const socket = token(scene, 'pieces/socket', 0, top + 0.1);
    return {
      root: scene.add.container(x, 0, [mark, spike, socket]).setDepth(DEPTH.enemy),
      bounds: { x, y: top, width: 0, height: y - top },
      pose({ phase, progress }, box) {
        const size = phase === 'gone' ? Math.max(0, 1 - (1 - progress) / GROWING) : 1;
        const shake = phase === 'warning' ? tremble(scene.age, 0.05 + 0.06 * progress) : 0;
        spike
          .setPosition(shake, phase === 'attack' ? box.y : top)
          .setScale(size)
          .setRotation(shake);
        mark.setVisible(phase === 'warning' || phase === 'attack');
      },
    };
  },

  react({ effects }, { type, at }) {
    if (type === 'warning') effects.burst(at, { colours: STONE, count: 6, speed: 1.5, size: 0.14, gravity: 18 });
    if (type !== 'impact') return;
    effects.shake(0.05);
    effects.burst({ x: at.x, y: at.y - 0.3 }, { colours: STONE, speed: 6, size: 0.26, seconds: 0.4, gravity: 10 });
  },
};
