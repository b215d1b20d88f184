import * as Plot from '@observablehq/plot';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { EXPLORED_SKILLS, resultCurve, type Sample } from '../../../core/design/explore.ts';
import type { Results } from '../../../core/design/trial.ts';
import { percent } from '../../../core/wording.ts';
import { Chart, type ChartOptions } from '../../chart.tsx';
import { Legend } from '../legend.tsx';
import { SKILL_NAMES } from '../question.tsx';
import { STANDARD, TUNED } from './colours.ts';

const RESULTS = { wins: 'Rounds won', hits: 'Hits a round', seconds: 'Seconds a round' } as const;

function chartOf(samples: readonly Sample[], result: keyof Results): ChartOptions {
  const curves = samples.map((sample) =>
    EXPLORED_SKILLS.flatMap((skill) =>
      resultCurve(sample, skill, result).map((point) => ({ ...point, skill: SKILL_NAMES.get(skill) })),
    ),
  );
  const at = { fx: 'skill', x: 'difficulty' };
  // The interval of two or three levels would squash all else.
  const top = result === 'wins' ? 1 : 1.15 * Math.max(1, ...curves.flat().map(({ mean }) => mean));
  return {
    height: 138,
    marginTop: 20,
    marginBottom: 20,
    marginRight: 6,
    fx: { domain: [...SKILL_NAMES.values()], label: null, padding: 0.16, tickPadding: 6 },
    x: { domain: [0, 1], ticks: [0, 0.5, 1], tickFormat: String, tickSize: 2, label: null },
    y: {
      domain: [0, top],
      clamp: true,
      ticks: 4,
      tickSize: 0,
      grid: true,
      label: null,
      tickFormat: result === 'wins' ? percent : undefined,
    },
    marks: curves
      .map((points, index) => {
        const colour = index === 0 ? TUNED : STANDARD;
        return [
          Plot.areaY(points, { ...at, y1: 'low', y2: 'high', fill: colour, fillOpacity: 0.18 }),
          Plot.line(points, { ...at, y: 'mean', stroke: colour, strokeDasharray: index === 0 ? undefined : '3 3' }),
          Plot.dot(points, {
            ...at,
            y: 'mean',
            r: 2,
            stroke: colour,
            fill: index === 0 ? colour : '#fff',
            strokeWidth: 1,
          }),
        ];
      })
      .reverse(),
  };
}

/** The sample under this tuning comes first, and then that under the defaults if they differ. */
export function ResultCharts({ samples }: { readonly samples: readonly Sample[] }): VNode {
  const charts = useMemo(() => {
    const isEverHit = samples.some((sample) =>
      resultCurve(sample, EXPLORED_SKILLS[0], 'hits').some(({ mean }) => mean > 0),
    );
    const results = (['wins', 'hits', 'seconds'] as const).filter((result) => result !== 'hits' || isEverHit);
    return results.map((result) => ({ result, options: chartOf(samples, result) }));
  }, [samples]);
  return (
    <>
      <Legend
        entries={[
          ['circle', TUNED, 'this tuning'],
          ...(samples.length > 1 ? [['ring', STANDARD, 'defaults'] as const] : []),
          ['band', TUNED, '95% interval'],
        ]}
      />
      {charts.map(({ result, options }) => (
        <figure key={result}>
          <figcaption>
            <b>{RESULTS[result]}</b> against difficulty
          </figcaption>
          <Chart label={`${RESULTS[result]} by each simulated player, against difficulty`} options={options} />
        </figure>
      ))}
    </>
  );
}
