import type { App } from '../app.ts';
import { goBack, stepsBack } from '../back.ts';

/** What an entry of the browser's history holds: the visit that made it, and how many of its entries lie behind. */
interface Entry {
  readonly visit: number;
  readonly depth: number;
}

let href = location.href;

function write(how: 'pushState' | 'replaceState', entry: Entry | null): void {
  try {
    history[how](entry, '', href);
  } catch {
    // A sandboxed iframe may not change its address, and Safari limits how often.
  }
}

export function replaceAddress(address: string): void {
  href = address;
  write('replaceState', history.state);
}

/**
 * Makes the browser's Back button go back a screen. The entries that this needs are added on the way in, because
 * Chrome skips one that is added in answer to Back.
 */
export function followBackButton(app: App): void {
  // A frame shares its history with the page round it, whose Back button it must leave alone.
  const framed = window !== window.top;
  let here: Entry = history.state ?? { visit: Math.random(), depth: 0 };
  write('replaceState', here);

  function addEntries(): void {
    while (!framed && here.depth < stepsBack(app)) {
      here = { ...here, depth: here.depth + 1 };
      write('pushState', here);
    }
  }
  app.screen.subscribe(addEntries);

  addEventListener('popstate', ({ state }: { state: Entry | null }) => {
    // Two links that differ only in their tuning differ only in the fragment, and that alone loads no page.
    if (state?.visit !== here.visit) return location.reload();
    const steps = here.depth - state.depth;
    here = state;
    write('replaceState', here);
    for (let step = 0; step < steps; step++) {
      // With no screen to go back to, the entries that are left over are passed.
      if (!goBack(app)) return history.go(-here.depth - 1);
    }
    addEntries();
  });
}
