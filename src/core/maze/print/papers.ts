import { InputError, quote } from '../../errors.ts';

/** In points, at 72 to the inch. */
const PAPERS = {
  a3: { width: 841.89, height: 1190.55 },
  a4: { width: 595.28, height: 841.89 },
  a5: { width: 419.53, height: 595.28 },
  letter: { width: 612, height: 792 },
  legal: { width: 612, height: 1008 },
} as const;
const POINTS_IN = { in: 72, cm: 72 / 2.54, mm: 72 / 25.4 };
const SIDE_INCHES = { least: 2, most: 48 };

export type Paper = keyof typeof PAPERS | `${number}x${number}${'' | keyof typeof POINTS_IN}`;

export const PAPER_CHOICES = `${Object.keys(PAPERS).join(', ')}, or a size such as 6x9 (inches), 15x21cm or 148x210mm`;

/** In points. A size without a unit is in inches, unless it is so large that millimetres are meant. */
export function sizeOfPaper(paper: string): { width: number; height: number } {
  const typed = paper.toLowerCase().replace(/\s/g, '');
  if (Object.hasOwn(PAPERS, typed)) return PAPERS[typed as keyof typeof PAPERS];
  const parts = /^(\d+(?:[.,]\d+)?)(?:in|cm|mm)?[x×](\d+(?:[.,]\d+)?)(in|cm|mm)?$/.exec(typed);
  if (!parts) throw new InputError(`paper must be ${PAPER_CHOICES}, but is ${quote(paper)}`);
  const sides = parts.slice(1, 3).map((side) => Number(side.replace(',', '.')));
  const { least, most } = SIDE_INCHES;
  const unit = (parts[3] ?? (Math.min(...sides) > most ? 'mm' : 'in')) as keyof typeof POINTS_IN;
  const [width, height] = sides.map((side) => side * POINTS_IN[unit]);
  if (Math.min(width, height) < least * POINTS_IN.in || Math.max(width, height) > most * POINTS_IN.in)
    throw new InputError(`paper must be from ${least} to ${most} inches a side, but is ${quote(paper)}`);
  return { width, height };
}
