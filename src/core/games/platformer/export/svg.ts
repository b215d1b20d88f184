import type { ExportOptions } from '../../../formats/exporters.ts';
import { type Child, type Markup, svg, tag } from '../../../formats/markup.ts';
import { type Point, roundTo } from '../../../numbers.ts';
import { channelsOf, PALETTE } from '../../../palette.ts';
import { DANGER, dashes, eye, figure, mass, WOOD } from '../pieces/figures.ts';
import { typeOf } from '../pieces/registry.ts';
import { trailOf } from '../simulation/trail.ts';
import type { Format3Level } from '../stored/level.ts';
import { TILE } from '../tiles.ts';
import { skyAt, WORLD_COLOURS } from './colours.ts';

export const TILE_PIXELS = 10;

function heroFigure(feet: Point): Markup {
  return figure(feet, tag('circle', { cy: -0.5, r: 0.5, fill: PALETTE.hero }), eye(0.05, -0.6), eye(0.3, -0.6));
}

function flagFigure(foot: Point): Markup {
  const pole = tag('path', { d: 'M-.07 0v-2.6h.14v2.6z', fill: PALETTE.ink });
  return figure(foot, pole, tag('path', { d: 'M.07-2.6l1.4.55-1.4.55z', fill: PALETTE.goal }));
}

function coinFigure(middle: Point): Markup {
  const rim = tag('circle', { r: 0.5, fill: PALETTE.coin });
  return figure(middle, rim, tag('circle', { r: 0.28, fill: PALETTE.paper, opacity: 0.6 }));
}

/** Path data for the tiles that pass a test, a rectangle for each run along a row. */
function runsOf(tiles: readonly string[], passes: (x: number, y: number) => boolean, height = 1): string {
  let path = '';
  for (const [y, row] of tiles.entries()) {
    for (let x = 0; x < row.length; x++) {
      const from = x;
      while (x < row.length && passes(x, y)) x++;
      if (x > from) path += `M${from} ${y}h${x - from}v${height}h${from - x}z`;
    }
  }
  return path;
}

function terrain({ tiles, world }: Format3Level): Child {
  const { rock, shade, floor, backWall } = WORLD_COLOURS[world];
  const of = (tile: string) => (x: number, y: number) => tiles[y]?.[x] === tile;
  const [isRock, isAir, isPit] = [TILE.rock, TILE.air, TILE.pit].map(of);
  const isOpen = (x: number, y: number): boolean => tiles[y]?.[x] !== undefined && !isRock(x, y);
  const isIndoors = (x: number, y: number): boolean =>
    isOpen(x, y) && !isAir(x, y) && (of(TILE.backdrop)(x, y) || isIndoors(x, y - 1) || isRock(x, y - 1));
  const isDeep = (x: number, y: number): boolean =>
    isRock(x, y) &&
    ![
      [0, -1],
      [0, -2],
      [-1, 0],
      [1, 0],
      [0, 1],
    ].some(([dx, dy]) => isOpen(x + dx, y + dy));
  const isFloor = (x: number, y: number): boolean => isRock(x, y) && isOpen(x, y - 1) && !isPit(x, y - 1);
  const spikes = tiles.flatMap((row, y) => [...row].map((_, x) => (isPit(x, y) ? `M${x} ${y + 1}l.5-1.1.5 1.1z` : '')));
  return [
    tag('path', { d: runsOf(tiles, isIndoors), fill: backWall.slice(0, 7), opacity: channelsOf(backWall)[3] / 255 }),
    tag('path', { d: spikes.join(''), fill: DANGER }),
    mass(runsOf(tiles, of(TILE.crate)), WOOD, 0.1),
    mass(runsOf(tiles, of(TILE.plank), 0.25), WOOD),
    mass(runsOf(tiles, isRock), rock),
    mass(runsOf(tiles, isDeep), shade),
    mass(runsOf(tiles, isFloor, 0.2), floor, 0.35),
  ];
}

/** Billows along the bottom, about `span` tiles each. */
function cloudBank(width: number, height: number, rise: number, span: number): Markup {
  const count = Math.ceil(width / span);
  const billows = Array.from({ length: count }, (_, at) => {
    const [across, up] = [roundTo(width / count, 2), 3 + ((at * span) % 3)];
    return `q${across / 2} ${-up} ${across} 0`;
  });
  return tag('path', { d: `M0 ${height}v${-rise}${billows.join('')}v${rise}z`, fill: '#fff', opacity: 0.3 });
}

function sky({ rating, world }: Format3Level, width: number, height: number): Child {
  const ownSky = WORLD_COLOURS[world].sky;
  // Levels on one sheet share their ids, so the id says what the gradient is.
  const hour = Math.round(rating * 100);
  const id = `flowpath-sky-${ownSky ? world : hour}`;
  const stops = (ownSky ?? skyAt(hour / 100)).map((colour, offset) => tag('stop', { offset, 'stop-color': colour }));
  return [
    tag('linearGradient', { id, x2: 0, y2: 1 }, stops),
    tag('rect', { width, height, fill: `url(#${id})` }),
    !ownSky && [cloudBank(width, height, 5, 17), cloudBank(width, height, 2, 11)],
  ];
}

export function toSvg(level: Format3Level, { solution }: ExportOptions): string {
  const { tiles, pieces, coins, start, goal, seed, rating } = level;
  const [width, height] = [tiles[0].length, tiles.length];
  const title = `Platformer level rated ${rating.toFixed(2)}, seed ${seed}`;
  const trail = (solution ? trailOf(level) : []).map(({ x, y }) => `${roundTo(x, 2)} ${roundTo(y, 2)}`);
  const picture = tag(
    'g',
    { transform: `scale(${TILE_PIXELS})` },
    sky(level, width, height),
    terrain(level),
    solution && dashes(`M${trail.join(' ')}`, PALETTE.hero, 0.25),
    pieces.map((piece) => typeOf(piece.kind).svg(piece)),
    coins.map(({ x, y }) => coinFigure({ x: x + 0.5, y: y + 0.5 })),
    heroFigure({ x: start.x + 0.5, y: start.y + 1 }),
    flagFigure({ x: goal.x + 0.5, y: goal.y + 1 }),
  );
  return svg({ width: width * TILE_PIXELS, height: height * TILE_PIXELS, title }, picture).toString();
}
