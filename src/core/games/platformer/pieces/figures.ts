import { type Child, type Markup, ROUND_LINE, tag } from '../../../formats/markup.ts';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import type { Sign } from './piece.ts';

// What pieces draw themselves with, in the text and the SVG export.

export const WOOD = '#d9994f';
export const DANGER = '#e0399b';

export const across = (text: string, { x, y }: Point): Sign[] => [...text].map((sign, at) => ({ sign, x: x + at, y }));
export const down = (text: string, { x, y }: Point): Sign[] => [...text].map((sign, at) => ({ sign, x, y: y + at }));
export const block = (box: Box, fill: string, rx = 0.25): Child => tag('rect', { ...box, rx, fill });
export const shape = (d: string, fill: string): Child => tag('path', { d, fill });
export const line = (d: string, stroke: string, width: number): Child =>
  tag('path', { d, stroke, 'stroke-width': width, ...ROUND_LINE });

/** An outline in the fill's own colour rounds the corners and closes the seams. */
export function mass(d: string, colour: string, rounding = 0.3): Markup {
  return tag('path', { d, fill: colour, stroke: colour, 'stroke-width': rounding, 'stroke-linejoin': 'round' });
}

export function dashes(d: string, stroke: string, width: number): Markup {
  const line = { 'stroke-width': width, 'stroke-dasharray': '.1 .5', 'stroke-linecap': 'round' };
  return tag('path', { d, fill: 'none', stroke, ...line });
}

/** Figures are drawn larger than life, so that they can be told apart on a whole level. */
export function figure({ x, y }: Point, ...parts: Child[]): Markup {
  return tag('g', { transform: `translate(${x} ${y}) scale(1.3)` }, parts);
}

export function eye(cx: number, cy: number): Markup {
  return tag('circle', { cx, cy, r: 0.09, fill: PALETTE.paper });
}
