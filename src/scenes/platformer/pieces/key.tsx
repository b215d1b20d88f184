import { PALETTE } from '../../../core/palette.ts';
import { artUrl } from '../../art.ts';
import { arpeggio } from '../../sound/sounds.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, glow, token } from '../props.ts';
import { sparkle } from '../reactions.ts';

/** It rocks in a pool of light, and has a place in the HUD from the start, so that the player knows to look for it. */
export const look: PieceLook<'key'> = {
  art: ['pieces/key'],
  sounds: { key: arpeggio([587, 740, 880, 1175, 1480], 0.07, { wave: 'triangle', seconds: 0.55, gain: 0.22 }) },
  hitBoxes: ({ taken, box }) => (taken ? [] : [box]),

  create({ scene, spec }) {
    const [light, key] = [glow(scene, '#fff3b8cc', 2.2), token(scene, 'pieces/key')];
    const glint = token(scene, 'sparkle', -0.45, -0.1);
    const root = scene.add.container(spec.x + 0.5, spec.y + 0.5, [light, key, glint]).setDepth(DEPTH.coin);
    return {
      root,
      pose({ taken }) {
        const beat = scene.age * 2.4;
        root.setVisible(!taken);
        key.setRotation(0.18 * Math.sin(beat)).setY(0.1 * Math.cos(beat) - 0.1);
        light.setScale(1 + 0.08 * Math.sin(beat));
        glint.setScale(Math.max(0, Math.cos(2 * beat))).setRotation(beat);
      },
    };
  },

  react(scene, { at }) {
    const key = token(scene, 'pieces/key', at.x);
    scene.effects.animate(key, 0.9, (progress) => {
      key.setY(at.y - 2 * Math.sqrt(progress)).setAlpha(1 - progress ** 4);
      key.setScale(1 + 0.5 * progress).setRotation(2 * Math.PI * (1 - (1 - progress) ** 3));
    });
    sparkle(scene, at);
    scene.effects.burst(at, { colours: [PALETTE.coin, PALETTE.paper], count: 16, speed: 7, gravity: 8 });
  },

  hud: ({ taken }) => (
    <div class={taken ? 'chip platformer-key' : 'chip platformer-key missing'}>
      <img src={artUrl('platformer/pieces/key')} alt={taken ? 'Key found' : 'Key not found yet'} />
      <span aria-hidden="true">{Number(taken)}/1</span>
    </div>
  ),
};
