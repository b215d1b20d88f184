import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { decodeText } from '../../core/formats/decode.ts';
import { checkKind } from '../../core/formats/file-kind.ts';
import { isPng } from '../../core/formats/png-decoder.ts';
import { FileButton } from '../file-button.tsx';
import type { Mask } from './recipe.ts';
import { takeFile } from './take-file.ts';
import { useWorkshop } from './workshop-state.ts';

const OWN = 'Your own';
const FIRST_DRAWING = [
  '####....####',
  '####....####',
  '############',
  '############',
  '############',
  '####....####',
  '####....####',
];
const SAMPLES = 60;
const READY_WIDTH = 30;

/** Whether a point is inside, for x and y from −1 to 1. */
const READY_MASKS: Readonly<Record<string, (x: number, y: number) => boolean>> = {
  Heart: (x, y) =>
    Math.hypot(Math.abs(x) - 0.45, y + 0.4) < 0.54 || (y > -0.4 && Math.abs(x) < Math.min(0.85, 0.95 - y) * 0.93),
  Ring: (x, y) => Math.abs(Math.hypot(x, y) - 0.7) < 0.3,
  Diamond: (x, y) => Math.abs(x) + Math.abs(y) < 1.08,
};

function maskNamed(name: string, own?: Mask): Mask | undefined {
  if (name === OWN) return own ?? { name, contents: FIRST_DRAWING.join('\n') };
  const isInside = READY_MASKS[name];
  if (!isInside) return undefined;
  const places = Array.from({ length: SAMPLES }, (_, at) => (2 * at + 1) / SAMPLES - 1);
  const rows = places.map((y) => places.map((x) => (isInside(x, y) ? '#' : '.')).join(''));
  return { name, contents: rows.join('\n'), width: READY_WIDTH };
}

/** The outline that the maze fills: a ready one, a drawing in `#`, or the dark part of a picture. */
export function MaskForm(): VNode {
  const { notices } = useApp();
  const workshop = useWorkshop();
  const { mask, ownMask } = workshop.recipe.value;
  const { doubt } = workshop.shown.value;
  const own = mask?.name === OWN ? mask : ownMask;
  const setOwn = (contents: Mask['contents'], invert = false): void =>
    workshop.changeRecipe({ mask: { name: OWN, contents, invert } });
  const openFile = (file: File): Promise<void> =>
    takeFile(notices, file, (bytes) => {
      checkKind(bytes, ['png'], 'a mask');
      setOwn(isPng(bytes) ? bytes : decodeText(bytes));
    });
  return (
    <>
      <label class="workshop-field">
        <span>Mask</span>
        <select
          value={mask?.name ?? 'None'}
          onChange={({ currentTarget }) =>
            workshop.changeRecipe({
              mask: maskNamed(currentTarget.value, own),
              ownMask: currentTarget.value === OWN ? undefined : own,
            })
          }
        >
          {['None', ...Object.keys(READY_MASKS), OWN].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      {mask?.name === OWN && (
        <div class="workshop-mask">
          <textarea
            aria-label="The mask as text"
            rows={typeof mask.contents === 'string' ? 7 : 2}
            wrap="off"
            placeholder="Or draw it here."
            spellcheck={false}
            value={typeof mask.contents === 'string' ? mask.contents : ''}
            onInput={({ currentTarget }) => setOwn(currentTarget.value, mask.invert)}
          />
          <FileButton label="Open a mask" onFile={openFile} />
          <label>
            <input
              type="checkbox"
              checked={mask.invert}
              onChange={({ currentTarget }) =>
                workshop.changeRecipe({ mask: { ...mask, invert: currentTarget.checked } })
              }
            />
            Invert
          </label>
          <p class="note" aria-live="polite">
            {doubt ? `${doubt} Invert takes the other part.` : 'Each # is a cell. In a picture, the dark part is.'}
          </p>
        </div>
      )}
    </>
  );
}
