import { type Point, roundTo } from '../../../numbers.ts';
import type { HardSpot, Measurement } from '../../design.ts';
import { SKILLS } from '../../game.ts';
import type { PlayableLevel } from '../level.ts';
import { type Challenge, oddsOf, reasonOf } from './challenges.ts';
import { FITTED, type Fitted } from './fitted.ts';
import { surveyOf } from './survey.ts';

export type { HardSpot, Measurement };

type Legs = readonly (readonly Challenge[])[];

/** Hearts that are lost within this many tiles of a spot count as lost at it. */
const SPOT_TILES = 3;
const HARDEST_WINNABLE = 0.999;
const MOST_SPOTS = 8;
/** A place where fewer hearts than this are lost in a round is no hard spot. */
const FEWEST_HEARTS = 0.005;

/** The chances of a win with no hit, with one and so on, and the hearts lost at each challenge in a round. */
export function outcomeOf(
  legs: Legs,
  hearts: number,
  skill: number,
  fitted?: Fitted,
): { wins: number[]; lost: number[] } {
  let wins: number[] = Array.from({ length: hearts }, (_, hits) => Number(hits === 0));
  const lost: number[] = [];
  for (const leg of legs) {
    let passing = 1;
    const harms = leg.map((challenge) => {
      const before = passing;
      passing /= 1 + oddsOf(challenge, skill, fitted);
      return before - passing;
    });
    // A hit sends the hero back to the leg's checkpoint, with one heart less.
    let tries = 0;
    let retrying = 0;
    wins = wins.map((arriving) => {
      retrying = arriving + retrying * (1 - passing);
      tries += retrying;
      return retrying * passing;
    });
    for (const harm of harms) lost.push(harm * tries);
  }
  return { wins, lost };
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The share of a perfect score that players of all skills lose. A win scores half, and the rest falls with each hit. */
export function lossOf(legs: Legs, hearts: number, fitted?: Fitted): number {
  const scores = Object.values(SKILLS).map((skill) =>
    sum(outcomeOf(legs, hearts, skill, fitted).wins.map((chance, hits) => (chance * (1 + 1 / (hits + 1))) / 2)),
  );
  return 1 - sum(scores) / scores.length;
}

function onScale(loss: number): number {
  const { scale } = FITTED;
  const above = scale.findIndex((each) => each > loss);
  if (above <= 0) return Number(above < 0);
  return (above - 1 + (loss - scale[above - 1]) / (scale[above] - scale[above - 1])) / (scale.length - 1);
}

function hardSpotsOf(legs: Legs, hearts: number): HardSpot[] {
  const { lost } = outcomeOf(legs, hearts, SKILLS.casual);
  let left = legs.flat().map((challenge, at) => ({ challenge, lost: lost[at] }));
  const isNear = (a: Point, b: Point): boolean =>
    Math.abs(a.x - b.x) <= SPOT_TILES && Math.abs(a.y - b.y) <= SPOT_TILES;
  const spots: HardSpot[] = [];
  while (spots.length < MOST_SPOTS && left.length > 0) {
    const worst = left
      .toSorted((a, b) => b.lost - a.lost)
      .slice(0, 3 * MOST_SPOTS)
      .map(({ challenge }) => ({
        challenge,
        lost: sum(left.filter((each) => isNear(each.challenge, challenge)).map((each) => each.lost)),
      }))
      .reduce((best, each) => (each.lost > best.lost + 1e-9 ? each : best));
    if (worst.lost < FEWEST_HEARTS) break;
    const { x, y } = worst.challenge;
    spots.push({ x, y, share: Math.floor((1000 * worst.lost) / sum(lost)) / 1000, why: reasonOf(worst.challenge) });
    left = left.filter(({ challenge }) => !isNear(challenge, worst.challenge));
  }
  return spots.sort((a, b) => b.share - a.share);
}

function measureAnew(level: PlayableLevel): Measurement {
  const survey = surveyOf(level);
  const { hearts } = level.rules;
  const bySkill = (winsAt: (skill: number) => number): Measurement['wins'] =>
    Object.fromEntries(
      Object.entries(SKILLS).map(([name, skill]) => [name, roundTo(winsAt(skill), 3)]),
    ) as Measurement['wins'];
  if ('stuckAt' in survey)
    return {
      difficulty: 1,
      wins: bySkill(() => 0),
      hardSpots: [{ ...survey.stuckAt, share: 1, why: 'no way on was found from here' }],
    };
  const { legs } = survey;
  return {
    difficulty: roundTo(Math.min(HARDEST_WINNABLE, onScale(lossOf(legs, hearts))), 3),
    wins: bySkill((skill) => sum(outcomeOf(legs, hearts, skill).wins)),
    hardSpots: hardSpotsOf(legs, hearts),
  };
}

const MEASURED = new WeakMap<PlayableLevel, Measurement>();

/** How hard a level is to play, from how much error each move of its most forgiving route survives. */
export function measure(level: PlayableLevel): Measurement {
  if (!MEASURED.has(level)) MEASURED.set(level, measureAnew(level));
  return MEASURED.get(level) as Measurement;
}
