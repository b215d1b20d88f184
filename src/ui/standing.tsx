import type { VNode } from 'preact';

/** Difficulty as players see it. */
export function percent(difficulty: number): string {
  return `${Math.round(100 * difficulty)}%`;
}

export function Meter({ difficulty }: { readonly difficulty: number }): VNode {
  return (
    <span class="meter" aria-hidden="true">
      <span style={{ width: percent(Math.max(0.06, difficulty)) }} />
    </span>
  );
}
