import { PALETTE } from '../../../core/palette.ts';
import type { AbilityLook } from '../ability-look.ts';
import { DEPTH, token } from '../props.ts';

/** The hero leaves a shape of themselves behind every so many tiles. */
const ECHO_TILES = 0.7;
const HIT_STOP_SECONDS = 0.04;

/** A streaming scarf, which is gone once it is spent. It freezes for an instant, and leaves a row of echoes. */
export const look: AbilityLook = {
  title: 'Dash',
  art: ['abilities/dash', 'abilities/scarf'],
  tip: { text: 'Press Dash to shoot sideways, once in the air, while you have your scarf.', action: 'cast' },
  sounds: {
    dash: [
      { wave: 'noise', pitch: 3200, to: 500, seconds: 0.2, gain: 0.3 },
      { wave: 'sawtooth', pitch: 520, to: 130, seconds: 0.14, gain: 0.1 },
    ],
  },

  wear(scene) {
    const root = scene.add.container(-0.3, 0.12, [token(scene, 'abilities/scarf', -0.4, 0)]);
    let echoX = Infinity;
    return {
      root,
      pose(readiness, { pose, vx, vy, box }, at) {
        const wind = Math.min(1, Math.abs(vx) / 8);
        root.setScale(readiness * (0.75 + 0.35 * wind), readiness * (1 + 0.18 * wind * Math.sin(scene.age * 22)));
        root.setRotation(-0.45 * (1 - wind) + Math.max(-0.5, Math.min(0.7, vy / 20)));
        if (pose !== 'dash' || Math.abs(at.x - echoX) < ECHO_TILES) return;
        echoX = at.x;
        const echo = scene.effects.dot(PALETTE.coin, 1).setPosition(at.x, at.y);
        scene.effects.animate(echo, 0.3, (progress) => {
          echo.setScale(1.4 * box.width, 1.05 * box.height * (1 - progress ** 2)).setAlpha(0.6 * (1 - progress));
        });
        echo.setDepth(DEPTH.enemy);
      },
    };
  },

  react({ effects, session }, { at }, hero) {
    session.hitStop = HIT_STOP_SECONDS;
    hero.squash(0.4);
    effects.shake(0.08);
    effects.burst(at, { colours: [PALETTE.coin, PALETTE.paper], count: 10, speed: 6, size: 0.18, seconds: 0.3 });
  },
};
