import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { LONGEST_LINK } from '../../core/challenge/challenge.ts';
import { levelToSvg, levelToText, levelToTiled } from '../../core/games/platformer/export/level-to.ts';
import { packLink } from '../../core/games/platformer/sharing/code.ts';
import { type Pack, packFile, type SharedLevel } from '../../core/games/platformer/sharing/pack.ts';
import { download } from '../../storage/files.ts';
import { CopyLink } from '../copy-link.tsx';
import './sharing.css';

const LONGEST_FILE_NAME = 40;

export const titleOf = ({ title, levels }: Pack): string | undefined =>
  title || (levels.length === 1 ? levels[0].level.title : undefined);

function fileName(pack: Pack, ending: string): string {
  const words = titleOf(pack)?.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [pack.levels.length > 1 ? 'pack' : 'level'];
  return `${[...words.join('-')].slice(0, LONGEST_FILE_NAME).join('')}.${ending}`;
}

export function savePack(pack: Pack): void {
  download(fileName(pack, 'flowpath.json'), packFile(pack));
}

/** The ways to give levels to a friend. */
export function Send({ pack }: { readonly pack: Pack }): VNode {
  const { address } = useApp();
  const link = useMemo(() => packLink(address.link(), pack), [pack]);
  return (
    <>
      <div class="buttons sharing-send">
        {link && <CopyLink link={link} message={`Can you beat “${titleOf(pack) ?? 'this'}”?`} />}
        <button type="button" onClick={() => savePack(pack)}>
          Save file
        </button>
      </div>
      {(!link || link.length > LONGEST_LINK) && (
        <p class="note">
          {link ? `The link has ${link.length} characters, and some chats cut it.` : 'This is too large for a link.'} A
          friend can drop the file on the title screen.
        </p>
      )}
    </>
  );
}

/** A level in the forms that other programs take. */
export function Exports({ shared }: { readonly shared: SharedLevel }): VNode {
  const { level } = shared;
  const forms = [
    ['Tiled', 'tmj', 'application/json', () => JSON.stringify(levelToTiled(level))],
    ['Text', 'txt', 'text/plain', () => levelToText(level)],
    ['SVG', 'svg', 'image/svg+xml', () => levelToSvg(level)],
  ] as const;
  return (
    <div class="buttons sharing-exports">
      <span class="note">Export as</span>
      {forms.map(([label, ending, type, write]) => (
        <button
          type="button"
          key={label}
          onClick={() => download(fileName({ levels: [shared] }, ending), write(), type)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
