import { quantile } from 'simple-statistics';

/** The milliseconds that each of `count` calls takes, after some calls to warm the compiler up. */
export function timeEach(count: number, work: (index: number) => unknown, warmUp = 20) {
  for (let index = 0; index < warmUp; index++) work(count + index);
  const times = Array.from({ length: count }, (_, index) => {
    const start = performance.now();
    work(index);
    return performance.now() - start;
  });
  return { median: quantile(times, 0.5), p99: quantile(times, 0.99), times };
}

/** Prints one figure. With a target it also says whether the target was met; a miss fails the run. */
export function figure(name: string, value: number, target: { unit?: string; atMost?: number; atLeast?: number } = {}) {
  const { unit = '', atMost = Infinity, atLeast = -Infinity } = target;
  const bounds = [atLeast > -Infinity && `≥ ${atLeast}`, atMost < Infinity && `≤ ${atMost}`].filter(Boolean).join(', ');
  const met = value <= atMost && value >= atLeast;
  if (!met) process.exitCode = 1;
  const shown = `${Number.isInteger(value) ? value : Number(value.toPrecision(3))} ${unit}`;
  console.log(`  ${name.padEnd(72)} ${shown.padEnd(12)} ${bounds && `${bounds} ${met ? 'met' : 'MISSED'}`}`.trimEnd());
}
