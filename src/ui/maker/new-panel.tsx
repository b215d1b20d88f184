import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { App } from '../../app/app.ts';
import { useApp } from '../../app/context.ts';
import { freshSeed } from '../../app/level-supply.ts';
import { openStarterPack } from '../../app/sharing/shared-levels.ts';
import { InputError } from '../../core/errors.ts';
import { checkFileSize } from '../../core/formats/decode.ts';
import { emptyLevel } from '../../core/games/platformer/maker/draft.ts';
import type { AnyPlatformerLevel } from '../../core/games/platformer/stored/level.ts';
import { FileButton } from '../file-button.tsx';
import { Panel } from '../panel.tsx';
import { type Desk, useDesk } from './desk.ts';
import { WorldChoice } from './world-panel.tsx';

/** Opens a level from a file, or from the text of a link or of a level. Says what it could not take as it was. */
export async function bringIn(app: App, desk: Desk, source: File | string): Promise<void> {
  const { readLevels } = await import('../../core/games/platformer/reading/read-levels.ts');
  const name = typeof source === 'string' ? 'That text' : source.name;
  try {
    if (typeof source !== 'string') checkFileSize(source.size);
    const levels = readLevels(typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer()));
    const { assumed = [] } = levels[0] as { assumed?: readonly string[] };
    const others = levels.length > 1 ? [`${name} has ${levels.length} levels, and this is the first.`] : [];
    if (assumed.length + others.length > 0) app.notices.add([...others, ...assumed].join(' '));
    desk.maker.open(levels[0]);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof DOMException)) throw error;
    app.notices.add(`${name} cannot be opened: ${error.message}.`);
  }
}

/** Takes a file or a link that is dropped on the page while the maker is shown. */
export function listenToDrops(app: App, desk: Desk, signal: AbortSignal): void {
  function take(event: DragEvent): void {
    if (app.screen.peek() !== 'maker' || (event.target as Element).closest?.('#overlay, input')) return;
    event.preventDefault();
    const source = event.dataTransfer?.files[0] ?? event.dataTransfer?.getData('text');
    if (event.type === 'drop' && source) void bringIn(app, desk, source);
  }
  for (const type of ['dragover', 'drop'] as const) addEventListener(type, take, { signal, capture: true });
}

export function NewPanel(): VNode {
  const app = useApp();
  const desk = useDesk();
  const { maker } = desk;
  const [world, setWorld] = useState(maker.level.peek().world);
  const [difficulty, setDifficulty] = useState(0.4);
  const [isBusy, setBusy] = useState(false);
  const [link, setLink] = useState('');
  const played = app.lastPlayed.platformer as AnyPlatformerLevel | undefined;
  async function generate(): Promise<void> {
    setBusy(true);
    const { level } = await app.levels.request({ game: 'platformer', seed: freshSeed(), difficulty, world }).ready;
    if (desk.panel.peek() === 'new') maker.open(level as AnyPlatformerLevel);
  }
  return (
    <Panel title="New level" class="maker-panel">
      <WorldChoice world={world} onChoose={setWorld} />
      <div class="buttons">
        <button type="button" class="primary" onClick={() => maker.open(emptyLevel(freshSeed(), world))}>
          Empty level
        </button>
        <button type="button" disabled={isBusy} onClick={generate}>
          Generated level
        </button>
        <label class="maker-slider">
          Easy
          <input
            type="range"
            aria-label="Difficulty of a generated level"
            {...{ min: 0, max: 1, step: 0.1, value: difficulty }}
            onInput={({ currentTarget }) => setDifficulty(currentTarget.valueAsNumber)}
          />
          Hard
        </label>
      </div>
      <div class="buttons">
        <button type="button" disabled={!played} onClick={() => played && maker.open(played)}>
          The level just played
        </button>
        <button type="button" onClick={() => openStarterPack(app, 'maker')}>
          Eight to learn from
        </button>
        <FileButton label="Open a file…" onFile={(file) => bringIn(app, desk, file)} />
      </div>
      <form
        class="maker-link"
        onSubmit={(event) => {
          event.preventDefault();
          void bringIn(app, desk, link.trim());
        }}
      >
        <input
          aria-label="A level’s link"
          placeholder="Paste a level’s link"
          onInput={({ currentTarget }) => setLink(currentTarget.value)}
        />
        <button type="submit" disabled={link.trim() === ''}>
          Open
        </button>
      </form>
      <div class="buttons">
        <button type="button" data-back onClick={() => (desk.panel.value = undefined)}>
          Cancel
        </button>
      </div>
    </Panel>
  );
}
