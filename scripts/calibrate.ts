// Fits the fitted constants again, to simulated players, and prints old beside new. It changes no file.
// npm run calibrate -- [--size LEVELS] [--seeds NAME] [pace] [pressure] [gold] [arc] [measure]
import { parseArgs } from 'node:util';
import { linearRegression, mean, quantile } from 'simple-statistics';
import { GOLD_TIME as ADVENTURE_GOLD } from '../src/core/games/adventure/game-rules.ts';
import { GOLD_TIME as DODGE_GOLD } from '../src/core/games/dodge/game-rules.ts';
import { SKILLS } from '../src/core/games/game.ts';
import { GOLD_TIME as LANTERN_GOLD } from '../src/core/games/lantern/game-rules.ts';
import { GOLD_TIME as PLATFORMER_GOLD } from '../src/core/games/platformer/game-rules.ts';
import { FITTED } from '../src/core/games/platformer/measure/fitted.ts';
import { hasOrigin } from '../src/core/games/platformer/stored/level.ts';
import { WORLDS } from '../src/core/games/platformer/worlds/registry.ts';
import { GOLD_LOOK_SECONDS } from '../src/core/games/portals/game-rules.ts';
import { GAME_IDS, gameOf } from '../src/core/games/registry.ts';
import { ARC } from '../src/core/journey/arc.ts';
import { stateOf } from '../src/core/journey/journey.ts';
import { awardOf, proofOf } from '../src/core/medals/award.ts';
import { clamp } from '../src/core/numbers.ts';
import { Random } from '../src/core/random.ts';
import { generate } from '../src/index.ts';
import { FITTING_PLAYERS, levelOfMix, playOf } from '../tests/bench/platformer-plays.ts';
import { simulateJourney } from '../tests/bench/simulated-journey.ts';
import { fitOdds, fitScale } from './fit-measure.ts';

const { values, positionals } = parseArgs({
  options: { size: { type: 'string', default: '100' }, seeds: { type: 'string', default: 'calibrate' } },
  allowPositionals: true,
});
const size = Number(values.size);

/** Each constant is tried at these multiples of itself, and no fit leaves their range. */
const SCALES = [0.75, 1, 1.25];
/** The difficulties at which the worlds are made to agree. Above them the pressure is nearly full at any pace. */
const [LOW, HIGH] = [0.3, 0.6];
const ARC_SHIFTS = [-0.08, 0, 0.08];
/** The middles of the bench's targets: the expert's share of golds, and the share of Journeys that are finished. */
const [GOLDS, FINISHED] = [0.5, 0.55];

function print(name, old, fitted, note = '') {
  const show = (value) =>
    [value]
      .flat()
      .map((number) => number.toFixed(2))
      .join(', ')
      .padEnd(12);
  console.log(`  ${name.padEnd(30)}old ${show(old)} new ${show(fitted)} ${note}`.trimEnd());
}

/** Where a falling line through the points meets `target`, within their range. Points that do not fall give `kept`. */
function solve(points, target, kept) {
  const { m, b } = linearRegression(points);
  return m < 0 ? clamp((target - b) / m, points[0][0], points.at(-1)[0]) : kept;
}

function play(id, options, skill) {
  const level = generate(id, options);
  return { level, last: gameOf(id).simulate(level, skill, new Random(`${level.seed}/${skill}`)) };
}

/** The rating and the performance of one play of each level, by the four players in turn, with the pace scaled. */
function playsAtPace(world, scale, count, difficultyOf) {
  const { pace } = WORLDS[world];
  const skills = Object.values(SKILLS);
  WORLDS[world].pace = pace.map((end) => end * scale);
  const plays = Array.from({ length: count }, (_, at) => {
    const options = { seed: `${values.seeds} ${at}`, world, difficulty: difficultyOf(at) };
    const { level, last } = play('platformer', options, skills[at % skills.length]);
    return { rating: level.rating, performance: gameOf('platformer').report(level, last).performance };
  });
  WORLDS[world].pace = pace;
  return plays;
}

const FITS = {
  pace() {
    console.log('Pace (worlds/*/world.ts): at which each world is played as well as the mean of all five');
    const worlds = Object.keys(WORLDS);
    const [low, high] = [LOW, HIGH].map((difficulty) => {
      const performanceAt = (world, scale) =>
        mean(playsAtPace(world, scale, size, () => difficulty).map(({ performance }) => performance));
      const curves = worlds.map((world) => SCALES.map((scale) => [scale, performanceAt(world, scale)]));
      const target = mean(curves.map((curve) => curve[SCALES.indexOf(1)][1]));
      return worlds.map((world, at) => solve(curves[at], target, 1) * lerp(...WORLDS[world].pace, difficulty));
    });
    for (const [at, world] of worlds.entries())
      print(
        world,
        WORLDS[world].pace,
        [0, 1].map((end) => lerp(low[at], high[at], (end - LOW) / (HIGH - LOW))),
      );
  },

  pressure() {
    console.log('Full pressure (platformer/tuning.ts): at which the rating best foretells performance');
    // Pressure follows pace / FULL_PRESSURE, so a lower pace in every world stands for a later full pressure.
    const tried = [0.85, 0.92, 1, 1.1, 1.2].map((scale) => {
      const plays = Object.keys(WORLDS).flatMap((world) =>
        playsAtPace(world, 1 / scale, size, (at) => at / (size - 1)),
      );
      return {
        scale,
        r: sampleCorrelation(
          plays.map(({ rating }) => rating),
          plays.map(({ performance }) => performance),
        ),
      };
    });
    const [old, best] = [tried.find(({ scale }) => scale === 1), leastBy(tried, ({ r }) => r)];
    print(
      'FULL_PRESSURE',
      FULL_PRESSURE,
      FULL_PRESSURE * best.scale,
      `r from ${old.r.toFixed(2)} to ${best.r.toFixed(2)}`,
    );
  },

  gold() {
    console.log('Gold times (games/*/game-rules.ts): at which the expert wins gold in half of the levels at 0.5');
    const constants = {
      dodge: DODGE_GOLD,
      lantern: LANTERN_GOLD,
      adventure: ADVENTURE_GOLD,
      portals: GOLD_LOOK_SECONDS,
      platformer: PLATFORMER_GOLD,
    };
    for (const id of GAME_IDS) {
      const game = gameOf(id);
      const needed = Array.from({ length: size }, (_, at) => {
        const world = game.worlds?.[at % game.worlds.length];
        const { level, last } = play(id, { seed: `${values.seeds} ${at}`, world, difficulty: 0.5 }, SKILLS.expert);
        if (awardOf(game, level, { ...last, seconds: 0 }).medal !== 'gold') return Infinity;
        const proof = proofOf(game, level);
        // Portals adds its constant to the proof's time, and the other games multiply.
        const base = id === 'portals' ? proof.seconds : 0;
        return (constants[id] * (last.seconds - base)) / (game.medals(level, proof).gold.at(-1).limit - base);
      });
      const inReach = needed.filter(Number.isFinite);
      const share = inReach.length / size;
      const note = share < GOLDS ? `gold's other conditions allow only ${Math.round(100 * share)}%` : '';
      print(id, constants[id], share > 0 ? quantile(inReach, Math.min(1, GOLDS / share)) : constants[id], note);
    }
  },

  arc() {
    console.log('The arc (journey/arc.ts): moved as a whole, until 55% of newcomers’ Journeys are finished');
    const [old, skills] = [[...ARC], Object.values(SKILLS)];
    const curve = ARC_SHIFTS.map((shift) => {
      Object.assign(
        ARC,
        old.map((stop) => stop + shift),
      );
      // A Journey is a dozen levels or more.
      const finished = Array.from({ length: Math.ceil(size / 2) }, (_, at) => {
        const journey = simulateJourney(`${values.seeds}-${at}`, undefined, [], ({ game, ...options }) => {
          const { level, last } = play(game, options, skills[at % skills.length]);
          return gameOf(game).report(level, last);
        });
        return Number(stateOf(journey).status === 'won');
      });
      return [shift, mean(finished)];
    });
    Object.assign(ARC, old);
    const shift = solve(curve, FINISHED, 0);
    for (const [at, stop] of old.entries()) print(`stop ${at + 1}`, stop, stop + shift);
  },

  measure() {
    console.log(
      'The measured difficulty (platformer/measure/fitted.ts): under which the hits of six players are likeliest',
    );
    const samples = Array.from({ length: 5 * size }, (_, at) => {
      const { level } = levelOfMix(values.seeds, at);
      return { level, plays: Object.keys(FITTING_PLAYERS).map((player) => ({ player, ...playOf(level, player, 0) })) };
    });
    const fitted = fitOdds(samples);
    const generated = samples.map(({ level }) => level).filter(hasOrigin);
    const scale = fitScale(generated, fitted);
    console.log(`  old ${JSON.stringify(FITTED)}\n  new ${JSON.stringify({ ...fitted, scale })}`);
  },
};

const unknown = positionals.find((name) => !Object.hasOwn(FITS, name));
if (unknown || !Number.isInteger(size) || size < 2) {
  console.error(
    `usage: npm run calibrate -- [--size LEVELS, 2 or more] [--seeds NAME] [${Object.keys(FITS).join('] [')}]`,
  );
  process.exit(2);
}
for (const name of positionals.length > 0 ? positionals : Object.keys(FITS)) FITS[name]();
