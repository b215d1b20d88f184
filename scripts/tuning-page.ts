import { readFileSync, writeFileSync } from 'node:fs';
import { TABLE_MARK, tuningTables } from './tuning-table.ts';

const PAGE = 'docs/tuning.md';

writeFileSync(PAGE, readFileSync(PAGE, 'utf8').split(TABLE_MARK)[0] + tuningTables());
