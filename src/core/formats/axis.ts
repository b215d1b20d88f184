import { clamp, lerp } from '../numbers.ts';

export interface Axis {
  readonly label: string;
  /** An end that is left out follows the data. */
  readonly min?: number;
  readonly max?: number;
  readonly log?: boolean;
  /** Names for the positions 0, 1, 2 and so on. */
  readonly categories?: readonly string[];
}

/** An axis laid along a range of pixels. */
export interface Scale {
  readonly range: readonly [number, number];
  readonly ticks: readonly { readonly at: number; readonly label: string }[];
  /** A value beyond an end is placed at that end. */
  place(value: number): number;
}

const PIXELS_A_TICK = 56;

/** The least of 1, 2 and 5 times a power of ten that is at least `rough`. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
}

export function scaleOf(axis: Axis, values: readonly number[], range: readonly [number, number]): Scale {
  const { categories, log } = axis;
  const warp = (value: number): number => (log ? Math.log10(Math.max(0, value)) : value);
  const known = values.map(warp).filter(Number.isFinite);
  let low = axis.min === undefined ? known.reduce((a, b) => Math.min(a, b), known[0] ?? 0) : warp(axis.min);
  let high = axis.max === undefined ? known.reduce((a, b) => Math.max(a, b), low) : warp(axis.max);
  if (high - low < 1e-9 * Math.max(1, Math.abs(low)))
    [low, high] = axis.min === undefined ? [high - 1, high + 1] : [low, low + 1];
  if (categories) [low, high] = [-0.5, Math.max(1, categories.length) - 0.5];

  const rough = roundStep(((high - low) * PIXELS_A_TICK) / Math.abs(range[1] - range[0]) / 1.4);
  const whole = log || (known.length > 0 && known.every(Number.isInteger) && high - low > 1);
  const step = categories ? 1 : Math.max(rough, whole ? 1 : 0);
  if (!categories && axis.min === undefined) low = Math.floor(low / step + 1e-9) * step;
  if (!categories && axis.max === undefined) high = Math.ceil(high / step - 1e-9) * step;

  const along = (warped: number): number => lerp(range[0], range[1], clamp((warped - low) / (high - low), 0, 1));
  const first = Math.ceil(low / step - 1e-9);
  const ticks = Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => {
    const warped = (first + index) * step;
    const label = categories
      ? (categories[index] ?? '')
      : String(Number((log ? 10 ** warped : warped).toPrecision(10)));
    return { at: along(warped), label };
  });
  return { range, ticks, place: (value) => along(warp(value)) };
}
