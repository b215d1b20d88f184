import { ease, lerp } from '../../../../core/numbers.ts';
import type { Figure, ViewOf } from '../../piece-look.ts';
import { glow, prop, type Scene, type Sprite, squash, token } from '../../props.ts';
import { FACES, stanceOf } from './stances.ts';

const PARTS = ['body', 'armour', 'helm', 'fist', 'cape', ...FACES];

export const BODY_ART = [...PARTS.map((part) => `keep/guardian-${part}`), 'alarm'];

/** How quickly a limb reaches its stance, in 1/s. */
const AGILITY = 22;
const LIMBS = ['squash', 'lean', 'front', 'back', 'helmOff'] as const;
/** Without its armour it is this small. */
const BEATEN_SIZE = 0.65;

export function bodyOf(scene: Scene): Figure<ViewOf<'guardian'>> {
  const part = (name: string, x = 0, y = 0): Sprite => token(scene, `keep/guardian-${name}`, x, y);
  const [cape, armour, helm] = [part('cape', -0.85, -0.72), part('armour', 0, -0.4), part('helm')];
  const [front, back] = [part('fist'), part('fist')];
  const faces = FACES.map((face) => part(face, 0.2, face === 'glare' || face === 'lids' ? -0.98 : -0.9));
  const spark = glow(scene, '#ffffffff', 1.1).add(token(scene, 'sparkle').setScale(2));
  const torso = scene.add.container(0, 0, [cape, back, part('body', 0, -0.8), armour, helm, ...faces, front, spark]);
  const stars = [0, 1, 2].map(() => token(scene, 'sparkle'));
  const [alarm, arrow] = [prop(scene, 'alarm').setY(-2.6), token(scene, 'arrow').setRotation(Math.PI / 2)];
  const root = scene.add.container(0, 0, [glow(scene, '#e6e2ffaa', 2.6, 0, -1), torso, ...stars, alarm, arrow]);
  const held = { squash: 0, lean: 0, front: 0, back: 0, helmOff: 0 };
  let lastAge = -Infinity;

  const placeFist = (fist: Sprite, turn: number): void => {
    const angle = (turn * Math.PI) / 2;
    fist.setPosition(1.15 * Math.cos(angle), -0.65 - (turn > 0 && turn < 2 ? 1.75 : 0.8) * Math.sin(angle));
    fist.setRotation(-angle);
  };

  return {
    root,
    pose(view, { x, y, width, height }) {
      const { age } = scene;
      const { phase, progress } = view;
      const stance = stanceOf(view, age);
      for (const limb of LIMBS) held[limb] = ease(held[limb], stance[limb], AGILITY, age - lastAge);
      lastAge = age;

      const size = phase === 'beaten' ? lerp(1, BEATEN_SIZE, progress) : 1;
      root.setPosition(x + width / 2, y + height).setScale(view.facing * size, size);
      squash(torso, held.squash).setRotation(held.lean);
      placeFist(front, held.front);
      placeFist(back, held.back);
      spark
        .setPosition(front.x, front.y - 0.3)
        .setScale(stance.spark)
        .setRotation(age * 6);
      cape.setScale(1 + 0.06 * Math.sin(age * 6), 1);
      for (const [at, face] of faces.entries()) face.setVisible(FACES[at] === stance.face);
      for (const gear of [cape, armour, helm, front, back]) gear.setVisible(phase !== 'beaten');

      const off = held.helmOff;
      helm.setPosition(-1.5 * off, -1.42 + 0.95 * off - 5 * off * (1 - off)).setRotation(-0.6 * off);
      helm.setScale(1 - 0.5 * off);
      for (const [at, star] of stars.entries()) {
        const turn = age * 4 + (2 * Math.PI * at) / stars.length;
        star.setPosition(0.8 * Math.cos(turn), -1.65 + 0.15 * Math.sin(turn)).setVisible(stance.face === 'daze');
      }
      alarm.setScale(phase === 'warning' ? 1.3 * Math.min(1, progress * 8) : 0);
      arrow.setY(-2.6 + 0.2 * Math.sin(age * 7)).setScale(phase === 'tired' ? 0.8 * off : 0);
    },
  };
}
