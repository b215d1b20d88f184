import { Graph as Drawing, layout } from '@dagrejs/dagre';
import type { VNode } from 'preact';
import type { Arc, Graph } from '../../../core/games/platformer/grammar/graph.ts';
import type { Area } from '../../../core/games/platformer/stored/level.ts';
import type { Box, Point } from '../../../core/numbers.ts';

/** A small graph is drawn in a frame of this size, so that its nodes do not grow as the slider goes back. */
const FRAME = { width: 330, height: 76 };

/** A graph laid out from left to right. An arc that closes a loop goes round the nodes between its ends. */
export class GraphLayout {
  private readonly drawing = new Drawing().setGraph({
    rankdir: 'LR',
    ranksep: 10,
    nodesep: 12,
    edgesep: 8,
    marginx: 4,
    marginy: 4,
  });

  constructor(
    { nodes, arcs }: Graph,
    private readonly areas: readonly Area[],
    nodeSize: Pick<Box, 'width' | 'height'>,
  ) {
    const { drawing } = this;
    const onMainPath = new Set(nodes.filter(({ label }) => label !== 'branch' && label !== 'tip').map(({ id }) => id));
    for (const { id } of nodes) drawing.setNode(`${id}`, { ...nodeSize });
    // Dagre draws a node's later arcs above its earlier ones, so this puts each path on the side that it has in the level.
    const rowOf = (id: number): number => areas[id]?.floor[0] ?? 0;
    for (const { from, to, via } of arcs.toSorted((a, b) => rowOf(b.to) - rowOf(a.to))) {
      const weight = onMainPath.has(from) && onMainPath.has(to) ? 4 : 1;
      drawing.setEdge(`${from}`, `${to}`, via ? { weight, width: 6, height: 6, labelpos: 'c' } : { weight });
    }
    layout(drawing);
  }

  get viewBox(): string {
    const { width = 0, height = 0 } = this.drawing.graph();
    const [across, down] = [Math.max(width, FRAME.width), Math.max(height, FRAME.height)];
    return `${(width - across) / 2} ${(height - down) / 2} ${across} ${down}`;
  }

  placeOf(node: number): Point {
    return this.drawing.node(`${node}`);
  }

  /** A room goes by the abilities that it needs. */
  labelOf({ via, to }: Arc): string | undefined {
    const needs = this.areas[to]?.room?.needs.map((name) => name.replace('-jump', '')).join('+');
    return via === 'room' ? needs : via === 'ability' ? `lock: ${needs}` : via;
  }

  /** From the middle of one node to the rim of the other. */
  courseOf({ from, to }: Arc): Point[] {
    return [this.placeOf(from), ...this.drawing.edge(`${from}`, `${to}`).points.slice(1)];
  }
}

/** A drop has an arrow. An arc that is not a jump is dashed, and has its name above it. */
export function ArcLine({ arc, layout }: { readonly arc: Arc; readonly layout: GraphLayout }): VNode {
  const course = layout.courseOf(arc);
  const middle = course[course.length >> 1];
  return (
    <g data-via={arc.via}>
      <polyline
        class="arc"
        points={course.map(({ x, y }) => `${x},${y}`).join(' ')}
        marker-end={arc.twoWay ? undefined : 'url(#one-way)'}
      />
      {arc.via && (
        <text x={middle.x} y={middle.y - 13} font-size="8">
          {layout.labelOf(arc)}
        </text>
      )}
    </g>
  );
}
