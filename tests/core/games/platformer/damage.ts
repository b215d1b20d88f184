import { draftOf } from '../../../../src/core/games/platformer/maker/draft.ts';
import { openTileAt, withTiles } from '../../../../src/core/games/platformer/maker/paint.ts';
import { clear } from '../../../../src/core/games/platformer/maker/selection.ts';
import { verify } from '../../../../src/core/games/platformer/proof/verify.ts';
import { trailOf } from '../../../../src/core/games/platformer/simulation/trail.ts';
import { toFormat3 } from '../../../../src/core/games/platformer/stored/convert.ts';
import { WORLD_NAMES } from '../../../../src/core/games/platformer/stored/level.ts';
import { tilesIn } from '../../../../src/core/numbers.ts';
import { Random } from '../../../../src/core/random.ts';
import { generate } from '../../../../src/index.ts';

/** Generated levels of each world in turn, each damaged at a place on its route. One that `damage` spares is passed over. */
function* damaged(name, damage) {
  for (let count = 0; ; count++) {
    const random = new Random(`${name} ${count}`);
    const world = WORLD_NAMES[count % WORLD_NAMES.length];
    const made = generate('platformer', { seed: `${name} ${count}`, world, difficulty: 0.2 + 0.6 * random.next() });
    const [level, trail] = [draftOf(made), trailOf(toFormat3(made))];
    for (let tries = 0; tries < 8; tries++) {
      const { x, y } = random.pick(trail);
      const result = damage(level, { x: Math.floor(x), y: Math.floor(y) }, random);
      const isSpared = ({ x }) => result.box.x <= x && x < result.box.x + result.box.width;
      if (
        result.box.x < 0 ||
        [level.start, level.goal].some(
          (end) => isSpared(end) && result.box.y <= end.y + 1 && end.y < result.box.y + result.box.height,
        )
      )
        continue;
      const { noRoute } = verify(result.level, { isHasty: true });
      if (!noRoute || noRoute.verdict === 'out-of-budget') continue;
      yield result;
      break;
    }
  }
}

/** With 30 columns cleared from top to bottom, and no way left. */
export const clearedLevels = (name) =>
  damaged(name, (level, { x }) => {
    const box = { x: x - 15, y: 0, width: 30, height: level.tiles.length };
    return { level: clear(level, box), box };
  });

/** With no way left past one wall, up to 3 tiles thick, or one gap of 9 to 14 tiles. */
export const brokenLevels = (name) =>
  damaged(name, (level, { x, y }, random) => {
    if (random.chance(0.5)) {
      const box = { x, y: y - 12, width: random.between(1, 3), height: 20 };
      return { level: withTiles(clear(level, box), tilesIn(box), () => '#'), box };
    }
    const box = { x: x - 5, y: y - 2, width: random.between(9, 14), height: level.tiles.length };
    return { level: withTiles(clear(level, box), tilesIn(box), (tile) => openTileAt(level.tiles, tile)), box };
  });

export function changedTiles(before, after) {
  return tilesIn({ x: 0, y: 0, width: before.tiles[0].length, height: before.tiles.length }).filter(
    ({ x, y }) => before.tiles[y][x] !== after.tiles[y][x],
  );
}

export function first(count, items) {
  return Array.from({ length: count }, () => items.next().value);
}
