import type { ComponentChildren, VNode } from 'preact';
import { adjustmentsOf } from '../../core/games/platformer/maker/adjust.ts';
import { isPiece, type Thing, withThing } from '../../core/games/platformer/maker/things.ts';
import type { Point } from '../../core/numbers.ts';
import { copySelection, cutSelection, deleteSelection, pasteClipboard } from './commands.ts';
import { type Tool, useDesk } from './desk.ts';
import { Fill } from './helps.tsx';
import { nameOfPiece } from './items.ts';

const HINTS: Partial<Record<Tool, string>> = {
  rectangle: 'Drag from corner to corner.',
  erase: 'Drag over whatever should go.',
  select: 'Pick a thing, or drag out a stretch to move, copy or fill in.',
  pan: 'Drag to look around.',
};
const ADJUSTMENTS = { slower: 'Slower', faster: 'Faster', delayed: 'Later', turned: 'Turn' } as const;

function Action(props: { onClick(): void; disabled?: boolean; children: ComponentChildren }): VNode {
  return <button type="button" {...props} />;
}

function ThingActions({ thing, item }: { readonly thing: Thing; readonly item: Point }): VNode {
  const desk = useDesk();
  const level = desk.maker.level.value;
  const { list } = thing;
  const name = nameOfPiece(isPiece(item) ? item.kind : list.replace(/s$/, ''));
  const adjustments = Object.entries(isPiece(item) ? adjustmentsOf(item, level.rules) : {});
  return (
    <>
      <b>{name}</b>
      {adjustments.map(([how, piece]) => (
        <Action key={how} disabled={!piece} onClick={() => desk.maker.change(withThing(level, thing, piece))}>
          {ADJUSTMENTS[how as keyof typeof ADJUSTMENTS]}
        </Action>
      ))}
      {list !== 'start' && list !== 'goal' && (
        <>
          <Action onClick={() => copySelection(desk)}>Copy</Action>
          <Action onClick={() => deleteSelection(desk)}>Delete</Action>
        </>
      )}
    </>
  );
}

/** Over the board: what can be done with the selection, or else how the tool is used. */
export function Actions(): VNode | null {
  const desk = useDesk();
  const [thing, selected, box, tool] = [desk.thing.value, desk.selected.value, desk.box.value, desk.tool.value];
  const { name, hint } = desk.item.value;
  if (desk.maker.stroke.value) return null;
  if (desk.isChoosingStart.value) return <p class="maker-hint urgent">Pick the ground to start on.</p>;
  const refusal = desk.maker.assist.outcome.value?.refusal;
  const canPaste = desk.clipboard.value !== undefined;
  if (!selected && !box && !(tool === 'select' && canPaste))
    return (
      <p class={refusal ? 'maker-hint urgent' : 'maker-hint'} role={refusal ? 'alert' : undefined}>
        {refusal ?? HINTS[tool] ?? `${name}: ${hint}`}
      </p>
    );
  return (
    <fieldset class="maker-actions" aria-label="Selection">
      {thing && selected && <ThingActions thing={thing} item={selected} />}
      {box && (
        <>
          <Fill box={box} />
          <Action onClick={() => copySelection(desk)}>Copy</Action>
          <Action onClick={() => cutSelection(desk)}>Cut</Action>
          <Action onClick={() => deleteSelection(desk)}>Delete</Action>
        </>
      )}
      {canPaste && <Action onClick={() => pasteClipboard(desk)}>Paste</Action>}
      {refusal && <p role="alert">{refusal}</p>}
    </fieldset>
  );
}
