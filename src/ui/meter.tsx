import type { VNode } from 'preact';
import { percent } from '../core/wording.ts';

export function Meter({ share }: { readonly share: number }): VNode {
  return (
    <span class="meter" aria-hidden="true">
      <span style={{ width: percent(share) }} />
    </span>
  );
}
