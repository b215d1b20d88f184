import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { useDesk } from './desk.ts';
import { IconButton } from './icons.tsx';

const LONGEST_TITLE = 60;

export function TitleField(): VNode {
  const { maker } = useDesk();
  function rename({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const { title: _, ...level } = maker.level.peek();
    const title = currentTarget.value.trim();
    maker.change(title ? { ...level, title } : level);
  }
  const { title = '' } = maker.level.value;
  return (
    <input
      key={title}
      class="maker-title"
      aria-label="Title"
      placeholder="Name your level"
      maxLength={LONGEST_TITLE}
      defaultValue={title}
      onChange={rename}
    />
  );
}

export function Bar(): VNode {
  const app = useApp();
  const desk = useDesk();
  const { maker, panel } = desk;
  const { canUndo, canRedo } = maker.history;
  return (
    <header class="maker-bar">
      <IconButton icon="back" label="Back" onClick={() => app.open('title')} />
      <h1 class="unseen">Make a level</h1>
      <TitleField />
      <IconButton icon="undo" label="Undo" shortcut="Ctrl+Z" disabled={!canUndo.value} onClick={() => desk.go(-1)} />
      <IconButton icon="redo" label="Redo" shortcut="Ctrl+Y" disabled={!canRedo.value} onClick={() => desk.go(1)} />
      <IconButton icon="new" label="New" onClick={() => (panel.value = 'new')} />
      <IconButton icon="world" label="World" onClick={() => (panel.value = 'world')} />
      <IconButton icon="keys" label="Keys" shortcut="?" class="maker-keys" onClick={() => (panel.value = 'keys')} />
      <IconButton icon="levels" label="My levels" onClick={() => app.open('levels')} />
      <IconButton icon="share" label="Share" onClick={() => (panel.value = 'share')} />
      <IconButton icon="play" label="Play" shortcut="P" class="maker-play" onClick={() => maker.play()} />
    </header>
  );
}
