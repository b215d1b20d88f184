import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { tilePath } from '../../core/games/design.ts';
import { boundsOf } from '../../core/games/platformer/maker/draft.ts';
import { TILE } from '../../core/games/platformer/tiles.ts';
import { useDesk } from './desk.ts';
import { IconButton } from './icons.tsx';
import { ZOOM_STEP } from './keys.ts';

/** The whole level, small. Dragging on it moves the view. */
function Minimap(): VNode {
  const { maker, view } = useDesk();
  const { tiles, start, goal } = maker.level.value;
  const { width, height } = boundsOf({ tiles });
  const solid = useMemo(() => tilePath(tiles, TILE.rock + TILE.crate + TILE.plank), [tiles]);
  function follow(event: PointerEvent): void {
    const map = event.currentTarget as SVGSVGElement;
    if (event.type === 'pointerdown') map.setPointerCapture(event.pointerId);
    if (map.hasPointerCapture(event.pointerId))
      view.lookAt(new DOMPoint(event.clientX, event.clientY).matrixTransform(map.getScreenCTM()?.inverse()));
  }
  const dot = (x: number, y: number): string => `M${x + 0.5} ${y}h0`;
  return (
    <svg
      class="maker-minimap"
      style={{ '--shape': width / height }}
      viewBox={`0 0 ${width} ${height}`}
      aria-hidden="true"
      onPointerDown={follow}
      onPointerMove={follow}
    >
      <path class="solid" d={solid} />
      <path class="start" d={dot(start.x, start.y)} />
      <path class="goal" d={dot(goal.x, goal.y)} />
      <rect class="window" {...view.visible.value} />
    </svg>
  );
}

export function Overview(): VNode {
  const { view, showsRoute } = useDesk();
  return (
    <div class="maker-overview">
      <Minimap />
      <IconButton
        isBare
        icon="route"
        label="Show the route"
        aria-pressed={showsRoute.value}
        onClick={() => (showsRoute.value = !showsRoute.value)}
      />
      <IconButton isBare icon="minus" label="Zoom out" shortcut="-" onClick={() => view.zoom(1 / ZOOM_STEP)} />
      <IconButton isBare icon="plus" label="Zoom in" shortcut="+" onClick={() => view.zoom(ZOOM_STEP)} />
      <IconButton isBare icon="all" label="Show all" shortcut="0" onClick={() => view.showAll()} />
    </div>
  );
}
