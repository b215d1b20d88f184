import { PALETTE } from '../../../../palette.ts';
import { dashes, eye, figure, shape } from '../figures.ts';
import type { PieceType } from '../piece.ts';
import type { Enemy, EnemyKind } from './motion.ts';

/** A silhouette is about a tile wide, with the middle of its feet at the origin. */
const LOOKS: Readonly<Record<EnemyKind, { sign: string; silhouette: string; isEyeless?: boolean }>> = {
  turret: { sign: 't', silhouette: 'M-.5 0v-.5a.5.5 0 0 1 1 0v.5zM-.3-.75h-.6v.35h.6z' },
  leaper: { sign: 'l', silhouette: 'M0-.1l-.45-.5.15-.2-.05-.45.35.25.35-.25-.05.45.15.2zM-.4 0l.4-.3.4.3z' },
  burrower: { sign: 'b', silhouette: 'M-.7 0l.3-.25v-.95h.8v.95l.3.25z' },
  spiker: { sign: 's', silhouette: 'M-.55 0l-.15-.6.3.1v-.5l.25.25.15-.45.15.45.25-.25v.5l.3-.1-.15.6z' },
  walker: { sign: 'w', silhouette: 'M-.35 0v-.2a.5.5 0 1 1 .7 0v.2h-.25v-.1h-.2v.1z' },
  thorn: { sign: '^', silhouette: 'M-.6 0l.15-.8.25.45.2-.85.2.85.25-.45.15.8z', isEyeless: true },
  sleeper: { sign: 'z', silhouette: 'M-.6 0a.6.7 0 0 1 1.2 0z', isEyeless: true },
};

export const ENEMY_DRAWING: Pick<PieceType<Enemy>, 'signs' | 'svg'> = {
  signs: ({ kind, x, y }) => [{ sign: LOOKS[kind].sign, x, y: y - 1 }],
  svg({ kind, x, y, reach }) {
    const { silhouette, isEyeless } = LOOKS[kind];
    return [
      reach > 0 && dashes(`M${x - reach} ${y - 0.4}h${2 * reach}`, PALETTE.ink, 0.15),
      figure({ x, y }, shape(silhouette, PALETTE.ink), !isEyeless && [eye(-0.17, -0.55), eye(0.13, -0.55)]),
    ];
  },
};
