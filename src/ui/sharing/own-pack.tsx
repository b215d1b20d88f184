import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { checkKept } from '../../app/maker/kept-drafts.ts';
import { byDifficulty } from '../../app/sharing/findings.ts';
import { openPack } from '../../app/sharing/shared-levels.ts';
import { InputError } from '../../core/errors.ts';
import { MOST_PACK_LEVELS, type SharedLevel } from '../../core/games/platformer/sharing/pack.ts';
import { artUrl } from '../../scenes/art.ts';
import { MeasuredDifficulty, UNTITLED } from './level-picture.tsx';
import { Send } from './send.tsx';

const LONGEST_TITLE = 60;

interface OwnPackState {
  readonly title: string;
  /** Of those levels that are still there. A deleted one comes back to its place if that is undone. */
  readonly ids: string[];
  readonly levels: SharedLevel[];
  setIds(ids: string[]): void;
}

export function useOwnPack(): OwnPackState {
  const { save } = useApp();
  const [{ title = '', ids = [] } = {}, all] = [save.data.value.pack, save.levels.all.value];
  const held = [...new Set(ids)]
    .flatMap((id) => {
      const kept = all.find((each) => each.id === id);
      const shared = kept && checkKept(kept);
      return !shared || shared instanceof InputError ? [] : { id, shared };
    })
    .slice(0, MOST_PACK_LEVELS);
  return {
    title,
    ids: held.map(({ id }) => id),
    levels: held.map(({ shared }) => shared),
    setIds: (next) => save.setPack({ title, ids: next }),
  };
}

/** The pack that the player is putting together. */
export function OwnPack(): VNode {
  const app = useApp();
  const { title, ids, levels, setIds } = useOwnPack();
  const { name } = app.save.settings.value;
  const pack = useMemo(
    () => ({ title: title.trim() || 'My pack', levels: levels.map((shared) => ({ ...shared, name })) }),
    [title, name, ids.join(), app.save.levels.all.value],
  );
  if (levels.length === 0)
    return <p class="sheet">Tick “In pack” on up to {MOST_PACK_LEVELS} levels, and send them as one link.</p>;

  function mover(at: number, by: 1 | -1): VNode {
    return (
      <button
        type="button"
        aria-label={by < 0 ? 'Move up' : 'Move down'}
        disabled={!ids[at + by]}
        onClick={() => setIds(ids.with(at, ids[at + by]).with(at + by, ids[at]))}
      >
        <img class={by < 0 ? 'arrow' : 'arrow down'} src={artUrl('icons/arrow')} alt="" />
      </button>
    );
  }
  return (
    <section class="sheet sharing-own" aria-label="My pack">
      <input
        aria-label="The pack’s title"
        placeholder="My pack"
        maxLength={LONGEST_TITLE}
        value={title}
        onInput={({ currentTarget }) => app.save.setPack({ title: currentTarget.value, ids })}
      />
      <ol>
        {levels.map((shared, at) => (
          <li key={ids[at]}>
            <b>{at + 1}</b>
            <span>
              <bdi>{shared.level.title ?? UNTITLED}</bdi>
              <MeasuredDifficulty shared={shared} />
            </span>
            {mover(at, -1)}
            {mover(at, 1)}
          </li>
        ))}
      </ol>
      <div class="buttons">
        <button type="button" onClick={() => openPack(app, pack, 'levels')}>
          Play
        </button>
        <button type="button" onClick={async () => setIds(await byDifficulty(ids, (id) => levels[ids.indexOf(id)]))}>
          Sort by difficulty
        </button>
      </div>
      <Send pack={pack} />
    </section>
  );
}
