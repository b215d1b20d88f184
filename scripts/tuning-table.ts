import type { Field } from '../src/core/tuning/fields.ts';
import { SECTIONS } from '../src/core/tuning/tuning.ts';

export const TABLE_MARK = '<!-- The rest of this page is generated from the schema by `npm run docs`. -->';

function rangeOf(spec: Field): string {
  if (spec.kind === 'choice') return spec.options.join(', ');
  if (spec.kind === 'flag') return 'true, false';
  if (spec.kind === 'file') return 'a file’s contents';
  return `${spec.min} to ${spec.max}${spec.kind === 'whole' ? ', whole' : ''}`;
}

export function tuningTables(): string {
  const tables = Object.entries(SECTIONS).map(([section, fields]) => {
    const rows = Object.entries(fields).map(
      ([key, spec]) =>
        `| \`${key}\` | ${spec.default ?? 'none'} | ${spec.paper ?? ''} | ${rangeOf(spec)} | ${spec.description} |`,
    );
    return [
      `### \`${section}\``,
      '',
      '| field | default | `paper` | range | meaning |',
      '|---|---|---|---|---|',
      ...rows,
    ].join('\n');
  });
  return `${TABLE_MARK}\n\n${tables.join('\n\n')}\n`;
}
