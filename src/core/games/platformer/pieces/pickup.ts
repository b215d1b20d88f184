import * as v from 'valibot';
import { oneOf } from '../../../check.ts';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { ABILITY_NAMES, type AbilityName } from '../abilities/names.ts';
import { gapTo, grown, middleOf } from './contact.ts';
import { COLUMN, ROW } from './fields.ts';
import { across, block, line } from './figures.ts';
import type { Errand, Moment, Piece, PieceType, Setting } from './piece.ts';

/** A feather, a bolt and a claw: the character of each in a text, and the chevrons on its badge. */
const DRAWINGS: Readonly<Record<AbilityName, readonly [sign: string, chevrons: string]>> = {
  'double-jump': ['f', 'm-.35 0l.35-.35.35.35m-.7.4l.35-.35.35.35'],
  dash: ['d', 'm0-.35l.35.35-.35.35m-.4-.7l.35.35-.35.35'],
  'wall-jump': ['c', 'm-.35-.4v.8l.7-.4-.4-.4'],
};

export function abilityOfSign(sign: string): AbilityName {
  return ABILITY_NAMES.find((name) => DRAWINGS[name][0] === sign) ?? ABILITY_NAMES[0];
}

/** It floats in the tile at `x`, `y`. The hero lacks its ability, which must be one of the level's, until they take it. */
export interface Pickup extends Point {
  readonly kind: 'pickup';
  readonly ability: AbilityName;
}

export interface PickupShown {
  readonly pieces: {
    readonly kind: 'pickup';
    readonly box: Box;
    readonly ability: AbilityName;
    readonly taken: boolean;
  };
}

export interface GainEvent {
  readonly type: 'gain';
  readonly kind: 'pickup';
  readonly ability: AbilityName;
  readonly at: Point;
}

/** It is taken for as long as the hero has its ability, which a harm does not take away. */
class PickupPiece implements Piece<PickupShown, GainEvent> {
  readonly kind = 'pickup';
  readonly bounds: Box;
  readonly errand?: Errand;
  private readonly box: Box;
  private readonly ability: AbilityName;

  constructor({ x, y, ability }: Pickup, { abilities }: Setting) {
    this.box = { x, y, width: 1, height: 1 };
    this.bounds = grown(this.box, 1);
    this.ability = ability;
    if (abilities.includes(ability))
      this.errand = { at: { x: x + 0.5, y: y + 1 }, gives: ability, isDone: (now) => now.has(ability) };
  }

  touch(now: Moment, events?: GainEvent[]): void {
    const { box, ability } = this;
    if (gapTo(now.hero, box) > 0 || this.isTaken(now)) return;
    now.gain(ability);
    events?.push({ type: 'gain', kind: 'pickup', ability, at: middleOf(box) });
  }

  show(now: Moment): PickupShown {
    return { pieces: { kind: 'pickup', box: this.box, ability: this.ability, taken: this.isTaken(now) } };
  }

  private isTaken(now: Moment): boolean {
    return this.errand?.isDone(now) ?? true;
  }
}

export const pickup: PieceType<Pickup, PickupShown, GainEvent> = {
  skills: { pickup: [] },
  format: 3,
  most: ABILITY_NAMES.length,
  schema: v.object({ kind: v.literal('pickup'), x: COLUMN, y: ROW, ability: oneOf(ABILITY_NAMES) }),
  create: (spec, setting) => new PickupPiece(spec, setting),
  signs: (spec) => across(DRAWINGS[spec.ability][0], spec),
  svg: ({ x, y, ability }) => [
    block({ x: x - 0.3, y: y - 0.5, width: 1.6, height: 1.6 }, PALETTE.goal, 0.8),
    line(`M${x + 0.5} ${y + 0.3}${DRAWINGS[ability][1]}`, PALETTE.paper, 0.16),
  ],
};
