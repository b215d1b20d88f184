import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { toSvg } from '../../../core/games/platformer/export/svg.ts';
import { areaDifficulty } from '../../../core/games/platformer/formulas.ts';
import { measure } from '../../../core/games/platformer/measure/measure.ts';
import { DANGER } from '../../../core/games/platformer/pieces/figures.ts';
import { verify } from '../../../core/games/platformer/proof/verify.ts';
import { toFormat3 } from '../../../core/games/platformer/stored/convert.ts';
import {
  type AnyPlatformerLevel,
  hasOrigin,
  type PlatformerLevel,
} from '../../../core/games/platformer/stored/level.ts';
import type { Weights } from '../../../core/games/platformer/tuning.ts';
import type { Point } from '../../../core/numbers.ts';
import { mix, PALETTE } from '../../../core/palette.ts';
import { ArcLine, GraphLayout } from './graph-layout.tsx';
import { type Pointing, Spot } from './spot.tsx';

/** All are light enough for ink to be read on them. */
const COLOURS = { safe: '#a9e4cbff', easiest: '#ffe9a8ff', hardest: '#f4705fff' };
const CELL = { width: 21, height: 17 };

export function AreaMap({
  level,
  weights,
  ...pointing
}: Pointing & { level: PlatformerLevel; weights: Weights }): VNode {
  const layout = useMemo(() => {
    const nodes = level.areas.map(({ id, role }) => ({ id, label: role }));
    return new GraphLayout({ nodes, arcs: level.arcs }, level.areas, CELL);
  }, [level]);
  return (
    <figure data-map="areas">
      <svg viewBox={layout.viewBox} aria-label="Area map">
        {level.arcs.map((arc) => (
          <ArcLine key={`${arc.from} ${arc.to}`} arc={arc} layout={layout} />
        ))}
        {level.areas.map((area) => {
          const { x, y } = layout.placeOf(area.id);
          const { value } = areaDifficulty(area, weights);
          const isSafe = area.hazards.length === 0;
          const fill = isSafe ? COLOURS.safe : mix(COLOURS.easiest, COLOURS.hardest, value);
          return (
            <Spot key={area.id} node={area.id} {...pointing}>
              <rect
                x={x - CELL.width / 2}
                y={y - CELL.height / 2}
                width={CELL.width}
                height={CELL.height}
                rx="4"
                fill={fill}
              />
              <text x={x} y={y} font-size="9">
                {isSafe ? 'safe' : value.toFixed(2)}
              </text>
            </Spot>
          );
        })}
      </svg>
      <figcaption>The areas, coloured by their difficulty.</figcaption>
    </figure>
  );
}

export function LevelMap({ level, hero, ...pointing }: Pointing & { level: AnyPlatformerLevel; hero: Point }): VNode {
  // The generator lets no trap through.
  const traps = useMemo(() => (hasOrigin(level) ? [] : verify(level, { run: level.solution }).traps), [level]);
  const picture = useMemo(
    () => `data:image/svg+xml,${encodeURIComponent(toSvg(toFormat3(level), { solution: true }))}`,
    [level],
  );
  const [width, height] = [level.tiles[0].length, level.tiles.length];
  const markTiles = Math.max(width, height) / 50;
  return (
    <figure data-map="level">
      <svg viewBox={`0 0 ${width} ${height}`} aria-label="Graphical map">
        <image href={picture} width={width} height={height} />
        {traps.map(({ x, y }) => (
          <path
            key={`${x} ${y}`}
            d={`M${x - 0.5} ${y - 1}l2 2m0-2l-2 2`}
            stroke={DANGER}
            stroke-width="0.6"
            stroke-linecap="round"
          />
        ))}
        {measure(toFormat3(level)).hardSpots.map(({ x, y }, rank) => (
          <g key={`${x} ${y}`} class="hard-spot" transform={`translate(${x + 0.5} ${y + 0.5}) scale(${markTiles})`}>
            <circle cy="-1.4" r="1" />
            <text y="-1.4">{rank + 1}</text>
          </g>
        ))}
        {(hasOrigin(level) ? level.areas : []).map(({ id, box, floor }) => (
          <Spot key={id} node={id} {...pointing}>
            <rect x={box.x} y={box.y - 3} width={box.width} height={Math.max(...floor) - box.y + 4.5} rx="1" />
          </Spot>
        ))}
        <circle
          cx={hero.x}
          cy={hero.y}
          r="1.4"
          fill={PALETTE.hero}
          stroke="#fff"
          stroke-width="0.5"
          pointer-events="none"
        />
      </svg>
      <figcaption>
        The whole level, with its proven route and its hard spots{traps.length > 0 && ', and a cross in each trap'}.
      </figcaption>
    </figure>
  );
}
