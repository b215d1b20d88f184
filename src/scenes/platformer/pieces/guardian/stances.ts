import type { AttackName } from '../../../../core/games/platformer/pieces/guardian/attacks.ts';
import type { ViewOf } from '../../piece-look.ts';
import { tremble } from '../../props.ts';

export const FACES = ['glare', 'lids', 'daze', 'smile'] as const;

/** Facing right, about the middle of its feet. */
export interface Stance {
  readonly face: (typeof FACES)[number];
  /** Positive is flat and wide. */
  readonly squash: number;
  /** In radians, forwards. */
  readonly lean: number;
  /** Each fist's direction: 0 is ahead, and 1 straight up. */
  readonly front: number;
  readonly back: number;
  /** From 0, on its head, to 1, on the floor behind it. */
  readonly helmOff: number;
  /** How bright the spark in its front fist is. */
  readonly spark: number;
}

const STANDING: Stance = { face: 'glare', squash: 0, lean: 0, front: 0, back: 2, helmOff: 0, spark: 0 };

type Motion = (progress: number, age: number) => Partial<Stance>;

/** Each attack has a wind-up of its own shape, so that it can be read before it comes. */
const ATTACKS: Readonly<Record<AttackName, { readonly warning: Motion; readonly attack: Motion }>> = {
  /** Crouches. */
  leap: {
    warning: (progress) => ({ squash: 0.34 * Math.sqrt(progress), front: -0.2, back: 2.2 }),
    attack: (progress) => ({ squash: -0.2 * Math.abs(1 - 2 * progress), lean: progress - 0.5, front: 0.6, back: 1.4 }),
  },
  /** Raises both fists, and slams them down. */
  wave: {
    warning: (progress) => ({ squash: -0.2 * progress, lean: -0.15, front: 0.85, back: 1.15 }),
    attack: (progress) => ({ squash: 0.22 * (1 - progress), lean: 0.15, front: -0.25, back: -0.1 }),
  },
  /** Holds up one fist, in which the storm gathers. */
  bolts: {
    warning: (progress) => ({ squash: -0.08, lean: -0.2, front: 0.85, spark: progress }),
    attack: () => ({ squash: 0.1, front: 0.3, spark: 1.3 }),
  },
  /** Rears back and paws the floor, then runs with its horns down. */
  charge: {
    warning: (progress, age) => ({ lean: -0.45 * Math.sqrt(progress) + tremble(age, 0.05), front: 1.9, back: 2.1 }),
    attack: (_, age) => ({ lean: 0.45, squash: 0.06 * Math.sin(age * 30), front: 2, back: 2.1 }),
  },
};

const PHASES: Readonly<Record<ViewOf<'guardian'>['phase'], Motion>> = {
  asleep: (_, age) => ({ face: 'lids', squash: 0.1 + 0.04 * Math.sin(age * 2), front: -0.25, back: 2.25 }),
  /** A warning of no attack is the roar with which it wakes. */
  warning: (_, age) => ({ squash: -0.18, lean: tremble(age, 0.06), front: 0.5, back: 1.5 }),
  attack: () => ({}),
  /** Its helm starts back shortly before it recovers, as a warning. */
  tired: (progress, age) => ({
    face: 'daze',
    squash: 0.06 + 0.05 * Math.sin(age * 7),
    lean: 0.07 * Math.sin(age * 3.5),
    front: -0.3,
    back: 2.3,
    helmOff: Math.min(1, (1 - progress) * 6),
  }),
  reeling: (progress, age) => ({
    face: progress < 0.7 ? 'daze' : 'glare',
    squash: 0.5 * (1 - progress) ** 2 * Math.cos(progress * 14),
    lean: tremble(age, 0.05),
    helmOff: Math.min(1, (1 - progress) * 2.5),
  }),
  beaten: (progress, age) => ({
    face: progress < 1 ? 'daze' : 'smile',
    squash: progress < 1 ? 0.5 * (1 - progress) * Math.cos(progress * 20) : 0.08 * Math.sin(age * 6),
    helmOff: 1,
  }),
};

export function stanceOf({ phase, attack, progress }: ViewOf<'guardian'>, age: number): Stance {
  const motion = attack && (phase === 'warning' || phase === 'attack') ? ATTACKS[attack][phase] : PHASES[phase];
  return { ...STANDING, ...motion(progress, age) };
}
