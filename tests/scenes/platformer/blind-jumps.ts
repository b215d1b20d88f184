import { startRound } from '../../../src/index.ts';
import { Camera, LEAST_VIEW } from '../../../src/scenes/platformer/camera.ts';
import { look as guardian } from '../../../src/scenes/platformer/pieces/guardian.tsx';

/** The part of the window that the HUD and the touch controls leave free, in tiles. */
export const WINDOWS = {
  'a desktop': { width: 28, height: LEAST_VIEW.height },
  'an upright phone': { width: LEAST_VIEW.width, height: 22 },
  'a square window': LEAST_VIEW,
};

const FOOTHOLD_EVENTS = ['launch', 'wallJump', 'stomp', 'refill'];

function isDashOnGround({ tiles }, { pose, x, box }) {
  const feet = box.y + box.height;
  return (
    pose === 'dash' &&
    Math.abs(feet - Math.round(feet)) < 1e-6 &&
    /[#X=]/.test(tiles[Math.round(feet)]?.[Math.floor(x)])
  );
}

/** Each tick of a run: the hero, whether they are on ground, a spring, a wall, a crystal or an enemy, and the arena of a fight. */
export function ticksOf(level, inputs = level.solution) {
  const round = startRound(level);
  return [...inputs].map((input) => {
    const events = round.step(input);
    const { player, pieces = [] } = round.view();
    const fight = pieces.find(({ kind }) => kind === 'guardian');
    const hasFoothold =
      ['idle', 'run', 'slide'].includes(player.pose) ||
      isDashOnGround(level, player) ||
      events.some(({ type }) => FOOTHOLD_EVENTS.includes(type));
    return { hero: player, hasFoothold, guardian: fight, spotlight: fight && guardian.spotlight(fight) };
  });
}

/** A leap may carry far along the ground that it reaches, but what a player must see is where that ground begins. */
function edgeOf(level, from, landing) {
  const { box, floor } = level.areas[landing.area];
  const isOnArea = floor[Math.floor(landing.x) - box.x] === Math.round(landing.box.y + landing.box.height);
  const [left, right] = isOnArea ? [box.x + 1, box.x + box.width - 1] : [landing.x, landing.x];
  const x = Math.min(Math.max(from.x, Math.min(left, landing.x)), Math.max(right, landing.x));
  return { x, y: landing.y };
}

/** Follows a run with the camera. A jump is blind if, as it starts, its landing and the ground there are not in view. */
export function watchJumps(level, ticks, size) {
  const camera = new Camera(level, size, ticks[0].hero);
  const shows = ({ x, y }) =>
    Math.abs(x - camera.x) < size.width / camera.zoom / 2 &&
    Math.abs(y - camera.y) < size.height / camera.zoom / 2 - 0.45;
  const seen = { jumps: 0, blind: [], heroLost: [] };
  for (const [tick, { hero, hasFoothold, spotlight }] of ticks.entries()) {
    camera.follow(hero, 1 / 60, spotlight);
    if (!shows(hero)) seen.heroLost.push(`${level.world} ${level.seed}, tick ${tick}`);
    if (!hasFoothold || (ticks[tick + 1]?.hasFoothold ?? true)) continue;
    const landing = ticks.find((later, at) => at > tick && (later.hasFoothold || later.hero.pose === 'hurt'))?.hero;
    if (!landing || landing.pose === 'hurt') continue;
    seen.jumps++;
    const edge = edgeOf(level, hero, landing);
    const leap = [edge.x - hero.x, edge.y - hero.y].map((tiles) => tiles.toFixed(1));
    if (!shows(edge)) seen.blind.push(`${level.world} ${level.seed}, tick ${tick}, a leap of ${leap.join(' by ')}`);
  }
  return seen;
}
