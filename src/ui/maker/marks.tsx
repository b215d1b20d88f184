import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Ground } from '../../core/games/platformer/ground.ts';
import { rowPointedAt } from '../../core/games/platformer/maker/fit.ts';
import { leapsFrom } from '../../core/games/platformer/maker/leaps.ts';
import { tileOf } from '../../core/games/platformer/maker/paint.ts';
import { centreOf } from '../../core/games/platformer/maker/things.ts';
import { LevelIndex } from '../../core/games/platformer/simulation/level-index.ts';
import type { Point } from '../../core/numbers.ts';
import { useDesk } from './desk.ts';

/** The reach is shown from ground that is at most this many rows under the pointer. */
const HOVER_ROWS = 2;
/** And not from this near a selected thing, whose handles it would hide. */
const CLEAR_TILES = 4;

export function lineThrough(points: readonly Point[]): string {
  return points.map(({ x, y }, at) => `${at === 0 ? 'M' : 'L'}${x.toFixed(2)} ${y.toFixed(2)}`).join('');
}

/** A band along the ground under each tile. */
function bandsUnder(tiles: readonly Point[], height: number): string {
  return tiles.map(({ x, y }) => `M${x} ${y + 1}v${-height}h1v${height}z`).join('');
}

/** A label over a tile, which keeps its size at any zoom. */
function Pin({ at, kind, children }: { readonly at: Point; readonly kind: string; readonly children: string }): VNode {
  const { view } = useDesk();
  const width = 18 + 7 * children.length;
  return (
    <g class={`maker-pin ${kind}`} transform={`translate(${at.x + 0.5} ${at.y}) scale(${1 / view.scale.value})`}>
      <path d={`M0 0l-7-9H${11 - width / 2}a11 11 0 0 1 0-22h${width - 22}a11 11 0 0 1 0 22H7z`} />
      <text y="-15">{children}</text>
    </g>
  );
}

/** What the review and the measure say, on the level. */
export function Findings(): VNode {
  const { maker, showsRoute } = useDesk();
  const { route, traps, lostCoins, stop } = maker.answers.review.value;
  // It begins clear of the hero's face.
  const line = lineThrough(
    route.slice(route.findIndex(({ x, y }) => Math.hypot(x - route[0].x, y - route[0].y) > 0.7)),
  );
  const outcome = maker.assist.outcome.value;
  const hardSpots = maker.answers.hardSpots.value;
  return (
    <g class={maker.stroke.value ? 'maker-findings stale' : 'maker-findings'}>
      {showsRoute.value && <path class="maker-route under" d={line} />}
      {showsRoute.value && <path class="maker-route" d={line} />}
      {stop && <path class="maker-reached" d={bandsUnder(stop.reached, 1)} />}
      {outcome && outcome.help.name !== 'fill' && (
        <path key={outcome.changes} class="maker-changes" d={bandsUnder(outcome.changes, 1)} />
      )}
      {hardSpots.map((spot) => (
        <g key={spot}>
          <circle class="maker-hard" cx={spot.x + 0.5} cy={spot.y + 0.5} r={0.9 + 1.2 * spot.share} />
          <Pin at={{ x: spot.x, y: spot.y - 0.5 - 1.2 * spot.share }} kind="hard">
            Hard spot
          </Pin>
        </g>
      ))}
      {lostCoins.map((coin) => (
        <circle key={coin} class="maker-lost" cx={coin.x + 0.5} cy={coin.y + 0.5} r="0.65" />
      ))}
      {lostCoins
        .filter((coin, at) => !lostCoins.slice(0, at).some(({ x, y }) => Math.hypot(x - coin.x, y - coin.y) < 4))
        .map((coin) => (
          <Pin key={coin} at={coin} kind="warning">
            Out of reach
          </Pin>
        ))}
      {traps.map((trap) => (
        <Pin key={trap} at={{ x: trap.x, y: trap.y + 0.8 }} kind="fault">
          Trap
        </Pin>
      ))}
      {stop && (
        <Pin at={stop.at} kind="fault">
          Stops here
        </Pin>
      )}
    </g>
  );
}

/** The author's last round, and where it hurt. */
export function Trail(): VNode | null {
  const run = useDesk().maker.test.last.value;
  if (!run) return null;
  const line = run.trails.map(lineThrough).join('');
  const crosses = run.hurts.map(({ x, y }) => `M${x - 0.3} ${y - 0.3}l.6 .6m0 -.6l-.6 .6`).join('');
  return (
    <>
      <path class="maker-trail under" d={line + crosses} />
      <path class="maker-trail" d={line + crosses} />
    </>
  );
}

/** Where one move takes the hero from the ground that is pointed at. */
export function Reach(): VNode | null {
  const { maker, pointer, selected } = useDesk();
  const level = maker.level.value;
  const isBusy =
    maker.stroke.value ||
    (selected.value && pointer.value && Math.abs(centreOf(selected.value).x - pointer.value.x) < CLEAR_TILES);
  const tile = pointer.value && !isBusy ? tileOf(pointer.value) : undefined;
  const row = tile && rowPointedAt(new Ground(level.tiles), tile);
  const [x, y] = tile && row !== undefined && row - tile.y <= HOVER_ROWS ? [tile.x, row - 1] : [];
  const leaps = useMemo(
    () => (x === undefined || y === undefined ? undefined : leapsFrom(new LevelIndex(level), { x, y })),
    [level, x, y],
  );
  if (!leaps) return null;
  return (
    <g class="maker-reach">
      <path class="landings" d={bandsUnder(leaps.landings, 0.22)} />
      <path class="arcs under" d={leaps.arcs.map(lineThrough).join('')} />
      <path class="arcs" d={leaps.arcs.map(lineThrough).join('')} />
    </g>
  );
}
