import type { VNode } from 'preact';
import type { Measurement } from '../../../core/games/design.ts';

const percent = (share: number): string => `${Math.round(100 * share)}%`;

export function ByPlay({ difficulty, wins, hardSpots }: Measurement): VNode {
  const shares = Object.entries(wins).map(([skill, share]) => `${skill} ${percent(share)}`);
  return (
    <section class="by-play">
      <h3>Measured by play: {difficulty.toFixed(3)}</h3>
      <p>
        Rounds that a simulated player would win: {shares.join(', ')}.
        {hardSpots.length > 0 && ' Where the hearts are lost:'}
      </p>
      <ol aria-label="Hard spots">
        {hardSpots.map(({ x, y, share, why }) => (
          <li key={`${x} ${y}`}>
            <b>{percent(share)}</b> at {x},{y}: {why}
          </li>
        ))}
      </ol>
    </section>
  );
}
