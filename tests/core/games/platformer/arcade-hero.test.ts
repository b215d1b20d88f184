import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../../../../src/core/check.ts';
import { measureJump } from '../../../../src/core/games/platformer/navigation/envelope.ts';
import { HERO_SPEC, jumpSpeedOf } from '../../../../src/core/games/platformer/physics/hero-spec.ts';
import { physicsOf } from '../../../../src/core/games/platformer/physics/heroes.ts';
import { verify } from '../../../../src/core/games/platformer/proof/verify.ts';
import { LevelIndex } from '../../../../src/core/games/platformer/simulation/level-index.ts';
import { Simulation } from '../../../../src/core/games/platformer/simulation/simulation.ts';
import { resolveTuning } from '../../../../src/core/tuning/tuning.ts';
import { proveLevel, readLevels } from '../../../../src/platformer.ts';
import { HEROES } from './heroes.ts';
import { realArcade, tiledMapOf, winsInArcade } from './real-arcade.ts';

function levelOf(rows, hero) {
  const find = (sign) => ({
    x: rows.join('').indexOf(sign) % rows[0].length,
    y: rows.findIndex((row) => row.includes(sign)),
  });
  const tiles = rows.map((row) => row.replace(/[SE]/g, '.'));
  const rules = resolveTuning().platformer;
  return { tiles, start: find('S'), goal: find('E'), coins: [], pieces: [], checkpoints: [], rules, hero };
}

/** Rock and planks at random, over a floor, with room to start in. */
const rooms = fc.array(fc.constantFrom(...'.........##='), { minLength: 200, maxLength: 200 }).map((signs) => [
  ...Array.from({ length: 10 }, (_, y) =>
    signs
      .slice(20 * y, 20 * y + 20)
      .map((sign, x) => (y > 5 && Math.abs(x - 9) < 3 ? '.' : sign))
      .join(''),
  ),
  '.........S..........',
  '####################',
  'E###################',
]);
const plays = fc
  .array(fc.tuple(fc.constantFrom(...'.LRJlrD'), fc.integer({ min: 1, max: 30 })), { minLength: 30, maxLength: 30 })
  .map((holds) => holds.map(([input, ticks]) => input.repeat(ticks)).join(''));

/** The optional fields, as a Phaser game has them. */
function polishedGame() {
  let [sinceGround, wasHeld] = [0, false];
  return (body, hero, direction, jumpHeld) => {
    body
      .setMaxVelocity(hero.run, 10_000)
      .setDragX(hero.acceleration)
      .setAccelerationX(direction * hero.acceleration);
    sinceGround = body.blocked.down ? 0 : sinceGround + 1;
    if (jumpHeld && (sinceGround * 1000) / 60 <= hero.coyoteMs) {
      body.setVelocityY(-Math.sqrt(2 * hero.gravity * hero.jumpTiles * hero.tile));
      sinceGround = Infinity;
    }
    if (wasHeld && !jumpHeld && body.velocity.y < 0) body.velocity.y *= hero.jumpCut;
    body.velocity.y = Math.min(body.velocity.y, hero.fallSpeed - hero.gravity / 60);
    wasHeld = jumpHeld;
  };
}
const { jump: _, ...body } = HEROES.ordinary;
const POLISHED = { ...body, jumpTiles: 4, acceleration: 1130, fallSpeed: 410, coyoteMs: 100, jumpCut: 0.4 };

describe('somebody’s own hero', () => {
  it.each(Object.entries({ ...HEROES, polished: POLISHED }))('%s moves tick for tick as in Phaser', (_, hero) => {
    let compared = 0;
    fc.assert(
      fc.property(rooms, plays, (rows, inputs) => {
        const level = levelOf(rows, hero);
        const ours = Simulation.at(new LevelIndex(level));
        const real = realArcade(tiledMapOf(level), hero, level.start, { planks: 'apart' });
        const steer = hero === POLISHED ? polishedGame() : undefined;
        let sinceDoubt = Infinity;
        for (const input of inputs) {
          const { doubts } = ours.hero;
          ours.step(input);
          sinceDoubt = ours.hero.doubts > doubts ? 0 : sinceDoubt + 1;
          const { x, y } = real.step(input, steer);
          // Rounding may settle a tie either way, but only where the hero has said so.
          if (Math.hypot(ours.hero.x - x, ours.hero.y - y) > 1e-9) return sinceDoubt <= 1;
          compared++;
        }
        return true;
      }),
      { numRuns: 25 },
    );
    expect(compared).toBeGreaterThan(25 * 300);
  });

  const solve = (rows, hero) => verify(levelOf(rows, hero)).solution;

  it('gets through a crawlway or down a hole only if it fits', () => {
    const crawlway = [...Array(12).fill('....###....'), '.S.......E.', '###########'];
    const hole = [
      '.........',
      '.........',
      '.S.......',
      '####.####',
      ...Array(3).fill('.........'),
      '.......E.',
      '#########',
    ];
    const fitting = (rows) => Object.keys(HEROES).filter((name) => solve(rows, HEROES[name]));
    expect(fitting(crawlway)).toEqual(['tiny']);
    expect(solve(hole, HEROES.ordinary)).toBeDefined();
    expect(solve(hole, HEROES.giant)).toBeUndefined();
  });

  it.each(Object.entries({ tutorial: HEROES.tutorial, swift: HEROES.swift, polished: POLISHED }))(
    '%s is proven over the widest gap that Phaser allows',
    (_, hero) => {
      const levelWith = (gap) =>
        levelOf([`..S.......${'.'.repeat(gap)}....E.`, `##########${'.'.repeat(gap)}######`], hero);
      const isCleared = (level) =>
        Array.from({ length: 130 }, (_, runUp) => runUp).some((runUp) => {
          const { step } = realArcade(tiledMapOf(level), hero, level.start);
          const steer = hero === POLISHED ? polishedGame() : undefined;
          const inputs = 'R'.repeat(runUp) + 'r'.repeat(Math.ceil((60 * jumpSpeedOf(hero)) / hero.gravity) + 1);
          return [...inputs.padEnd(runUp + 160, 'R')].some((input) => {
            const { x, grounded } = step(input, steer);
            return grounded && x > level.goal.x - 4;
          });
        });
      let gap = Math.floor(measureJump(physicsOf(levelWith(1))).reach(0));
      while (isCleared(levelWith(gap + 1))) gap++;
      expect(isCleared(levelWith(gap))).toBe(true);
      expect([gap, gap + 1].map((each) => verify(levelWith(each)).solution !== undefined)).toEqual([true, false]);
    },
  );

  it('reaches a goal that is entered from above', () => {
    expect(solve(['S.......', '####E###', '########'], HEROES.tiny)).toBeDefined();
  });

  it('is told where a fall is too fast for Phaser to stop, unless its tileBias is raised', () => {
    const rows = ['S...', '#...', ...Array(20).fill('....'), 'E...', '####'].join('\n');
    const hero = { tile: 64, width: 50, height: 60, gravity: 9000, run: 400, jump: 1500 };
    const messageFor = (hero) => proveLevel(readLevels(rows, { hero })[0]).message;
    expect(messageFor(hero)).toMatch(/wins unhurt\. At \d+,\d+ the route may go otherwise in Phaser/);
    expect(messageFor({ ...hero, tileBias: 100 })).toMatch(/wins unhurt\.$/);
  });

  it('cannot drop through a plank', () => {
    expect(solve(['.....', '.S...', '=====', '.....', '.....', '...E.', '#####'], HEROES.ordinary)).toBeUndefined();
  });

  it.each(Object.entries(HEROES))('%s is proven with inputs that win in Phaser', (_, hero) => {
    const level = levelOf(
      [
        ...Array(5).fill('.'.repeat(24)),
        '.....................E..',
        '.S.......===..####..####',
        '#######.......####..####',
      ],
      hero,
    );
    const { solution } = verify(level);
    expect(winsInArcade(tiledMapOf(level), { ...level, solution }, { settled: false })).toBe(true);
  });

  it.each([
    [{ jump: undefined }, 'hero needs jump, in pixels a second, or jumpTiles'],
    [{ jumpTiles: 3 }, 'hero has both jump and jumpTiles'],
    [{ jump: -330 }, "hero.jump must be a number above 0 (the upward speed, without Phaser's minus sign), but is -330"],
    [{ width: 0.75 }, 'hero has width 0.75, but with tiles of 32 pixels it must be from 8 to 128'],
    [{ jump: 48 }, 'hero jumps 0.04 tiles high'],
    [{ speed: 200 }, 'hero.speed is not a known field'],
    [{ tile: undefined }, 'hero.tile is missing'],
  ])('is refused with %j', (change, message) => {
    expect(() => check(HERO_SPEC, { ...HEROES.ordinary, ...change }, 'hero')).toThrow(message);
  });
});
