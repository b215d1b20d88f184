import { clamp, lerp } from '../../numbers.ts';
import { type Field, field, type Values } from '../../tuning/fields.ts';
import { ABILITY_SETTING, ABILITY_SETTINGS } from './abilities/names.ts';
import { HERO_PARTS, HERO_SPEC } from './physics/hero-spec.ts';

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

/** What a round needs. A level carries these. The physics are a gentler form of Celeste's published constants. */
export const RULE_FIELDS = {
  hearts: whole('Play', 3, [1, 9], 'The hits and falls that lose a round.'),
  respawnTicks: whole('Play', 36, [1, 60], 'Ticks from a hit or a fall until play goes on.'),
  runSpeed: number('Physics', 9, [3, 15, 0.25], 'Top speed, in tiles a second.'),
  acceleration: number('Physics', 90, [30, 250, 5], 'Speeding up and braking, in tiles a second each second.'),
  airControl: number('Physics', 0.65, [0.2, 1, 0.05], 'The share of that acceleration left in the air.'),
  gravity: number('Physics', 90, [40, 200, 2.5], 'In tiles a second each second.'),
  apexGravity: number('Physics', 0.5, [0.25, 1, 0.05], 'The share of gravity at the top of a held jump.'),
  fallSpeed: number('Physics', 18, [10, 30, 0.5], 'The fastest fall, in tiles a second. Down adds a third.'),
  jumpSpeed: number('Physics', 13, [4, 20, 0.125], 'Upward speed while a jump is held, in tiles a second.'),
  jumpTicks: whole('Physics', 12, [1, 18], 'Ticks for which holding the button keeps a jump rising.'),
  coyoteTicks: whole('Physics', 6, [0, 12], 'Ticks after leaving an edge in which a jump still works.'),
  bufferTicks: whole('Physics', 6, [0, 12], 'Ticks for which a jump pressed in the air waits for the ground.'),
  cornerTiles: number('Physics', 0.4, [0, 0.5, 0.05], 'How far the hero slips round a corner that they clip.'),
  warningTicks: whole('Hazards', 27, [24, 60], 'Ticks between a warning and its attack.'),
  leapTiles: number('Hazards', 3, [1, 3, 0.25], 'How high a leaper jumps.'),
  shotSpeed: number('Hazards', 10, [3, 15, 0.5], 'The speed of a shot, in tiles a second.'),
  crumbleTicks: whole('Hazards', 30, [24, 120], 'Ticks for which a falling platform shakes before it drops.'),
  restoreTicks: whole('Hazards', 120, [60, 300], 'Ticks until a fallen platform is back.'),
};

export const PLATFORMER_FIELDS = {
  ...WEIGHT_FIELDS,
  parSeconds: number('Performance', 15, [1, 300, 1], 'eT: the time within which a round earns all of X2.'),
  parFactor: {
    ...number('Performance', 1.3, [0, 3, 0.05], 'eT is at least this many times as long as the proven route.'),
    paper: 0,
  },

  minMainNodes: whole('Grammar', 3, [1, 58], 'The fewest nodes on the main path between the start and the end.'),
  maxNodes: whole('Grammar', 15, [5, 60], 'The most nodes in the graph.'),
  sizeSpread: {
    ...number('Grammar', 0.2, SHARE, 'The share of those nodes by which a level may be smaller.'),
    paper: 1,
  },
  minSecondaryPaths: whole('Grammar', 0, [0, 3], 'The fewest secondary paths.'),
  maxSecondaryPaths: whole('Grammar', 1, [0, 3], 'The most secondary paths.'),
  secondaryChance: number('Grammar', 0.8, SHARE, 'The chance of each secondary path above the fewest.'),
  minBranchNodes: whole('Grammar', 1, [1, 3], 'The fewest nodes on a secondary path.'),
  maxBranchNodes: whole('Grammar', 3, [1, 3], 'The most nodes on a secondary path.'),
  shortcutChance: number('Grammar', 0.4, SHARE, 'The chance, every 15 nodes, of a long jump that skips an area.'),
  dropChance: number('Grammar', 0.45, SHARE, 'The chance of a one-way drop, every 8 nodes and on each secondary path.'),
  deleteChance: number('Grammar', 0.5, SHARE, 'The chance that the main path grows a node too many and loses one.'),

  worlds: field.flag({
    group: 'Story',
    description: 'A level is set in the world that is asked for. Off, every level is in the Islands.',
    default: true,
    paper: false,
  }),
  motifs: field.flag({
    group: 'Story',
    description: 'A level introduces, develops and twists two or three hazards. Off, it draws on every enemy.',
    default: true,
    paper: false,
  }),
  setPieces: field.flag({
    group: 'Story',
    description: 'A level has an outline, one set piece, and a proof of 1 to 3 s for each of maxNodes.',
    default: true,
    paper: false,
  }),
  abilities: {
    ...field.choice({
      group: 'Story',
      description: 'What the hero can do besides jumping. The level is built round these, and needs each.',
      default: 'none',
      options: ABILITY_SETTINGS,
    }),
    schema: ABILITY_SETTING,
  },

  followDifficulty: field.flag({
    group: 'Terrain',
    description: 'Gaps, widths and hazards go from easy values at 0 to hard ones at 0.82. Off, they stay halfway.',
    default: true,
    paper: false,
  }),
  livelyGround: field.flag({
    group: 'Terrain',
    description:
      'Long, plain ground gets steps, posts and ditches, and a level that is mostly one held key is passed over.',
    default: true,
    paper: false,
    released: false,
  }),
  easyGap: number('Terrain', 0.25, [0.1, 1, 0.01], 'A gap in the easiest levels, as a share of the longest jump.'),
  hardGap: number('Terrain', 1, [0.1, 1, 0.01], 'A gap in the hardest levels, as a share of the longest jump.'),
  safeGapChance: {
    ...number('Terrain', 0.9, SHARE, 'The chance of a floor in a gap in the easiest levels. It falls to none at 0.7.'),
    paper: 0,
  },
  easyWidth: number('Terrain', 19, [7, 21, 1], 'The usual width of an island in the easiest levels, in tiles.'),
  hardWidth: number('Terrain', 15, [7, 21, 1], 'The usual width of an island in the hardest levels, in tiles.'),
  easyStoneWidth: number('Terrain', 6, [3, 6, 0.5], 'The width of a narrow area in the easiest levels, in tiles.'),
  hardStoneWidth: number('Terrain', 3, [3, 6, 0.5], 'The width of a narrow area in the hardest levels, in tiles.'),
  stoneChance: number('Terrain', 0.25, SHARE, 'The share of areas that are narrow: pillars, or moving or falling.'),
  movingChance: number(
    'Terrain',
    0.7,
    SHARE,
    'The chance that a narrow, dangerous area moves, where it can, and does not fall.',
  ),
  roofChance: number('Terrain', 0.3, SHARE, 'The chance of an overhang above an island that has room for one.'),

  hero: field.file({
    group: 'Your hero',
    description: 'The hero of your own Phaser game, in pixels and seconds. With one, the Physics fields do not apply.',
    schema: HERO_SPEC,
    parts: HERO_PARTS,
  }),
  ...RULE_FIELDS,
  easyWalkSpeed: number(
    'Hazards',
    1,
    [0.5, 8, 0.25],
    'How fast enemies walk in the easiest levels, in tiles a second.',
  ),
  hardWalkSpeed: number(
    'Hazards',
    6,
    [0.5, 8, 0.25],
    'How fast enemies walk in the hardest levels, in tiles a second.',
  ),
  easyRestTicks: whole('Hazards', 120, [12, 300], 'Ticks between timed attacks in the easiest levels.'),
  hardRestTicks: whole('Hazards', 12, [12, 300], 'Ticks between timed attacks in the hardest levels.'),
  easyPlatformSpeed: number('Hazards', 1.5, [1, 8, 0.25], 'The mean speed of moving platforms in the easiest levels.'),
  hardPlatformSpeed: number('Hazards', 5, [1, 8, 0.25], 'The mean speed of moving platforms in the hardest levels.'),
};

export type Weights = Values<typeof WEIGHT_FIELDS>;
export type Rules = Values<typeof RULE_FIELDS>;
export type PlatformerTuning = Values<typeof PLATFORMER_FIELDS>;

/** The values that a tuning gives as an easy and a hard one, at one difficulty. */
export interface Pressure {
  /** How far from easy to hard, from 0 to 1. */
  readonly share: number;
  readonly gap: number;
  /** The chance that a fall between two firm areas ends on a plank or in a trench, and costs nothing. */
  readonly safeGapChance: number;
  readonly width: number;
  readonly stoneWidth: number;
  readonly walkSpeed: number;
  readonly restTicks: number;
  readonly platformSpeed: number;
}

/** From here on only the hazards grow: the last steps of the rating fill every area with the fiercest. */
export const FULL_PRESSURE = 0.82;
/** The rating does not see gaps, so in a level that rates low most have a floor. That ends between these difficulties. */
const SAFE_GAPS = { until: 0.2, none: 0.7 };

/** `pace` makes up for what the rating does not see: above 1 where hazards are kinder than their points say. */
export function pressureAt(difficulty: number, tuning: PlatformerTuning, pace = 1): Pressure {
  // The rise is gentle at first, where a little more pressure costs a novice much, and steep at the end.
  const felt = (pace * difficulty) / FULL_PRESSURE;
  const share = tuning.followDifficulty ? Math.min(1, felt * felt) : 0.5;
  const safety = clamp((SAFE_GAPS.none - difficulty) / (SAFE_GAPS.none - SAFE_GAPS.until), 0, 1);
  return {
    share,
    safeGapChance: tuning.safeGapChance * (tuning.followDifficulty ? safety : 0.5),
    gap: lerp(tuning.easyGap, tuning.hardGap, share),
    width: lerp(tuning.easyWidth, tuning.hardWidth, share),
    stoneWidth: lerp(tuning.easyStoneWidth, tuning.hardStoneWidth, share),
    walkSpeed: lerp(tuning.easyWalkSpeed, tuning.hardWalkSpeed, share),
    restTicks: lerp(tuning.easyRestTicks, tuning.hardRestTicks, share),
    platformSpeed: lerp(tuning.easyPlatformSpeed, tuning.hardPlatformSpeed, share),
  };
}
