import { PALETTE } from '../../../core/palette.ts';
import { fillRounded } from '../../brushes.ts';
import { arpeggio } from '../../sound/sounds.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, type Pen, token } from '../props.ts';

const TRACK_SPACING = 0.5;

function paintDeck(pen: Pen, width: number): void {
  const bar = (colour: string, x: number, y: number, across: number, down: number, radii: number | number[]): void =>
    fillRounded(pen, colour, [{ x: x - across / 2, y, width: across, height: down }], radii);
  for (const side of [-1, 1]) {
    bar('#d98a1c', side * (width / 2 - 0.75), 0.6, 0.1, 0.45, 0);
    bar(PALETTE.coin, side * (width / 2 - 0.75), 0.5, 0.5, 0.36, 0.16);
  }
  bar('#1f66c9', 0, 0.1, width - 0.16, 0.62, [0, 0, 0.5, 0.5]);
  bar(PALETTE.goal, 0, 0.1, width - 0.2, 0.44, [0, 0, 0.34, 0.34]);
  bar('#b9783f', 0, 0, width, 0.26, 0.12);
  bar('#f3cf94', 0, 0, width, 0.17, 0.085);
}

/** A flying deck on a dotted track. Its arrow swings round as it slows, which warns of the turn. */
export const look: PieceLook<'moving'> = {
  art: ['rotor', 'heading'],
  sounds: { board: arpeggio([147, 165, 185, 208, 220], 0.05, { wave: 'sawtooth', seconds: 0.08, gain: 0.07 }) },

  create({ scene, world, spec: { x, y, width, dx, dy } }) {
    const steps = Math.max(1, Math.round(Math.hypot(dx, dy) / TRACK_SPACING));
    const track = Array.from({ length: steps + 1 }, (_, step) =>
      scene.effects
        .dot(world.halo ?? '#1f66c988', step % steps === 0 ? 0.36 : 0.14)
        .setPosition(x + width / 2 + (dx * step) / steps, y + 0.45 + (dy * step) / steps),
    );
    const deckBox = { x: -width / 2, y: 0, width, height: 1.1 };
    const deck = scene.paint(deckBox, (pen) => paintDeck(pen, width), { name: `deck ${width}` });
    const rotors = [-1, 1].map((side) => token(scene, 'rotor', side * (width / 2 - 0.75), 1.05));
    const arrow = token(scene, 'heading', 0, 0.5);
    const craft = scene.add.container(0, 0, [deck, ...rotors, arrow]);

    return {
      root: scene.add.container(0, 0, [...track, craft]).setDepth(DEPTH.platform),
      bounds: { x, y: y + Math.min(0, dy), width: width + dx, height: Math.abs(dy) },
      pose({ progress }, box, before) {
        craft.setPosition(box.x + width / 2, box.y);
        for (const rotor of rotors) rotor.setScale(Math.cos(scene.age * 22), 1);
        const outward = progress >= before.progress;
        const left = outward ? 1 - progress : progress;
        const swing = Math.max(0, 1 - Math.sqrt(left / 0.2));
        arrow.setRotation(Math.atan2(dy, dx) + Math.PI * (swing + (outward ? 0 : 1)));
      },
    };
  },
};
