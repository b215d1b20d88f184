import { linearRegression, sum } from 'simple-statistics';
import { SKILLS } from '../src/core/games/game.ts';
import { FITTED } from '../src/core/games/platformer/measure/fitted.ts';
import { lossOf, outcomeOf } from '../src/core/games/platformer/measure/measure.ts';
import { surveyOf } from '../src/core/games/platformer/measure/survey.ts';
import { PIECE_KINDS } from '../src/core/games/platformer/pieces/registry.ts';
import { toFormat3 } from '../src/core/games/platformer/stored/convert.ts';
import { leastBy, roundTo } from '../src/core/numbers.ts';

/** A hit further than this from every challenge is off the route, and counts only in its level's total. */
const NEAR_TILES = 6;
/** How strongly a level's total counts beside the places of its hits, and how a constant is held to its old value. */
const [TOTAL_WEIGHT, INERTIA] = [2, 1];
/** Above 1, these would let a harder level measure as easier. */
const SHARES = ['harmless', 'oneSided', 'error', 'lapses', 'slowness'];
const STEPS = [1.5, 1.3, 1.2, 1.1];

/** Minus the log-likelihood of a Poisson count. */
const surprise = (expected, count) => expected - count * Math.log(expected + 0.002);

/** The hits of one play, by the challenge that each belongs to. A fall is blamed on a jump or a platform first. */
function countsOf(challenges, hits) {
  const counts = challenges.map(() => 0);
  for (const { by, x, y } of challenges.length > 0 ? hits : []) {
    const distanceOf = (at) => {
      const { kind, ...tile } = challenges[at];
      const isGround = ['jump', 'landing', 'moving', 'falling', 'blocks', 'conveyor'].includes(kind);
      const isCause =
        by === 'fall' ? isGround : kind === (by === 'shot' ? 'turret' : by) || kind === 'jump' || kind === 'landing';
      const depth = by === 'fall' && y > tile.y ? (y - tile.y) / 8 : Math.abs(y - tile.y);
      return (Math.abs(tile.x + 0.5 - x) + depth) / (kind === by && by === 'guardian' ? 4 : 1) + (isCause ? 0 : 2);
    };
    const nearest = leastBy([...challenges.keys()], distanceOf);
    if (distanceOf(nearest) <= NEAR_TILES) counts[nearest]++;
  }
  return counts;
}

/** The losses at which levels of the ratings 0, 0.1 … 1 measure as they are rated, on average. */
export function fitScale(levels, fitted = FITTED) {
  const points = levels.flatMap((level) => {
    const { legs } = surveyOf(toFormat3(level));
    return legs ? [[level.rating, lossOf(legs, level.rules.hearts, fitted)]] : [];
  });
  const [ratings, losses] = [0, 1].map((axis) => points.map((point) => point[axis]).sort((a, b) => a - b));
  // Quantile is matched to quantile, so that both figures spread alike.
  const inner = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9].map((rating) => {
    const near = ratings.flatMap((each, at) => (Math.abs(each - rating) <= 0.09 ? [[each - rating, losses[at]]] : []));
    return linearRegression(near).b;
  });
  // The gentlest levels lose next to nothing, but the scale must still rise there.
  return [0, ...inner.with(0, Math.max(inner[0], 0.4 * inner[1])), 1].map((loss) => roundTo(loss, 3));
}

/** The constants under which the hits of some plays are likeliest. `samples` are `{ level, plays }`. */
export function fitOdds(samples) {
  const rounds = samples.flatMap(({ level, plays }) => {
    const { legs } = surveyOf(toFormat3(level));
    if (!legs) return [];
    // The players of other designs were made for our hero's plain jump.
    const fair = plays.filter(({ player }) => player in SKILLS || !(level.hero || level.abilities?.length));
    return fair.map(({ player, hits }) => {
      const kinds = new Set(legs.flat().map(({ kind }) => kind));
      return {
        legs,
        kinds,
        hearts: level.rules.hearts,
        player,
        hits: hits.length,
        counts: countsOf(legs.flat(), hits),
      };
    });
  });
  const fitted = structuredClone(FITTED);
  for (const kind of PIECE_KINDS) if (rounds.some(({ kinds }) => kinds.has(kind))) fitted.kinds[kind] ??= [0.04, 0.01];
  // A player of another design is given the skill that explains its plays best.
  const others = Object.fromEntries(
    rounds.filter(({ player }) => !(player in SKILLS)).map(({ player }) => [player, 0.4]),
  );
  const costOf = (own) =>
    sum(
      own.map(({ legs, hearts, player, hits, counts }) => {
        const { lost } = outcomeOf(legs, hearts, SKILLS[player] ?? others[player], fitted);
        const total = sum(lost);
        const places = lost.reduce(
          (cost, each, at) => (counts[at] ? cost - counts[at] * Math.log((each + 0.001) / (total + 0.01)) : cost),
          0,
        );
        return places + TOTAL_WEIGHT * surprise(total, hits);
      }),
    );
  const knobs = [
    ...[fitted.expert, fitted.jump, fitted.piece, others].map((group) => [group, rounds]),
    ...Object.entries(fitted.kinds).map(([kind, group]) => [group, rounds.filter(({ kinds }) => kinds.has(kind))]),
  ].flatMap(([group, own]) => Object.keys(group).map((key) => ({ group, key, own, old: group[key] })));
  for (const step of STEPS) {
    for (const { group, key, own, old } of knobs) {
      const tried = [1, step, 1 / step]
        .map((factor) => group[key] * factor)
        .filter((value) => value <= 1 || !(group === others || SHARES.includes(key)));
      group[key] = leastBy(tried, (value) => {
        group[key] = value;
        return costOf(own) + INERTIA * Math.log(value / old) ** 2;
      });
    }
  }
  for (const { group, key } of knobs) group[key] = Number(group[key].toPrecision(2));
  return fitted;
}
