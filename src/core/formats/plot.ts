import { PALETTE } from '../palette.ts';
import { type Axis, type Scale, scaleOf } from './axis.ts';
import { type Child, type Markup, svg, tag } from './markup.ts';

export interface Datum {
  readonly x: number;
  readonly y: number;
  /** The ends of an error bar, or the edges of a band. */
  readonly low?: number;
  readonly high?: number;
}

export interface Series {
  /** A `band` fills from `low` to `high`. Points and bars show them as error bars. Bars at one x stand side by side. */
  readonly kind: 'line' | 'points' | 'band' | 'bars';
  readonly data: readonly Datum[];
  /** Shown in the legend. Series of one name share a colour. */
  readonly name?: string;
  readonly colour?: string;
  readonly dashed?: boolean;
}

export interface Chart {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly width?: number;
  readonly height?: number;
}

interface Frame {
  readonly x: Scale;
  readonly y: Scale;
  readonly bars: readonly Series[];
}

const COLOURS = [PALETTE.goal, PALETTE.hero, '#23936b', '#d9900a', '#8457d6', PALETTE.ink];
/** Lines differ in more than colour. */
const DASHES = [undefined, '9 4', '2 4', '9 4 2 4', '5 5', '14 4'];
const MARGIN = { left: 60, right: 24, top: 44, bottom: 50 };
const LEGEND = { row: 20, swatch: 26, letter: 7.2, gap: 16 };
const FAINT = '#5d5a72';

const pair = (x: number, y: number): string => `${x.toFixed(1)},${y.toFixed(1)}`;

function errorBar({ low, high }: Datum, at: number, y: Scale, stroke: string): Child {
  if (low === undefined || high === undefined || !Number.isFinite(low + high)) return false;
  const [from, to] = [y.place(low), y.place(high)];
  const d = `M${pair(at - 4, from)}h8m-4,0V${to.toFixed(1)}m-4,0h8`;
  return tag('path', { d, stroke, 'stroke-width': 1.5, fill: 'none' });
}

function stroke(colour: string, dash?: string): Record<string, string | number | undefined> {
  return { fill: 'none', stroke: colour, 'stroke-width': 2.25, 'stroke-dasharray': dash, 'stroke-linejoin': 'round' };
}

function draw(series: Series, colour: string, dash: string | undefined, { x, y, bars }: Frame): Child {
  const data = series.data.filter((datum) => Number.isFinite(datum.x + datum.y));
  const edgeOf = (datum: Datum, edge = datum.y): number => (Number.isFinite(edge) ? edge : datum.y);
  const trace = (edge: 'y' | 'low' | 'high'): string[] =>
    data.map((datum) => pair(x.place(datum.x), y.place(edgeOf(datum, datum[edge]))));

  switch (series.kind) {
    case 'line':
      return tag('polyline', { points: trace('y').join(' '), ...stroke(colour, dash) });
    case 'band':
      return tag('polygon', {
        points: [...trace('high'), ...trace('low').reverse()].join(' '),
        fill: colour,
        opacity: 0.16,
      });
    case 'points':
      return data.map((datum) => [
        errorBar(datum, x.place(datum.x), y, colour),
        tag('circle', {
          cx: x.place(datum.x),
          cy: y.place(datum.y),
          r: 3.5,
          fill: colour,
          opacity: data.length > 40 ? 0.5 : 1,
        }),
      ]);
    case 'bars': {
      const width = Math.min(72, (0.76 * (x.place(1) - x.place(0))) / bars.length);
      return data.map((datum) => {
        const middle = x.place(datum.x) + (bars.indexOf(series) - (bars.length - 1) / 2) * width;
        const [top, bottom] = [y.place(datum.y), y.place(0)].sort((a, b) => a - b);
        return [
          tag('rect', {
            x: middle - width * 0.46,
            y: top,
            width: width * 0.92,
            height: bottom - top,
            rx: 3,
            fill: colour,
          }),
          errorBar(datum, middle, y, PALETTE.ink),
        ];
      });
    }
  }
}

function axes(chart: Chart, { x, y }: Frame): Child {
  const [left, right] = x.range;
  const [bottom, top] = y.range;
  return [
    y.ticks.map(({ at, label }) => [
      tag('path', { d: `M${pair(left, at)}H${right}`, stroke: PALETTE.ink, opacity: 0.1 }),
      tag('text', { x: left - 8, y: at + 4, 'text-anchor': 'end', fill: FAINT }, label),
    ]),
    x.ticks.map(({ at, label }) => [
      tag('path', { d: `M${pair(at, bottom)}v5`, stroke: FAINT }),
      tag('text', { x: at, y: bottom + 19, 'text-anchor': 'middle', fill: FAINT }, label),
    ]),
    tag('path', { d: `M${pair(left, bottom)}H${right}`, stroke: FAINT }),
    tag('text', { x: (left + right) / 2, y: bottom + 39, 'text-anchor': 'middle' }, chart.x.label),
    tag(
      'text',
      { transform: `translate(18 ${(top + bottom) / 2}) rotate(-90)`, 'text-anchor': 'middle' },
      chart.y.label,
    ),
  ];
}

/** Where each name of the legend starts, in rows that wrap. */
function layOutLegend(names: readonly string[], width: number): { name: string; x: number; y: number }[] {
  let x = MARGIN.left;
  let y = MARGIN.top;
  return names.map((name) => {
    const length = LEGEND.swatch + name.length * LEGEND.letter;
    if (x > MARGIN.left && x + length > width - MARGIN.right) [x, y] = [MARGIN.left, y + LEGEND.row];
    const entry = { name, x, y };
    x += length + LEGEND.gap;
    return entry;
  });
}

/** A chart as a stand-alone SVG. Data that are not finite are left out. */
export function plot(chart: Chart): Markup {
  const { title, series, width = 640, height = 380 } = chart;
  const names = [...new Set(series.flatMap(({ name }) => name ?? []))];
  const lines = series.filter(({ kind, name }) => kind === 'line' && name !== undefined);
  const bars = series.filter(({ kind }) => kind === 'bars');
  const colourOf = ({ colour, name = '' }: Series): string =>
    colour ?? COLOURS[Math.max(0, names.indexOf(name)) % COLOURS.length];
  const dashOf = (one: Series): string | undefined =>
    one.dashed ? '4 5' : one.dashed === false ? undefined : DASHES[lines.indexOf(one) % DASHES.length];

  const legend = layOutLegend(names, width);
  const top = legend.length > 0 ? legend[legend.length - 1].y + LEGEND.row : MARGIN.top;
  const data = series.flatMap((one) => one.data);
  const xs = series.flatMap(({ kind, data }) => data.flatMap(({ x }) => (kind === 'bars' ? [x - 0.5, x + 0.5] : x)));
  const ys = data.flatMap(({ y, low = y, high = y }) => [y, low, high]).concat(bars.length > 0 ? 0 : []);
  const frame = {
    x: scaleOf(chart.x, xs, [MARGIN.left, width - MARGIN.right]),
    y: scaleOf(chart.y, ys, [height - MARGIN.bottom, top]),
    bars,
  };

  return svg(
    { width, height, title },
    tag('rect', { width, height, rx: 12, fill: '#fffcf5' }),
    tag(
      'g',
      { fill: PALETTE.ink, 'font-size': 12 },
      tag('text', { x: MARGIN.left, y: 25, 'font-size': 15, 'font-weight': 600 }, title),
      axes(chart, frame),
      series.map((one) => draw(one, colourOf(one), dashOf(one), frame)),
      legend.map(({ name, x, y }) => {
        const line = lines.find((one) => one.name === name);
        const shown = line ?? series.filter((one) => one.name === name)[0];
        return [
          line
            ? tag('path', { d: `M${pair(x, y)}h21`, ...stroke(colourOf(line), dashOf(line)) })
            : tag('rect', {
                x: x + 9,
                y: y - 6,
                width: 12,
                height: 12,
                rx: shown.kind === 'points' ? 6 : 3,
                fill: colourOf(shown),
                opacity: shown.kind === 'band' ? 0.3 : 1,
              }),
          tag('text', { x: x + LEGEND.swatch, y: y + 4 }, name),
        ];
      }),
    ),
  );
}
