import type { PlatformerView } from '../../core/games/platformer/view.ts';
import type { Tip } from '../presentation.ts';
import type { Looks } from './looks.ts';
import { pieceViewsOf } from './piece-look.ts';
import { isNear } from './props.ts';

/** Near enough to be in any window, and far enough to read a line before meeting it. */
const NOTICE = { across: 8, upright: 4 };

export function tipsNear(looks: Looks, view: PlatformerView): Tip[] {
  const { x, y } = view.player;
  const sight = { x: x - NOTICE.across, y: y - NOTICE.upright, width: 2 * NOTICE.across, height: NOTICE.upright + 1.5 };
  const abilities = (view.abilities ?? []).flatMap(({ name, state }) => {
    const tip = looks.abilities.get(name)?.tip;
    return tip && state !== 'unfound' ? { id: name, ...tip } : [];
  });
  const pieces = pieceViewsOf(view).flatMap(({ kind, box }) => {
    const text = looks.of(kind).tip;
    return text && isNear(sight, box, 0) ? { id: kind, text } : [];
  });
  return [...abilities, ...pieces];
}
