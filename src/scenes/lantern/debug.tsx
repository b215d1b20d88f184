import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { LanternLevel, Prediction } from '../../core/games/lantern/level.ts';
import type { LanternView } from '../../core/games/lantern/round.ts';
import type { LanternTuning } from '../../core/games/lantern/tuning.ts';
import type { Move } from '../../core/maze/grid.ts';
import type { Maze } from '../../core/maze/maze.ts';
import { clamp, leastBy } from '../../core/numbers.ts';
import { PALETTE } from '../../core/palette.ts';
import { STEPS_PER_MOVE, sightIn } from '../../core/wayfinding/distances.ts';
import type { DebugProps } from '../presentation.ts';
import { PLAN_COLOURS, Plan } from './plan.tsx';

const MOST_LISTED = 60;
const DIRECTIONS = {
  N: { name: 'up', dx: 0, dy: -1 },
  E: { name: 'right', dx: 1, dy: 0 },
  S: { name: 'down', dx: 0, dy: 1 },
  W: { name: 'left', dx: -1, dy: 0 },
};

/** The probability of each direction on a first visit. */
function oddsAt({ shares }: Prediction): { move: Move; percent: number }[] {
  const total = Object.values(shares).reduce((sum, share) => sum + share, 0);
  return Object.entries(shares).map(([move, share]) => ({
    move: move as Move,
    percent: Math.round((100 * share) / total),
  }));
}

const middleOf = ({ x, y }: Prediction): string => `translate(${x + 0.5} ${y + 0.5})`;

/** It stays inside its own cell: an arm for each direction, the thicker the likelier. */
function Fork({ point, choose }: { readonly point: Prediction; choose(point?: Prediction): void }): VNode {
  return (
    <g class="branch-point" transform={middleOf(point)} onPointerEnter={() => choose(point)}>
      <circle r={0.7} fill="transparent" />
      {oddsAt(point).map(({ move, percent }) => {
        const { dx, dy } = DIRECTIONS[move];
        return <path key={move} d={`M0 0L${dx / 2} ${dy / 2}`} stroke="#fff" stroke-width={0.08 + percent / 250} />;
      })}
      <circle r={0.24} fill={PALETTE.coin} />
    </g>
  );
}

/** Branch points may be a cell apart, so only one at a time has room for its figures. */
function Odds({ point, maze }: { readonly point: Prediction; readonly maze: Maze }): VNode {
  const size = Math.max(maze.width, maze.height) / 26;
  const [width, height] = [2.6 * size, 1.3 * size];
  return (
    <g class="odds" font-size={size} font-weight={600} text-anchor="middle" pointer-events="none">
      <circle transform={middleOf(point)} r={0.6} stroke="#fff" stroke-width={0.12} />
      {oddsAt(point).map(({ move, percent }) => {
        const { dx, dy } = DIRECTIONS[move];
        const x = clamp(point.x + 0.5 + dx * (0.8 + width / 2), width / 2 - 0.5, maze.width + 0.5 - width / 2);
        const y = point.y + 0.5 + dy * Math.max(0.8 + height / 2, 1.1 * height);
        return (
          <g key={move} transform={`translate(${x} ${y})`}>
            <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={0.4 * size} fill="#fff" />
            <text y={0.35 * size} fill={PLAN_COLOURS.night}>
              {percent}%
            </text>
          </g>
        );
      })}
    </g>
  );
}

function OddsTable({ points }: { readonly points: readonly Prediction[] }): VNode {
  return (
    <table>
      <tr>
        <th>cell</th>
        {Object.values(DIRECTIONS).map(({ name }) => (
          <th key={name}>{name}</th>
        ))}
      </tr>
      {points.map((point) => (
        <tr key={`${point.x},${point.y}`}>
          <td>{`${point.x},${point.y}`}</td>
          {Object.keys(DIRECTIONS).map((direction) => {
            const odds = oddsAt(point).find(({ move }) => move === direction);
            return <td key={direction}>{odds && `${odds.percent}%`}</td>;
          })}
        </tr>
      ))}
    </table>
  );
}

export function Debug({ level, view, tuning }: DebugProps<LanternLevel, LanternView, LanternTuning>): VNode {
  const { branchPoints, extra, maze, solution } = level;
  const [pointed, choose] = useState<Prediction>();
  const { player } = view;
  const shown: Prediction | undefined =
    pointed && branchPoints.includes(pointed)
      ? pointed
      : leastBy(branchPoints, ({ x, y }) => Math.hypot(x - player.x, y - player.y));
  const [forks, table] = useMemo(
    () => [
      branchPoints.map((point) => <Fork key={`${point.x},${point.y}`} point={point} choose={choose} />),
      branchPoints.length > 0 && <OddsTable points={branchPoints.slice(0, MOST_LISTED)} />,
    ],
    [branchPoints],
  );
  const hero = { cx: view.player.x + 0.5, cy: view.player.y + 0.5 };
  return (
    <>
      <figure onPointerLeave={({ pointerType }) => pointerType === 'touch' || choose(undefined)}>
        <Plan level={level} label="The maze and its branch points">
          <circle {...hero} r={sightIn(maze) / STEPS_PER_MOVE} stroke={PALETTE.coin} stroke-width={0.08} />
          {forks}
          <circle {...hero} r={0.38} fill={PALETTE.hero} />
          {shown && <Odds point={shown} maze={maze} />}
        </Plan>
        <figcaption>
          {branchPoints.length > 0
            ? `${branchPoints.length} branch points. The one nearest the hero, or the one that you point at, shows the share expected to take each direction.`
            : 'No branch points are recorded: the maze has none, or has loops.'}{' '}
          Orange is where the test player strays.
        </figcaption>
      </figure>
      <p>
        The shortest way has {solution.length * STEPS_PER_MOVE} steps, at two to a move. With the{' '}
        {tuning.model ? 'trained' : 'built-in'} choice model, the test player takes {Math.round(extra.mean)} ±{' '}
        {Math.round(extra.sd)} more.
      </p>
      {table}
    </>
  );
}
