import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { notify } from '../storage/notices.ts';

const isFull = signal(false);
document.addEventListener('fullscreenchange', () => {
  isFull.value = document.fullscreenElement !== null;
});

function toggle(): void {
  const change = isFull.value ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  change.catch(() => notify('The browser did not allow full screen.'));
}

export function FullscreenButton(): VNode | null {
  if (!document.fullscreenEnabled) return null;
  return (
    <button type="button" onClick={toggle}>
      {isFull.value ? 'Leave full screen' : 'Full screen'}
    </button>
  );
}
