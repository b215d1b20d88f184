import { signal } from '@preact/signals';
import type { ComponentType } from 'preact';

/** A component whose code is fetched when it is first shown. */
export function lazy(load: () => Promise<ComponentType>): ComponentType {
  const loaded = signal<ComponentType | undefined>(undefined);
  let asked = false;
  return () => {
    if (!asked) {
      void load().then((component) => {
        loaded.value = component;
      });
    }
    asked = true;
    const Loaded = loaded.value;
    return Loaded ? <Loaded /> : null;
  };
}
