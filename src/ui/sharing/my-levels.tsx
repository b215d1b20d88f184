import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { freshSeed } from '../../app/level-supply.ts';
import { checkKept } from '../../app/maker/kept-drafts.ts';
import { makerOf } from '../../app/maker/maker.ts';
import { openStarterPack } from '../../app/sharing/shared-levels.ts';
import { InputError } from '../../core/errors.ts';
import { emptyLevel } from '../../core/games/platformer/maker/draft.ts';
import { MOST_PACK_LEVELS, type SharedLevel } from '../../core/games/platformer/sharing/pack.ts';
import { download } from '../../storage/files.ts';
import type { KeptLevel } from '../../storage/my-levels.ts';
import { OpenRecording } from '../open-recording.tsx';
import { Page } from '../panel.tsx';
import { LevelPicture, UNTITLED } from './level-picture.tsx';
import { OwnPack, useOwnPack } from './own-pack.tsx';
import { SharePanel } from './share-panel.tsx';
import { Unkept } from './unkept.tsx';

function Card({ kept, onShare }: { readonly kept: KeptLevel; onShare(shared: SharedLevel): void }): VNode {
  const app = useApp();
  const { ids, setIds } = useOwnPack();
  const shared = checkKept(kept);
  const title = (shared instanceof InputError ? undefined : shared.level.title) ?? UNTITLED;
  const remove = (
    <button type="button" onClick={() => app.notices.offerUndo(`Deleted “${title}”.`, app.save.levels.delete([kept]))}>
      Delete
    </button>
  );
  if (shared instanceof InputError) {
    return (
      <li class="sheet sharing-card">
        <p>This level cannot be opened: {shared.message}.</p>
        <div class="buttons">
          <button type="button" onClick={() => download('level.json', JSON.stringify(kept.level))}>
            Save file
          </button>
          {remove}
        </div>
      </li>
    );
  }
  const isPacked = ids.includes(kept.id);
  return (
    <li class="sheet sharing-card">
      <button type="button" class="sharing-open" onClick={() => makerOf(app).openKept(kept)}>
        <LevelPicture level={shared.level} />
        <bdi>{title}</bdi>
        <small class="note">{new Date(kept.at).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })}</small>
      </button>
      <div class="buttons">
        <label>
          <input
            type="checkbox"
            checked={isPacked}
            disabled={!isPacked && ids.length >= MOST_PACK_LEVELS}
            onChange={() => setIds(isPacked ? ids.filter((id) => id !== kept.id) : [...ids, kept.id])}
          />
          In pack
        </label>
        <button type="button" onClick={() => onShare(shared)}>
          Share
        </button>
        {remove}
      </div>
    </li>
  );
}

export function MyLevelsScreen(): VNode {
  const app = useApp();
  const [shared, setShared] = useState<SharedLevel>();
  const levels = app.save.levels.all.value;
  useEffect(() => app.address.show({ levels: 1 }), []);
  return (
    <>
      {shared && <SharePanel shared={shared} onClose={() => setShared(undefined)} />}
      <div inert={shared !== undefined}>
        <Page title="My levels" class="sharing-page" onBack={() => makerOf(app).show()}>
          <Unkept />
          <div class="buttons">
            <button type="button" class="primary" onClick={() => makerOf(app).open(emptyLevel(freshSeed()))}>
              New level
            </button>
            <button type="button" onClick={() => openStarterPack(app, 'levels')}>
              Eight to learn from
            </button>
            <OpenRecording label="Open a pack…" />
          </div>
          {levels.length === 0 && <p class="sheet">Every level that you draw is kept here, on this device.</p>}
          <div class="sharing-shelf">
            <ul class="sharing-cards">
              {levels.map((kept) => (
                <Card key={kept.id} kept={kept} onShare={setShared} />
              ))}
            </ul>
            {levels.length > 0 && <OwnPack />}
          </div>
        </Page>
      </div>
    </>
  );
}
