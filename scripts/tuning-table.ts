import type { Field } from '../src/core/tuning/fields.ts';
import { SECTIONS } from '../src/core/tuning/tuning.ts';

export const TABLE_MARK = '<!-- The rest of this page is generated from the schema by `npm run docs`. -->';

/** A number that need not be whole shows it by a decimal point in its range. */
function rangeOf(spec: Field): string {
  if (spec.kind === 'choice') return ` (or ${spec.options.filter((option) => option !== spec.default).join(' / ')})`;
  if (spec.kind === 'flag' || spec.kind === 'file') return '';
  const end = (value: number): string =>
    spec.kind === 'number' && Number.isInteger(value) ? `${value}.0` : `${value}`;
  return ` (${end(spec.min)}…${end(spec.max)})`;
}

export function tuningTables(): string {
  const tables = Object.entries(SECTIONS).map(([section, fields]) => {
    const rows = Object.entries(fields).map(([key, spec]) => {
      const paper = spec.paper === undefined ? '' : `, _${spec.paper}_`;
      return `- \`${key}\` ${spec.default ?? 'no file'}${paper}${rangeOf(spec)}: ${spec.description}`;
    });
    return [`### \`${section}\``, '', ...rows].join('\n');
  });
  return `${TABLE_MARK}\n\n${tables.join('\n\n')}\n`;
}
