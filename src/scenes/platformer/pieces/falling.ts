import { arpeggio } from '../../sound/sounds.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, type Sprite, token } from '../props.ts';

const RETURN_SECONDS = 0.18;
const GRIT = { colours: ['#efc489', '#c98f5c'], count: 8, speed: 3, seconds: 0.7, gravity: 14 };

/** A row of cracked stones, which rattle before they drop. Faint copies keep the place until they are back. */
export const look: PieceLook<'falling'> = {
  art: ['loose-stone'],
  tip: 'Cracked stones give way.',
  sounds: {
    shake: arpeggio([1800, 1300, 2000, 1200, 1700, 1100], 0.09, { wave: 'noise', seconds: 0.06, gain: 0.24 }),
    crumble: [{ wave: 'noise', pitch: 1000, to: 90, seconds: 0.6, gain: 0.45 }],
    restore: arpeggio([262, 392], 0.05, { wave: 'sine', seconds: 0.12, gain: 0.12 }),
  },
  hitBoxes: ({ state, box }) => (state === 'falling' || state === 'gone' ? [] : [box]),

  create({ scene, spec }) {
    const home = { ...spec, height: 1 };
    const stone = (at: number): Sprite => token(scene, 'loose-stone', home.x + at + 0.5, home.y + 0.5);
    const copies = Array.from({ length: home.width }, (_, at) => stone(at));
    const stones = copies.map((_, at) => stone(at));
    let lastAway = -Infinity;

    return {
      root: scene.add.container(0, 0, [...copies, ...stones]).setDepth(DEPTH.platform),
      bounds: home,
      pose({ state, progress }, { y }) {
        const { age } = scene;
        const away = state === 'falling' || state === 'gone';
        if (away) lastAway = age;
        const size = away ? 1 : Math.min(1, 0.6 + (age - lastAway) / RETURN_SECONDS);
        const rattle = state === 'shaking' ? 0.03 + 0.06 * progress : 0;
        const drop = state === 'falling' ? y - home.y : 0;
        for (const [at, sprite] of stones.entries()) {
          const own = Math.sin(at * 2.4 + 1);
          const bob = 0.015 * Math.sin(age * 3 + at * 2) + rattle * Math.sin(age * 50 + at * 2);
          sprite.setY(home.y + 0.5 + bob + drop * (1 + 0.25 * own)).setScale(at % 2 ? -size : size, size);
          sprite.setRotation(bob + 0.15 * drop * own);
          sprite.setAlpha(away ? Number(state === 'falling') * (1 - progress) ** 2 : 1);
          copies[at].setAlpha(away ? 0.2 + (state === 'gone' ? 0.2 * progress : 0) : 0);
        }
      },
    };
  },

  react({ effects }, { type, at }) {
    if (type !== 'restore') effects.burst({ x: at.x, y: at.y + 0.8 }, GRIT);
  },
};
