import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Graph, Label } from '../../../core/games/platformer/grammar/graph.ts';
import type { Area } from '../../../core/games/platformer/stored/level.ts';
import { ArcLine, GraphLayout } from './graph-layout.tsx';
import { type Pointing, Spot } from './spot.tsx';

const RADIUS = 9;
const LETTERS: Partial<Record<Label, string>> = { start: 'S', end: 'E', goal: 'E' };

interface GraphMapProps extends Pointing {
  readonly graph: Graph;
  readonly areas: readonly Area[];
  /** The nodes that the step worked on. */
  readonly matched: readonly number[];
}

/** The topological map at one step of its derivation. */
export function GraphMap({ graph, areas, matched, ...pointing }: GraphMapProps): VNode {
  const layout = useMemo(
    () => new GraphLayout(graph, areas, { width: 2 * RADIUS, height: 2 * RADIUS }),
    [graph, areas],
  );
  const lock = graph.arcs.find(({ via }) => via === 'ability');
  // The pickup is at the end of the path that leads back to the lock.
  const pickupArea =
    lock && graph.arcs.find(({ from, to }) => to === lock.from && areas[from]?.role === 'branch')?.from;
  return (
    <figure data-map="graph">
      <svg viewBox={layout.viewBox} aria-label="Topological map">
        <marker id="one-way" viewBox="0 0 6 6" refX="6" refY="3" markerWidth="4.5" markerHeight="4.5" orient="auto">
          <path d="M0 0l6 3-6 3z" />
        </marker>
        {graph.arcs.map((arc) => (
          <ArcLine key={`${arc.from} ${arc.to}`} arc={arc} layout={layout} />
        ))}
        {graph.nodes.map(({ id, label }) => {
          const { x, y } = layout.placeOf(id);
          return (
            <Spot key={id} node={id} focusable {...pointing}>
              {matched.includes(id) && <circle class="matched" cx={x} cy={y} r={RADIUS + 3} />}
              <circle class={`node ${label}`} cx={x} cy={y} r={RADIUS} />
              <text x={x} y={y} font-size="10">
                {LETTERS[label] ?? id}
              </text>
              {id === pickupArea && (
                <text x={x} y={y + RADIUS + 6} font-size="8">
                  pickup
                </text>
              )}
            </Spot>
          );
        })}
      </svg>
      <figcaption>
        The graph. Arrows go one way, dashed arcs are not jumps, and rings mark this step's nodes.
      </figcaption>
    </figure>
  );
}
