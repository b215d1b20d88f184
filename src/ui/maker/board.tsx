import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { boundsOf } from '../../core/games/platformer/maker/draft.ts';
import { tileOf } from '../../core/games/platformer/maker/paint.ts';
import { EDGES } from '../../core/games/platformer/maker/resize.ts';
import { contains } from '../../core/games/platformer/pieces/contact.ts';
import { clamp } from '../../core/numbers.ts';
import { Actions } from './actions.tsx';
import { resize } from './commands.ts';
import { useDesk } from './desk.ts';
import { handleAt, thingToGrab } from './gestures.ts';
import { Cursor, Grid, Selection } from './guides.tsx';
import { IconButton } from './icons.tsx';
import { listenToKeys } from './keys.ts';
import { Findings, Reach, Trail } from './marks.tsx';
import { Overview } from './overview.tsx';
import { listenToPointers } from './pointers.ts';

/** From the level's edge to the middle of the button beyond it, in CSS pixels. */
const GROWER_PIXELS = 34;

/** Lies exactly over the stage's picture, and has the level's coordinates. */
function Sheet({ children }: { readonly children: ComponentChildren }): VNode {
  const desk = useDesk();
  const { x, y, width, height } = desk.view.visible.value;
  const [at, box, tool] = [desk.pointer.value, desk.box.value, desk.tool.value];
  const grabs = tool === 'pan' || (at && (handleAt(desk, at) || thingToGrab(desk, at) || (box && contains(box, at))));
  return (
    <svg viewBox={`${x} ${y} ${width} ${height}`} style={{ cursor: grabs ? 'grab' : 'crosshair' }} aria-hidden="true">
      {children}
    </svg>
  );
}

/** A button beyond each edge that is in view. */
function Growers(): VNode {
  const desk = useDesk();
  const [visible, scale] = [desk.view.visible.value, desk.view.scale.value];
  const { width, height } = boundsOf(desk.maker.level.value);
  // Off the middle, where the selection's buttons are.
  const [out, { middle }] = [GROWER_PIXELS / scale, desk.view];
  const [x, y] = [clamp(visible.x + visible.width / 5, 1, width), clamp(middle.y, 0, height)];
  const places = {
    left: { x: -out, y },
    right: { x: width + out, y },
    top: { x, y: -out },
    bottom: { x, y: height + out },
  };
  return (
    <>
      {EDGES.filter((edge) => contains(visible, places[edge])).map((edge) => (
        <IconButton
          key={edge}
          isBare
          icon="plus"
          label={`Grow at the ${edge}`}
          class="maker-grower"
          style={{
            left: `${(places[edge].x - visible.x) * scale}px`,
            top: `${(places[edge].y - visible.y) * scale}px`,
          }}
          onClick={() => resize(desk, edge, 1)}
        />
      ))}
    </>
  );
}

function PointerPlace(): VNode {
  const at = useDesk().pointer.value;
  return (
    <output class="maker-place" aria-live="off">
      {at && `${tileOf(at).x}, ${tileOf(at).y}`}
    </output>
  );
}

/** The level is drawn by the stage behind it. This takes the presses, and has all that is not part of the level. */
export function Board(): VNode {
  const app = useApp();
  const desk = useDesk();
  const surface = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const board = surface.current as HTMLElement;
    const listening = new AbortController();
    function measure(): void {
      const { x, y, width, height } = board.getBoundingClientRect();
      // It has no size while a round is played.
      if (width > 0) desk.view.frame.value = { x, y, width, height };
    }
    const observer = new ResizeObserver(measure);
    observer.observe(board);
    measure();
    listenToPointers(desk, board, listening.signal);
    listenToKeys(app, desk, board, listening.signal);
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, []);
  return (
    <div class="maker-board">
      <div
        class="maker-surface"
        ref={surface}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys and Space draw on it
        tabIndex={0}
        aria-label="The level. Arrows move the pointer, and Space uses the tool."
      >
        <Sheet>
          <Grid />
          <Trail />
          <Reach />
          <Cursor />
          <Selection />
          <Findings />
        </Sheet>
      </div>
      <Growers />
      <Actions />
      <PointerPlace />
      <Overview />
    </div>
  );
}
