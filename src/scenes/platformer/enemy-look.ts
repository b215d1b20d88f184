import { type EnemyKind, enemyHas } from '../../core/games/platformer/pieces/enemy/motion.ts';
import { groundOfPiece } from '../../core/games/platformer/simulation/level-index.ts';
import type { EnemyView } from '../../core/games/platformer/view.ts';
import { lerp } from '../../core/numbers.ts';
import { PALETTE } from '../../core/palette.ts';
import type { Sound } from '../sound/synth.ts';
import type { Figure, PieceLook, Placement } from './piece-look.ts';
import { DEPTH, glow, prop, type Scene, type Sprite, token } from './props.ts';

const FLATTEN_SECONDS = 0.45;
const STOMP_STOP_SECONDS = 0.05;

export const STOMP: Sound = [
  { wave: 'square', pitch: 240, to: 80, seconds: 0.09, gain: 0.16 },
  { wave: 'sine', pitch: 350, to: 950, seconds: 0.18, at: 0.05, gain: 0.3 },
];

/** An enemy's parts, about the middle of its feet and facing right, and how they move. */
export interface Body {
  readonly parts: readonly Sprite[];
  /** `warning` rises from 0 to 1 during a warning, and is 0 outside one. */
  pose(enemy: EnemyView, age: number, warning: number): void;
}

/** What sets one enemy apart. What can be stomped is soft and round, and what cannot has spikes. */
interface EnemyLook extends Pick<PieceLook, 'art' | 'tip' | 'sounds'> {
  body(placement: Placement<EnemyKind>): Body;
}

/** Two paws that step by the distance walked, so they never slide. */
export function pawsOf(scene: Scene): { paws: Sprite[]; step(enemy: EnemyView): number } {
  const paws = [prop(scene, 'paw'), prop(scene, 'paw')];
  return {
    paws,
    step({ x, facing, phase }) {
      const stride = phase === 'walk' ? x * facing * 6 : Math.PI / 2;
      for (const [side, paw] of paws.entries()) {
        const turn = stride + side * Math.PI;
        paw.setPosition(0.22 * Math.sin(turn), -0.1 * Math.max(0, Math.cos(turn)));
      }
      return stride;
    },
  };
}

function poseShot({ session, age }: Scene, sprite: Sprite, enemy: number): void {
  const [now, before = now] = [session.view, session.previous].map(({ shots }) =>
    shots.find((shot) => shot.enemy === enemy),
  );
  sprite.setVisible(now !== undefined).setRotation(age * 12);
  if (now && before) sprite.setPosition(lerp(before.x, now.x, session.blend), lerp(before.y, now.y, session.blend));
}

function figureOf(placement: Placement<EnemyKind>, body: Body, first: EnemyView): Figure<EnemyView> {
  const { scene, world, spec, index } = placement;
  const halo = world.halo ? [glow(scene, world.halo, 1.2, 0, -0.45)] : [];
  const alarm = enemyHas(spec.kind, 'timed') ? [prop(scene, 'alarm').setY(-1.25)] : [];
  const shot = enemyHas(spec.kind, 'shoots') ? [token(scene, 'shot')] : [];
  const shadow = scene.sprite('hero/shadow', 1.15, 0, spec.y + 0.06);
  const creature = scene.add.container(0, 0, [...halo, ...body.parts, ...alarm]);
  let lastAlive = first.phase === 'beaten' ? -Infinity : 0;

  return {
    root: scene.add.container(0, 0, [shadow, creature, ...shot]).setDepth(DEPTH.enemy),
    bounds: { ...groundOfPiece(spec, scene.level), y: spec.y, height: 0 },
    pose(enemy, { x, y, width, height }) {
      if (enemy.phase !== 'beaten') lastAlive = scene.age;
      const beaten = Math.min(1, (scene.age - lastAlive) / FLATTEN_SECONDS);
      const flat = Math.min(1, beaten * 6);
      const warning = enemy.phase === 'warning' ? Math.max(0.01, enemy.progress) : 0;
      creature.setPosition(x + width / 2, y + height).setAlpha(1 - beaten ** 3);
      creature.setScale(enemy.facing * (1 + 0.4 * flat), 1 - 0.72 * flat);
      shadow.setX(creature.x).setVisible(beaten < 1);
      alarm[0]?.setScale(Math.min(1, warning * 8));
      if (shot[0]) poseShot(scene, shot[0], index);
      body.pose(enemy, scene.age + index, warning);
    },
  };
}

/** Adds what all enemies share: a shadow, the mark of a warning, a shot, and being stomped flat. */
export function enemyLook({ art, tip, sounds, body }: EnemyLook): PieceLook<EnemyKind> {
  return {
    art: [...art, 'alarm'],
    tip,
    sounds: { stomp: STOMP, ...sounds },
    create: (placement, view) => figureOf(placement, body(placement), view),
    hitBoxes: ({ phase, box }) => (phase === 'beaten' ? [] : [box]),
    react({ effects, session }, { type, at }, hero) {
      if (type !== 'stomp') return;
      session.hitStop = STOMP_STOP_SECONDS;
      hero.squash(0.35);
      effects.shake(0.08);
      effects.burst(at, { colours: ['#9d8fe0', PALETTE.paper], speed: 6, size: 0.3, seconds: 0.4 });
    },
  };
}
