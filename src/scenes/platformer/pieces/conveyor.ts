import { PALETTE } from '../../../core/palette.ts';
import { fillRounded } from '../../brushes.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, type Pen, token } from '../props.ts';

const THICKNESS = 0.8;
const ROLLER_RADIUS = 0.28;

function paintBelt(pen: Pen, width: number): void {
  fillRounded(pen, '#aeb7cf', [{ x: 0, y: 0, width, height: THICKNESS }], THICKNESS / 2);
  fillRounded(pen, PALETTE.ink, [{ x: 0.09, y: 0.12, width: width - 0.18, height: THICKNESS - 0.21 }], THICKNESS / 2);
}

/** A belt between two rollers. Its chevrons point the way that it runs, and move at its speed. */
export const look: PieceLook<'conveyor'> = {
  art: ['pieces/roller', 'pieces/chevron'],
  tip: 'Belts carry you along their arrows.',
  sounds: {},

  create({ scene }, { box: { x, y, width }, speed }) {
    const middle = THICKNESS / 2;
    const belt = scene.paint({ x: 0, y: 0, width, height: THICKNESS }, (pen) => paintBelt(pen, width), {
      name: 'belt',
    });
    const chevrons = Array.from({ length: width - 1 }, () =>
      token(scene, 'pieces/chevron', 0, middle).setScale(Math.sign(speed), 1),
    );
    const rollers = [middle, width - middle].map((at) => token(scene, 'pieces/roller', at, middle));
    return {
      root: scene.add.container(x, y - 0.05, [belt, ...chevrons, ...rollers]).setDepth(DEPTH.platform),
      pose() {
        const run = scene.age * speed;
        for (const [at, chevron] of chevrons.entries()) chevron.setX(at + 0.5 + run - Math.floor(run));
        for (const roller of rollers) roller.setRotation(run / ROLLER_RADIUS / 2);
      },
    };
  },
};
