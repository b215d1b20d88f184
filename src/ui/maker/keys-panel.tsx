import type { VNode } from 'preact';
import { Panel } from '../panel.tsx';
import { useDesk } from './desk.ts';

const KEYS = [
  ['P, H', 'Play from the start, or from the pointer'],
  ['Esc', 'Come back from playing'],
  ['Arrows', 'Move the pointer, five tiles with Shift'],
  ['Space', 'Use the tool. Hold it to drag.'],
  ['D, R, E, S, G', 'Draw, Rectangle, Erase, Select, Pan'],
  ['1 to 9, [, ]', 'Choose from the palette'],
  ['Ctrl+Z, Y', 'Undo, redo'],
  ['Ctrl+C, X, V', 'Copy, cut, paste at the pointer'],
  ['+, −, 0', 'Zoom in, zoom out, show all'],
  ['Right button', 'Erase'],
  ['Shift and drag', 'Draw or erase a rectangle'],
  ['Wheel', 'Pan, or zoom with Ctrl'],
];

export function KeysPanel(): VNode {
  const { panel } = useDesk();
  return (
    <Panel title="Keys" class="maker-panel">
      <dl class="maker-key-list">
        {KEYS.flatMap(([keys, effect]) => [<dt key={keys}>{keys}</dt>, <dd key={effect}>{effect}</dd>])}
      </dl>
      <div class="buttons">
        <button type="button" class="primary" data-back onClick={() => (panel.value = undefined)}>
          Done
        </button>
      </div>
    </Panel>
  );
}
