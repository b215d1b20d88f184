import * as Plot from '@observablehq/plot';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useApp } from '../app/context.ts';
import { type Curve, curveOf } from '../core/difficulty/curve.ts';
import { PALETTE } from '../core/palette.ts';
import { percent } from '../core/wording.ts';
import { offeredAt } from '../scenes/cards.ts';
import { Chart } from './chart.tsx';
import { CURVE_WIDTH, type CurveProps, MARKS } from './curve-marks.ts';

type CurvePoint = Curve['next'] & { readonly outcome: keyof typeof MARKS };

export function pointsOf({ rounds, next }: Curve, most: number): CurvePoint[] {
  return [...rounds.slice(-most), { ...next, outcome: 'next' }];
}

/** Rounds by their outcome, inside the controller's band of uncertainty. */
export function curveMarks(points: readonly CurvePoint[]): Plot.Markish[] {
  const at = { x: 'round', y: 'difficulty' };
  // Each round's band is a column of its own, so that even the first one has a width.
  const band = points.flatMap(({ round, low, high }) =>
    [-0.3, 0.3].map((side) => ({ round: round + side, low, high })),
  );
  return [
    Plot.areaY(band, { x: 'round', y1: 'low', y2: 'high', fill: PALETTE.goal, fillOpacity: 0.14, curve: 'monotone-x' }),
    Plot.line(points, { ...at, stroke: '#5652bd', strokeWidth: 2 }),
    Object.entries(MARKS).map(([name, { symbol, rotate, colour }]) =>
      Plot.dot(
        points.filter(({ outcome }) => outcome === name),
        { ...at, symbol, rotate, fill: colour, r: points.length > 25 ? 4 : 5.5 },
      ),
    ),
  ];
}

export function CurveChart({ game, most, height }: CurveProps): VNode {
  const history = useApp().difficulty.controllerOptions.value;
  const points = useMemo(() => {
    const { next, ...curve } = curveOf(game, history);
    return pointsOf({ ...curve, next: { ...next, difficulty: offeredAt(game, next.difficulty) } }, most);
  }, [game, history, most]);
  const options = useMemo(
    () => ({
      width: CURVE_WIDTH,
      height,
      ...{ marginLeft: 10, marginRight: 10, marginTop: 12, marginBottom: 12 },
      x: { axis: null },
      y: { axis: null, domain: [0, 1] },
      marks: [Plot.ruleY([0, 0.5, 1], { stroke: '#e4d8c0', strokeDasharray: '3 5' }), curveMarks(points)],
    }),
    [points, height],
  );
  const description = points.map(({ difficulty, outcome }) => `${percent(difficulty)} ${outcome}`).join(', ');
  return <Chart class="curve" label={`Difficulty by round: ${description}`} options={options} />;
}
