import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scaleOf } from '../../../src/core/formats/axis.ts';
import { plot } from '../../../src/core/formats/plot.ts';

const labels = (axis, values) => scaleOf({ label: '', ...axis }, values, [0, 300]).ticks.map(({ label }) => label);

it('puts ticks at round numbers that enclose the data', () => {
  expect(labels({}, [0.03, 0.97])).toEqual(['0', '0.2', '0.4', '0.6', '0.8', '1']);
  expect(labels({}, [1, 2, 3])).toEqual(['1', '2', '3']);
  expect(labels({ log: true }, [3, 700, 0])).toEqual(['1', '10', '100', '1000']);
  expect(labels({ categories: ['easy', 'hard'] }, [])).toEqual(['easy', 'hard']);
});

it('places values in proportion, or by their logarithm', () => {
  expect(scaleOf({ label: '', min: 0, max: 4 }, [], [300, 100]).place(1)).toBe(250);
  expect(scaleOf({ label: '', min: 1, max: 100, log: true }, [], [0, 200]).place(10)).toBe(100);
});

it('keeps names as text', () => {
  const series = [{ kind: 'line', name: '<b>', data: [] }];
  const picture = String(
    plot({ title: '<script>', x: { label: '<i>', categories: ['<u>'] }, y: { label: '' }, series }),
  );
  expect(picture).not.toMatch(/<(script|b|i|u)>/);
  expect(picture).toContain('&lt;b&gt;');
});

it('writes only finite coordinates, whatever the data', () => {
  const number = fc.oneof(fc.double({ min: -1e9, max: 1e9 }), fc.constantFrom(0, 1, Number.NaN, Infinity));
  const datum = fc.record({ x: number, y: number, low: number, high: number }, { requiredKeys: ['x', 'y'] });
  const series = fc.record({ kind: fc.constantFrom('line', 'points', 'band', 'bars'), data: fc.array(datum) });
  fc.assert(
    fc.property(fc.array(series, { maxLength: 2 }), fc.boolean(), (series, log) => {
      expect(String(plot({ title: '', x: { label: '' }, y: { label: '', log }, series }))).not.toMatch(/NaN|Infinity/);
    }),
    { numRuns: 500 },
  );
});
