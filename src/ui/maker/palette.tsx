import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { artUrl } from '../../scenes/art.ts';
import { type Tool, useDesk } from './desk.ts';
import { IconButton } from './icons.tsx';
import { GROUPS, type Item } from './items.ts';

const TOOLS: readonly (readonly [Tool, label: string, shortcut: string])[] = [
  ['draw', 'Draw', 'D'],
  ['rectangle', 'Rectangle', 'R'],
  ['erase', 'Erase', 'E'],
  ['select', 'Select', 'S'],
  ['pan', 'Pan', 'G'],
];

export function Tools(): VNode {
  const desk = useDesk();
  const { isChoosingStart } = desk;
  return (
    <fieldset class="maker-tools" aria-label="Tools">
      {TOOLS.map(([tool, label, shortcut]) => (
        <IconButton
          key={tool}
          {...{ icon: tool, label, shortcut }}
          aria-pressed={desk.tool.value === tool && !isChoosingStart.value}
          onClick={() => desk.take(tool)}
        />
      ))}
      <IconButton
        icon="here"
        label="Play from here"
        shortcut="H"
        aria-pressed={isChoosingStart.value}
        onClick={() => (isChoosingStart.value = !isChoosingStart.value)}
      />
    </fieldset>
  );
}

function ItemButton({ item }: { readonly item: Item }): VNode {
  const desk = useDesk();
  const button = useRef<HTMLButtonElement>(null);
  const isChosen = desk.item.value === item && ['draw', 'rectangle'].includes(desk.tool.value);
  useEffect(
    () => void (isChosen && button.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })),
    [isChosen],
  );
  const picture = desk.pictureOf(item);
  return (
    <button
      type="button"
      class="maker-item"
      ref={button}
      title={item.hint}
      aria-pressed={isChosen}
      onClick={() => desk.choose(item)}
    >
      {picture ? <img src={artUrl(picture)} alt="" draggable={false} /> : <i />}
      <span>{item.name}</span>
    </button>
  );
}

export function Palette(): VNode {
  return (
    <div class="maker-palette">
      {Object.entries(GROUPS).map(([name, items]) => (
        <fieldset key={name}>
          <legend>{name}</legend>
          {items.map((item) => (
            <ItemButton key={item.name} item={item} />
          ))}
        </fieldset>
      ))}
    </div>
  );
}
