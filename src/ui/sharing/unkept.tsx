import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { checkKept } from '../../app/maker/kept-drafts.ts';
import { InputError } from '../../core/errors.ts';
import { MOST_PACK_LEVELS } from '../../core/games/platformer/sharing/pack.ts';
import { download } from '../../storage/files.ts';
import { savePack } from './send.tsx';

/** Stays for as long as a level lives only in this tab, and has the browser ask before the tab is left. */
export function Unkept(): VNode | null {
  const { save } = useApp();
  const unkept = save.levels.unkept.value;
  const isAny = unkept.length > 0;
  useEffect(() => {
    const ask = (event: Event): void => event.preventDefault();
    if (isAny) addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [isAny]);
  if (!isAny) return null;

  function saveFile(): void {
    const levels = unkept.map(checkKept).flatMap((each) => (each instanceof InputError ? [] : each));
    if (levels.length === unkept.length && levels.length <= MOST_PACK_LEVELS) savePack({ levels });
    else download('flowpath-save.json', save.export());
  }
  return (
    <p class="sharing-unkept" role="alert">
      This browser’s storage is full or blocked, so your last changes are not kept.
      <button type="button" onClick={saveFile}>
        Save file
      </button>
    </p>
  );
}
