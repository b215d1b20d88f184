import type { VNode } from 'preact';
import { writeCsv } from '../../core/study/csv.ts';
import { writeJson } from '../../core/study/exports.ts';
import type { StudyRecord } from '../../core/study/record.ts';
import { download } from '../../storage/files.ts';

const FORMATS = [
  { name: 'JSON', type: 'application/json', write: writeJson },
  { name: 'CSV', type: 'text/csv', write: writeCsv },
];

interface ExportProps {
  readonly records: readonly StudyRecord[];
  readonly all?: boolean;
}

export function ExportButtons({ records, all }: ExportProps): VNode {
  const played = records.filter(({ rounds }) => rounds.length > 0);
  const fileName = (): string => `flowpath-study-${played[0].study}-${all ? 'all' : played[0].participant}`;
  return (
    <div class="buttons">
      {FORMATS.map(({ name, type, write }) => (
        <button
          type="button"
          key={name}
          disabled={played.length === 0}
          onClick={() => download(`${fileName()}.${name.toLowerCase()}`, write(played), type)}
        >
          {all ? `Export all as ${name}` : `Export ${name}`}
        </button>
      ))}
    </div>
  );
}
