import { type Field, field, type Values } from '../tuning/fields.ts';

function number(group: string, value: number, [min, max, step]: readonly number[], description: string): Field<number> {
  return field.number({ group, description, default: value, min, max, step });
}

function whole(group: string, value: number, [min, max]: readonly number[], description: string): Field<number> {
  return field.whole({ group, description, default: value, min, max });
}

const SHARE = [0, 1, 0.01];

/** The weights of the paper's three formulas. Each group is divided by its sum before use. */
export const WEIGHT_FIELDS = {
  v1: number('Level difficulty', 0.5, SHARE, 'V1: the weight of the share of areas that are dangerous.'),
  v2: number('Level difficulty', 0.5, SHARE, 'V2: the weight of the mean difficulty of the dangerous areas.'),
  w1: number('Area difficulty', 0.9, SHARE, 'W1: the weight of how full of hazards an area is.'),
  w2: number('Area difficulty', 0.1, SHARE, 'W2: the weight of the points of its hazards.'),
  x1: number('Performance', 0.5, SHARE, 'X1: the weight of not getting hurt.'),
  x2: number('Performance', 0.15, SHARE, 'X2: the weight of finishing in time.'),
  x3: number('Performance', 0.35, SHARE, 'X3: the weight of the coins taken.'),
};

/** What a round needs. A level carries these. */
export const RULE_FIELDS = {
  hearts: whole('Play', 3, [1, 9], 'The hits and falls that lose a round.'),
  respawnTicks: whole('Play', 36, [1, 60], 'Ticks from a hit or a fall until play goes on.'),
  runSpeed: number('Physics', 9, [3, 15, 0.25], 'Top speed, in tiles a second.'),
  acceleration: number('Physics', 90, [30, 250, 5], 'Speeding up and braking, in tiles a second each second.'),
  airControl: number('Physics', 0.65, [0.2, 1, 0.05], 'The share of that acceleration left in the air.'),
  gravity: number('Physics', 90, [40, 200, 2.5], 'In tiles a second each second.'),
  apexGravity: number('Physics', 0.5, [0.25, 1, 0.05], 'The share of gravity at the top of a held jump.'),
  fallSpeed: number('Physics', 18, [10, 30, 0.5], 'The fastest fall, in tiles a second. Down adds a third.'),
  jumpSpeed: number('Physics', 13.5, [4, 20, 0.125], 'Upward speed while a jump is held, in tiles a second.'),
  jumpTicks: whole('Physics', 12, [1, 18], 'Ticks for which holding the button keeps a jump rising.'),
  coyoteTicks: whole('Physics', 6, [0, 12], 'Ticks after leaving an edge in which a jump still works.'),
  bufferTicks: whole('Physics', 6, [0, 12], 'Ticks for which a jump pressed in the air waits for the ground.'),
  cornerTiles: number('Physics', 0.4, [0, 0.5, 0.05], 'How far the hero slips round a corner that they clip.'),
  warningTicks: whole('Hazards', 30, [24, 60], 'Ticks between a warning and its attack.'),
  leapTiles: number('Hazards', 3, [1, 3, 0.25], 'How high a leaper jumps.'),
  shotSpeed: number('Hazards', 8, [3, 15, 0.5], 'The speed of a shot, in tiles a second.'),
  crumbleTicks: whole('Hazards', 40, [24, 120], 'Ticks for which a falling platform shakes before it drops.'),
  restoreTicks: whole('Hazards', 120, [60, 300], 'Ticks until a fallen platform is back.'),
};

export const PLATFORMER_FIELDS = {
  ...WEIGHT_FIELDS,
  ...RULE_FIELDS,
};

export type Weights = Values<typeof WEIGHT_FIELDS>;
export type Rules = Values<typeof RULE_FIELDS>;
export type PlatformerTuning = Values<typeof PLATFORMER_FIELDS>;
