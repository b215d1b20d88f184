import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { findingsOf } from '../../app/sharing/findings.ts';
import { findingsInWords } from '../../app/sharing/shared-levels.ts';
import { toSvg } from '../../core/games/platformer/export/svg.ts';
import type { SharedLevel } from '../../core/games/platformer/sharing/pack.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import { percent } from '../../core/wording.ts';

export const UNTITLED = 'Untitled level';

/** As much of a level as fills its frame, from where the hero starts. */
export function LevelPicture({ level }: { readonly level: Format3Level }): VNode {
  const { start, tiles } = level;
  const source = useMemo(() => `data:image/svg+xml,${encodeURIComponent(toSvg(level, { solution: false }))}`, [level]);
  const objectPosition = `${percent(start.x / tiles[0].length)} ${percent(start.y / tiles.length)}`;
  return <img class="sharing-picture" src={source} alt="" style={{ objectPosition }} />;
}

export function MeasuredDifficulty({ shared }: { readonly shared: SharedLevel }): VNode {
  const findings = findingsOf(shared).value;
  return <small class="note">{findings ? findingsInWords(findings) : 'Measuring…'}</small>;
}
