import type { VNode } from 'preact';
import { boundsOf } from '../../core/games/platformer/maker/draft.ts';
import { tileOf } from '../../core/games/platformer/maker/paint.ts';
import { place } from '../../core/games/platformer/maker/place.ts';
import { outlineOf } from '../../core/games/platformer/maker/things.ts';
import { grown } from '../../core/games/platformer/pieces/contact.ts';
import { artUrl } from '../../scenes/art.ts';
import { useDesk } from './desk.ts';
import { handleAt, thingToGrab } from './gestures.ts';

/** Lines that are closer than this, in CSS pixels, only blur the picture. */
const FINEST_GRID = 14;
const HANDLE_PIXELS = 9;
const FAR = 5000;

/** The tiles' lines, a shade over what is not the level, and each walker's patrol. */
export function Grid(): VNode {
  const { maker, view } = useDesk();
  const level = maker.shown.value;
  const { width, height } = boundsOf(level);
  const lines = (count: number, line: (at: number) => string): string =>
    Array.from({ length: count - 1 }, (_, at) => line(at + 1)).join('');
  const patrols = level.pieces.map((piece) =>
    'reach' in piece && piece.reach > 0 ? `M${piece.x - piece.reach} ${piece.y - 0.2}v.2h${2 * piece.reach}v-.2` : '',
  );
  return (
    <>
      {view.scale.value >= FINEST_GRID && (
        <path
          class="maker-grid"
          d={lines(width, (x) => `M${x} 0v${height}`) + lines(height, (y) => `M0 ${y}h${width}`)}
        />
      )}
      <path class="maker-outside" d={`M${-FAR} ${-FAR}H${FAR}V${FAR}H${-FAR}zM0 0V${height}H${width}V0z`} />
      <path class="maker-patrols" d={patrols.join('')} />
    </>
  );
}

export function Selection(): VNode {
  const { maker, view, thing, box, selected, handles } = useDesk();
  const outline = box.value ?? (thing.value && selected.value && grown(outlineOf(maker.shown.value, thing.value), 0.1));
  const lines = handles.value.map(({ x, y, from }) => (from ? `M${from.x} ${from.y}L${x} ${y}` : '')).join('');
  return (
    <g class="maker-selection">
      {outline && <rect class="under" {...outline} rx="0.15" />}
      {outline && <rect {...outline} rx="0.15" />}
      <path class="under" d={lines} />
      <path d={lines} />
      {handles.value.map(({ x, y }, at) => (
        <circle key={at} cx={x} cy={y} r={HANDLE_PIXELS / view.scale.value} />
      ))}
    </g>
  );
}

/** What a press would do: pick something up, put something down where it shows, or change a tile. */
export function Cursor(): VNode | null {
  const desk = useDesk();
  const { maker } = desk;
  const [at, tool, item, level] = [desk.pointer.value, desk.tool.value, desk.item.value, maker.level.value];
  if (!at || tool === 'pan' || handleAt(desk, at)) return null;
  const isFree = !maker.stroke.value && !desk.isChoosingStart.value;
  const thing = isFree && thingToGrab(desk, at, tool === 'erase' ? 'select' : tool);
  const placement = isFree && !thing && tool === 'draw' && 'what' in item && place(level, item.what, tileOf(at));
  const picture = desk.pictureOf(item);
  const box = thing ? outlineOf(level, thing) : { ...tileOf(at), width: 1, height: 1 };
  return (
    <g class="maker-cursor">
      <rect class="under" {...box} rx="0.12" />
      <rect {...box} rx="0.12" />
      {placement && picture && (
        <image href={artUrl(picture)} {...outlineOf(placement.level, placement.thing)} preserveAspectRatio="xMidYMax" />
      )}
    </g>
  );
}
