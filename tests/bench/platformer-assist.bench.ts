import { fillIn } from '../../src/core/games/platformer/maker/assist/fill.ts';
import { fixLevel } from '../../src/core/games/platformer/maker/assist/fix.ts';
import { startRound } from '../../src/index.ts';
import { brokenLevels, changedTiles, clearedLevels, first } from '../core/games/platformer/damage.ts';
import { figure, timeEach } from './measure.ts';

const LEVELS = 100;

function wins({ level }) {
  const round = level && startRound(level);
  for (const input of level?.solution ?? '') round.step(input);
  return round?.view().status === 'won' && round.view().hits === 0;
}

function judge(name, cases, help, { seconds, atLeast, mostTiles = Infinity }) {
  const outcomes = [];
  const { times, median } = timeEach(LEVELS, (at) => outcomes.push(help(cases[at])), 0);
  const isGood = (outcome, at) =>
    wins(outcome) && times[at] <= 1000 * seconds && changedTiles(cases[at].level, outcome.level).length <= mostTiles;
  figure(name, outcomes.filter(isGood).length, { atLeast });
  figure('  median', median, { unit: 'ms' });
}

judge(
  'of 100 levels with 30 columns cleared, Fill joins within 2 s',
  first(LEVELS, clearedLevels('bench')),
  ({ level, box }) => fillIn(level, box, { difficulty: 0.5, seed: level.seed }),
  { seconds: 2, atLeast: 95 },
);
judge(
  'of 100 broken by a wall or a gap, Fix mends within 3 s and 12 tiles',
  first(LEVELS, brokenLevels('bench')),
  ({ level }) => fixLevel(level),
  { seconds: 3, atLeast: 90, mostTiles: 12 },
);
