import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { byDifficulty } from '../../app/sharing/findings.ts';
import type { OpenedPack } from '../../app/sharing/opened-pack.ts';
import { playInPack, remix } from '../../app/sharing/shared-levels.ts';
import { idOfLevel } from '../../core/games/platformer/sharing/pack.ts';
import { MedalTally } from '../medal-tally.tsx';
import { Page, useFirstFocus } from '../panel.tsx';
import { MedalIcon } from '../round/medals.tsx';
import { LevelPicture, MeasuredDifficulty, UNTITLED } from './level-picture.tsx';
import { Send, titleOf } from './send.tsx';

function PackPage({ pack }: { readonly pack: OpenedPack }): VNode {
  const app = useApp();
  const { levels, races, from } = pack;
  const ids = useMemo(() => levels.map(({ level }) => idOfLevel(level)), [levels]);
  const medals = ids.map((id) => app.save.data.value.madeMedals?.[id] ?? null);
  const firstOpen = Math.max(0, medals.indexOf(null));
  function back(): void {
    app.open(from);
    if (from === 'maker') app.address.show({ make: 1 });
  }
  function change(changes: Partial<OpenedPack>): void {
    const now = app.openedPack.peek();
    if (now?.levels === levels) app.openedPack.value = { ...now, ...changes };
  }
  return (
    <div ref={useFirstFocus<HTMLDivElement>('[data-first]')}>
      <Page title={titleOf(pack) ?? 'A pack of levels'} class="sharing-page" onBack={back}>
        <div class="sheet sharing-bar">
          <MedalTally medals={medals} />
          {levels.some(({ run }) => run) && (
            <label>
              <input type="checkbox" checked={races} onChange={() => change({ races: !races })} />
              Race the author
            </label>
          )}
          {levels.length > 1 && (
            <button type="button" onClick={async () => change({ levels: await byDifficulty(levels, (each) => each) })}>
              Sort by difficulty
            </button>
          )}
        </div>
        <ol class="sharing-cards">
          {levels.map((shared, at) => (
            <li key={shared} class="sheet sharing-card">
              <button
                type="button"
                class="sharing-open"
                data-first={at === firstOpen || undefined}
                onClick={() => playInPack(app, at)}
              >
                <LevelPicture level={shared.level} />
                <span>
                  {at + 1}. <bdi>{shared.level.title ?? UNTITLED}</bdi>
                </span>
              </button>
              <div class="buttons">
                <MedalIcon medal={medals[at]} />
                <MeasuredDifficulty shared={shared} />
                <button type="button" onClick={() => remix(app, shared)}>
                  Remix
                </button>
              </div>
            </li>
          ))}
        </ol>
        <div class="sheet sharing-bar">
          <Send pack={pack} />
        </div>
      </Page>
    </div>
  );
}

export function PackScreen(): VNode | null {
  const app = useApp();
  const pack = app.openedPack.value;
  // It appears afresh after a round, and so takes the focus.
  return pack && app.screen.value === 'pack' ? <PackPage pack={pack} /> : null;
}
