import { expect, it, vi } from 'vitest';
import { toFormat3 } from '../../../src/core/games/platformer/stored/convert.ts';
import { WORLD_NAMES } from '../../../src/core/games/platformer/stored/level.ts';
import { generate, startRound } from '../../../src/index.ts';
import { loadLooks } from '../../../src/scenes/platformer/looks.ts';
import { PieceFigures } from '../../../src/scenes/platformer/piece-figures.ts';
import { pieceViewsOf } from '../../../src/scenes/platformer/piece-look.ts';
import { isNear } from '../../../src/scenes/platformer/props.ts';
import { optionalProgram } from '../../programs.ts';
import { inkScene } from './ink.ts';
import { levelsOf } from './levels.ts';

vi.mock('../../../src/scenes/art.ts', async () => ({ pictureOf: (await import('./ink.ts')).pictureOf }));
vi.stubGlobal('matchMedia', () => ({ matches: false, addEventListener() {} }));

const PLAIN = { platformer: { livelyGround: false } };
const rsvg = optionalProgram('rsvg-convert', 'librsvg2-bin');

/** The tiles from a point to the nearest ink, in steps of 0.05, or 1 if there is none nearer. */
function gapAt(scene, x, y) {
  for (let step = 0; step < 20; step++)
    for (let turn = 0; turn < 16; turn++) {
      const [gap, angle] = [step / 20, (turn * Math.PI) / 8];
      if (scene.covers(x + gap * Math.cos(angle), y + gap * Math.sin(angle))) return gap;
    }
  return 1;
}

/** Plays the inputs, and gives the scene as it is drawn after each. */
async function* frames(level, inputs) {
  const [round, looks] = [startRound(level), await loadLooks(level)];
  const scene = inkScene(level, round.view());
  const figures = new PieceFigures(scene, looks);
  for (const input of inputs) {
    const events = round.step(input);
    const view = round.view();
    const visible = { x: view.player.x - 2, y: view.player.y - 1, width: 4, height: 2 };
    Object.assign(scene, { view, visible, age: view.seconds, session: { view, previous: scene.view, blend: 1 } });
    figures.draw();
    yield { scene, view, events, looks, figures };
  }
}

const HARMLESS = ['door', 'key', 'blocks', 'falling', 'moving'];
/** Hit boxes are square and creatures are round. Nobody can touch only a lower corner of what stands on the ground. */
const WIDEST_GAP = { side: 0.2, corner: 0.3 };
const ON_THE_GROUND = ['walker', 'leaper', 'guardian'];

function hurtingBoxes({ view, looks, figures }) {
  const boxes = pieceViewsOf(view).flatMap((piece, index) => {
    const { kind, phase } = piece;
    if (HARMLESS.includes(kind) || ['tired', 'reeling'].includes(phase)) return [];
    const own = looks.of(kind).hitBoxes?.(piece, figures.specs[index]) ?? [];
    return own.map((box) => ({ kind, box }));
  });
  return [...boxes, ...view.shots.map(({ box }) => ({ kind: 'shot', box }))].filter(({ box }) => box.height > 0);
}

it.skipIf(!rsvg)(
  'draws every hazard out to the sides and corners of its hit box',
  async () => {
    const [met, faults] = [new Set(), new Set()];
    for (const level of WORLD_NAMES.flatMap((world) =>
      levelsOf(world, 'pictures', world === 'islands' ? 8 : 3, PLAIN),
    )) {
      for await (const frame of frames(level, level.solution)) {
        if (frame.view.tick % 7 !== 0) continue;
        for (const { kind, box } of hurtingBoxes(frame).filter(({ box }) => isNear(frame.scene.visible, box, 1))) {
          met.add(kind);
          for (const across of [0, 0.5, 1])
            for (const down of ON_THE_GROUND.includes(kind) ? [0, 0.5] : [0, 0.5, 1]) {
              const gap = gapAt(frame.scene, box.x + across * box.width, box.y + down * box.height);
              if (gap > WIDEST_GAP[across === 0.5 || down === 0.5 ? 'side' : 'corner']) faults.add(`${kind} ${gap}`);
            }
        }
      }
    }
    expect([...faults]).toEqual([]);
    expect([...met].sort().join(' ')).toBe(
      'burrower guardian leaper press shot sleeper spiker stalactite thorn turret walker',
    );
  },
  60_000,
);

it.skipIf(!rsvg)('draws a lowered press where it hurts above its head', async () => {
  const level = toFormat3(generate('platformer', { seed: 'b', difficulty: 0.6, world: 'works', tuning: PLAIN }));
  const gaps = [];
  const inputs = 'R'.repeat(72) + 'r'.repeat(12) + 'R'.repeat(57) + 'r'.repeat(26);
  for await (const { scene, view, events } of frames(level, inputs)) {
    const { x, y, width, height } = view.player.box;
    if (events.some(({ by }) => by === 'press')) gaps.push(gapAt(scene, x + width, y + height / 2));
  }
  expect(gaps).toHaveLength(1);
  expect(gaps[0]).toBeLessThanOrEqual(0.1);
});
