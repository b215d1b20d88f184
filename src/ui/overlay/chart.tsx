import { type PlotOptions, plot } from '@observablehq/plot';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

const WIDTH = 360;

interface ChartProps {
  readonly label: string;
  readonly options: PlotOptions;
}

/** An Observable Plot, drawn anew whenever `options` is a new value. */
export function Chart({ label, options }: ChartProps): VNode {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const chart = plot({
      width: WIDTH,
      marginLeft: 34,
      marginTop: 24,
      marginBottom: 34,
      style: 'font: inherit; font-size: 11px',
      ...options,
    });
    // Plot names each group of marks, which a group without a role may not do. The holder names the whole.
    for (const group of chart.querySelectorAll('g[aria-label]')) group.removeAttribute('aria-label');
    holder.current?.replaceChildren(chart);
  }, [options]);
  return <div ref={holder} class="overlay-chart" role="img" aria-label={label} />;
}

type LegendEntry = readonly [shape: 'circle' | 'ring' | 'band', colour: string, meaning: string];

export function Legend({ entries }: { readonly entries: readonly LegendEntry[] }): VNode {
  return (
    <p class="overlay-legend">
      {entries.map(([shape, color, meaning]) => (
        <span key={meaning}>
          <i data-shape={shape} style={{ color }} />
          {meaning}
        </span>
      ))}
    </p>
  );
}
