import { describe, expect, it } from 'vitest';
import { Prover } from '../../../../src/core/games/platformer/proof/prover.ts';
import { eventsOf, feetOf, GROUND, layoutOf, play, playUntil, RULES, sketch } from './sketch.ts';

const hall = (hazards, aids, options?) => sketch([[0, 40, hazards]], { format: 2, aids, ...options });
const wait = (round, ticks) => play(round, '.'.repeat(ticks));
const column = (x, from, to) => Array.from({ length: to - from }, (_, at) => [x, from + at]);
const phasesOf = (ticks) => ticks.map(({ pieces }) => pieces[0].phase);
const changesOf = (list) => list.filter((each, at) => each !== list[at - 1]);

describe('a door', () => {
  const door = { kind: 'door', x: 12, y: GROUND };
  const key = { kind: 'key', x: 2, y: GROUND - 1 };
  const thorn = { kind: 'thorn', x: 0.5, y: GROUND, reach: 0, period: 1, offset: 0 };

  it('bars the way without the key, and says so once', () => {
    const ticks = play(hall([], [door, key], { startX: 6 }), 'R'.repeat(90));
    expect(ticks.at(-1).player.x).toBeCloseTo(12 - 0.35);
    expect(eventsOf(ticks, 'locked')).toHaveLength(1);
  });

  it('opens for the key, which stays taken after a hit', () => {
    const round = hall([thorn], [door, key], { startX: 6 });
    const fetching = playUntil(round, 'L', ({ hits, player }) => hits === 1 && player.pose !== 'hurt');
    const ticks = play(round, 'R'.repeat(90));
    expect([
      eventsOf(fetching, 'key').length,
      eventsOf(ticks, 'unlock').length,
      eventsOf(ticks, 'locked').length,
    ]).toEqual([1, 1, 0]);
    expect(ticks.at(-1).player.x).toBeGreaterThan(15);
  });
});

describe('a stalactite', () => {
  const stalactite = (sight) => ({ kind: 'stalactite', x: 12, y: GROUND, top: GROUND - 6, sight });

  it('hangs still until the hero is near, shakes for 0.4 s or more, hurts as it drops, and is back after a hit', () => {
    const round = hall([stalactite(2)]);
    const ticks = [...wait(round, 60), ...playUntil(round, 'R', ({ player }) => player.x > 11.4), ...wait(round, 100)];
    expect(changesOf(phasesOf(ticks))).toEqual(['rest', 'warning', 'attack', 'gone', 'rest']);
    expect(phasesOf(ticks).filter((phase) => phase === 'warning')).toHaveLength(RULES.warningTicks);
    expect(eventsOf(ticks, 'hit').map(({ by }) => by)).toEqual(['stalactite']);
  });

  it('falls behind a runner if its sight is short, and on them if it is long', () => {
    expect([2, 7].map((sight) => play(hall([stalactite(sight)]), 'R'.repeat(100)).at(-1).hits)).toEqual([0, 1]);
  });
});

it('a spring throws the hero to its height, from the same spot however they step on it', () => {
  const ticks = play(hall([], [{ kind: 'spring', x: 6, y: GROUND, height: 8 }]), 'R'.repeat(32).padEnd(70, '.'));
  expect(Math.abs(GROUND - Math.min(...ticks.map(feetOf)) - 8)).toBeLessThan(0.5);
  expect(ticks.find(({ events }) => events.some(({ type }) => type === 'launch')).player.x).toBeCloseTo(6.35);
});

describe('marked walls', () => {
  const blocks = [...column(5, 0, GROUND), ...column(9, 0, GROUND)];
  const marks = [5, 9].map((x) => ({ kind: 'wall', x, y: 0, height: GROUND - 1, side: x === 9 ? 1 : -1 }));
  const chimney = (aids) => hall([], aids, { blocks, startX: 8 });
  const hops = `${'r'.repeat(18)}...${'J'.repeat(18).padEnd(21, '.').repeat(2)}`;

  it('slow a fall', () => {
    const ticks = play(chimney(marks), 'r'.repeat(50));
    expect(ticks.at(-1).player).toMatchObject({ pose: 'slide', vy: 2.5 });
  });

  it('are climbed with jump alone, and plain walls are not', () => {
    const heightOf = (aids) => GROUND - Math.min(...play(chimney(aids), hops).map(feetOf));
    expect(heightOf(marks)).toBeGreaterThan(9);
    expect(heightOf([])).toBeLessThan(3.6);
  });
});

it('a conveyor carries a hero who stands on it to its end, and adds to a run', () => {
  const belt = () => hall([], [{ kind: 'conveyor', x: 0, y: GROUND, width: 12, speed: 3 }]);
  const ticks = wait(belt(), 300);
  expect([ticks[60].player.x, ticks.at(-1).player.x]).toEqual([expect.closeTo(4.5), expect.closeTo(12, 0)]);
  const run = play(belt(), 'R'.repeat(30));
  expect(60 * (run[29].player.x - run[28].player.x)).toBeCloseTo(12);
});

describe('a press', () => {
  const press = { kind: 'press', x: 6, y: GROUND, top: GROUND - 5, period: 120, offset: 100 };

  it('warns for 0.4 s or more, comes down, holds and rises, once in each period', () => {
    const ticks = wait(hall([press]), 240);
    expect(changesOf(phasesOf(ticks)).slice(0, 6)).toEqual(['rest', 'warning', 'attack', 'hold', 'rise', 'rest']);
    expect(phasesOf(ticks).indexOf('attack') - phasesOf(ticks).indexOf('warning')).toBe(RULES.warningTicks);
    expect(eventsOf(ticks, 'impact')).toHaveLength(2);
  });

  it('hurts under its head, and not between two presses side by side', () => {
    const hitsAt = (startX) => wait(hall([press, { ...press, x: 9 }], [], { startX }), 70).at(-1).hits;
    expect([hitsAt(5), hitsAt(7)]).toEqual([1, 0]);
  });
});

it('blocks hold the hero only while their colour is there, with time to step across at a swap', () => {
  const bridge = () => {
    const round = sketch(
      [
        [0, 5],
        [5, 6, [{ kind: 'blocks', colours: '000111', period: 240, offset: 0 }]],
      ],
      { format: 2 },
    );
    playUntil(round, 'R', ({ player }) => player.x > 6.8);
    playUntil(round, '.', ({ tick }) => tick === 120);
    return round;
  };
  expect(eventsOf(wait(bridge(), 100), 'hit').map(({ by }) => by)).toEqual(['fall']);
  expect(play(bridge(), 'R'.repeat(12).padEnd(100, '.')).at(-1)).toMatchObject({ hits: 0, player: { pose: 'idle' } });
});

it('a pit hurts as a fall does', () => {
  const round = sketch(
    [
      [0, 5],
      [9, 20],
    ],
    { format: 2, blocks: [5, 6, 7, 8].map((x) => [x, GROUND + 1, '!']) },
  );
  const ticks = playUntil(round, 'R', ({ hits }) => hits === 1);
  expect([eventsOf(ticks, 'hit')[0].by, Math.floor(feetOf(ticks.at(-1)))]).toEqual(['fall', GROUND + 1]);
});

it('a goal is touched from either side, and not from over a roof', () => {
  const roof = [
    [9, GROUND - 3],
    [10, GROUND - 3],
    [11, GROUND - 3],
    [8, GROUND - 2],
    [8, GROUND - 1],
  ];
  const fromRight = hall([], [], { startX: 20, goalX: 10 });
  expect(wait(fromRight, 5).at(-1).status).toBe('playing');
  expect(play(fromRight, 'L'.repeat(80)).at(-1).status).toBe('won');
  const over = play(hall([], [], { startX: 5, goalX: 10, blocks: roof }), `RRRRRR${'r'.repeat(60)}`);
  expect([over.at(-1).player.x > 12, over.at(-1).status]).toEqual([true, 'playing']);
});

describe('the guardian', () => {
  const guardian = (phases) => ({ kind: 'guardian', phases, warningTicks: 30, tiredTicks: 150, speed: 10 });
  const areas = (phases) => [
    [0, 6],
    [6, 16, [guardian(phases)]],
    [22, 10],
  ];
  const options = { format: 2, goalX: 28 };
  const EVERY_ATTACK = [
    ['leap', 'wave'],
    ['bolts', 'charge'],
    ['wave', 'leap', 'bolts'],
  ];
  const solution = new Prover(layoutOf(areas(EVERY_ATTACK), options), { ticks: 1e6 }).solve().inputs;

  it('is beaten unhurt in three phases, each ending with a stomp, and only then lets the hero out', () => {
    const ticks = play(sketch(areas(EVERY_ATTACK), options), solution);
    expect(ticks.at(-1)).toMatchObject({ status: 'won', hits: 0 });
    expect(changesOf(ticks.map(({ pieces: [{ stomps }] }) => stomps))).toEqual([0, 1, 2, 3]);
    expect(changesOf(ticks.map(({ pieces: [{ attack }] }) => attack)).filter(Boolean)).toEqual(EVERY_ATTACK.flat());
    expect(ticks.filter(({ player }) => player.x > 22).every(({ pieces: [{ gates }] }) => !gates.exit)).toBe(true);
  });

  it('announces every attack at least 0.4 s ahead', () => {
    const phases = phasesOf(play(sketch(areas(EVERY_ATTACK), options), solution)).map((phase) => phase[0]);
    expect(
      phases
        .join('')
        .match(/w+a/g)
        .map(({ length }) => length > 24),
    ).toEqual(Array(7).fill(true));
  });

  it.each(['wave', 'charge', 'bolts'])('hurts a hero who stands in the way of its %s', (attack) => {
    const round = sketch(areas([[attack], [attack], [attack]]), options);
    playUntil(round, 'R', ({ player }) => player.x > 11);
    expect(eventsOf(wait(round, 170), 'hit').map(({ by }) => by)).toEqual(['guardian']);
  });

  it('keeps its wounds when the hero is hit, sleeps again, and has them return to its gate', () => {
    const round = sketch(areas(EVERY_ATTACK), options);
    for (const input of solution) if (round.view().pieces[0].stomps === 0) round.step(input);
    playUntil(round, '.', ({ hits, player }) => hits === 1 && player.pose !== 'hurt');
    expect(round.view()).toMatchObject({ player: { x: 7 }, pieces: [{ stomps: 1, phase: 'asleep' }] });
  });
});
