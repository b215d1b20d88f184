import { restOf } from '../../../core/games/platformer/pieces/press.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, prop, stack, token, tremble } from '../props.ts';

const STEAM = ['#ffffff', '#f1e4cd'];

/** At its longest. */
const GUARD = { x: -0.85, y: 0, width: 1.7, height: 5 };

/**
 * A toothed head on a rod. It dozes while it is safe, and glares and shudders over a mark before it comes down.
 * A spiked guard unfolds behind it, over all that hurts.
 */
export const look: PieceLook<'press'> = {
  art: ['pieces/press', 'pieces/press-eyes', 'pieces/press-guard', 'pieces/rod', 'pieces/mount', 'target'],
  tip: 'Go under a press as it rises.',
  sounds: {
    warning: [{ wave: 'noise', pitch: 3500, to: 8000, seconds: 0.4, gain: 0.08 }],
    attack: [{ wave: 'sawtooth', pitch: 300, to: 110, seconds: 0.1, gain: 0.06 }],
    impact: [
      { wave: 'sine', pitch: 110, to: 41, seconds: 0.25, gain: 0.45 },
      { wave: 'square', pitch: 659, to: 620, seconds: 0.12, gain: 0.04 },
      { wave: 'noise', pitch: 2200, to: 200, seconds: 0.14, gain: 0.25 },
    ],
  },
  hitBoxes({ phase, box }, spec) {
    const y = restOf(spec);
    return phase === 'rest' || phase === 'warning' ? [] : [{ ...box, y, height: box.y + box.height - y }];
  },

  create({ scene, spec }) {
    const { x, y, top } = spec;
    const guard = scene.add.container(0, restOf(spec), [stack(scene, 'pieces/press-guard', GUARD)]);
    const [rod, mount] = [prop(scene, 'pieces/rod').setY(top), token(scene, 'pieces/mount', 0, top + 0.16)];
    const eyes = token(scene, 'pieces/press-eyes', 0, -0.18);
    const head = token(scene, 'pieces/press').add(eyes);
    const mark = prop(scene, 'target').setY(y + 0.04);
    return {
      root: scene.add.container(x, 0, [mark, rod, guard, mount, head]).setDepth(DEPTH.enemy),
      bounds: { x, y: top, width: 0, height: y - top },
      pose({ phase, progress }, box) {
        const warning = phase === 'warning' ? progress : 0;
        head.setPosition(tremble(scene.age, 0.06 * warning), box.y + box.height / 2 - 0.15 * warning);
        rod.setScale(1, top - head.y);
        guard.setScale(1, (head.y - guard.y) / GUARD.height).setVisible(phase !== 'rest' && phase !== 'warning');
        eyes.setVisible(phase !== 'rest' && phase !== 'rise');
        mark.setVisible(phase === 'warning' || phase === 'attack');
      },
    };
  },

  react({ effects, view }, { type, at }) {
    if (type !== 'impact') return;
    if (Math.abs(view.player.x - at.x) < 4) effects.shake(0.05);
    for (const side of [-1, 1]) {
      const puff = { colours: STEAM, count: 3, speed: 2.5, size: 0.4, seconds: 0.4, gravity: -8 };
      effects.burst({ x: at.x + side, y: at.y - 0.15 }, puff);
    }
  },
};
