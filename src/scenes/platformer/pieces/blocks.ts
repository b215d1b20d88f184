import { ease } from '../../../core/numbers.ts';
import type { PieceLook } from '../piece-look.ts';
import { DEPTH, token, tremble } from '../props.ts';

/** By a block's colour. Each has its own sign too: a ring or a diamond. */
const BLOCKS = ['keep/sun-block', 'keep/moon-block'];
const OUTLINES = ['keep/sun-outline', 'keep/moon-outline'];

/** Before a swap, those that will go shudder, and those that will come grow inside their outlines. */
export const look: PieceLook<'blocks'> = {
  art: [...BLOCKS, ...OUTLINES],
  tip: 'Step across as the blocks swap.',
  sounds: {
    swap: [
      { wave: 'square', pitch: 587, seconds: 0.07, gain: 0.08 },
      { wave: 'triangle', pitch: 1175, seconds: 0.3, at: 0.04, gain: 0.16 },
    ],
  },
  hitBoxes: ({ box, colours, solid }) =>
    [...colours].flatMap((colour, at) => (solid[Number(colour)] ? { ...box, x: box.x + at, width: 1 } : [])),

  create({ scene }, { box, colours }) {
    const row = [...colours].map(Number);
    const [outlines, blocks] = [OUTLINES, BLOCKS].map((art) => row.map((colour, at) => token(scene, art[colour], at)));
    let [leaving, lastAge] = [0, -Infinity];
    const sizes = [0, 0];
    return {
      root: scene.add.container(box.x + 0.5, box.y + 0.5, [...outlines, ...blocks]).setDepth(DEPTH.platform),
      pose({ solid, warning }) {
        const overlap = solid[0] && solid[1];
        if (!overlap) leaving = solid[0] ? 0 : 1;
        for (const colour of [0, 1])
          sizes[colour] = solid[colour] ? 1 : ease(sizes[colour], 0.6 * warning, 30, scene.age - lastAge);
        lastAge = scene.age;
        for (const [at, colour] of row.entries()) {
          const unrest = colour === leaving ? (overlap ? 1 : warning) : 0;
          blocks[at].setScale(sizes[colour] * (1 - 0.06 * unrest)).setRotation(tremble(scene.age + at, 0.07 * unrest));
          blocks[at].setAlpha(solid[colour] ? 1 : 0.55);
          outlines[at].setVisible(!solid[colour]);
        }
      },
    };
  },
};
