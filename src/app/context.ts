import { untracked } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { App } from './app.ts';

export const AppContext = createContext<App | undefined>(undefined);

/** The App, for any component under `AppContext`. */
export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error('This component needs an AppContext above it.');
  return app;
}

/** Gives each App one of something, made when it is first wanted. */
export function oncePerApp<Part>(make: (app: App) => Part): (app: App) => Part {
  const parts = new WeakMap<App, Part>();
  return (app) => {
    const part = parts.get(app) ?? untracked(() => make(app));
    parts.set(app, part);
    return part;
  };
}
