import type { VNode } from 'preact';
import { HARDEST_EXTRA_STEPS } from '../../core/games/lantern/level.ts';
import { isShaped } from '../../core/maze/shaped-maze.ts';
import { STEPS_PER_MOVE } from '../../core/wayfinding/distances.ts';
import { percent } from '../../core/wording.ts';
import { Meter } from '../meter.tsx';
import { useWorkshop } from './workshop-state.ts';

const whole = (value: number): string => Math.round(value).toLocaleString('en');

/** The difficulty with a pencil, what `flowpath rate` says, and the rating that Lantern would give the maze. */
export function Rating(): VNode {
  const { shown } = useWorkshop();
  const { width, height, cells, perfect, shortest, deadEnds, extra, difficulty } = shown.value.rating;
  const isFull = !isShaped(shown.value.maze);
  const rating = Math.min(1, (extra?.mean ?? 0) / HARDEST_EXTRA_STEPS);
  const facts = {
    Cells: isFull ? `${width}×${height}` : whole(cells),
    Perfect: perfect ? 'yes' : 'no',
    'Shortest way': shortest === null ? 'none' : `${whole(shortest)} moves`,
    'Dead ends': whole(deadEnds),
    ...(extra && { 'By lantern light': percent(rating) }),
  };
  return (
    <>
      <div class="workshop-verdict" role="status">
        <h2>Difficulty</h2>
        {difficulty !== null && <strong>{percent(difficulty)}</strong>}
        {difficulty !== null && <Meter share={difficulty} />}
        <p class="note">
          {shortest === null
            ? 'There is no way from the start to the goal.'
            : 'With a pencil, among mazes of its size.'}
          {extra &&
            ` By lantern light, a simulated player takes ${whole(extra.mean / STEPS_PER_MOVE)} ± ${whole(extra.sd / STEPS_PER_MOVE)} extra moves.`}
        </p>
      </div>
      <dl class="workshop-facts">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
