import { signal } from '@preact/signals';
import { type ComponentType, render, type VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { App } from '../app/app.ts';
import { AppContext } from '../app/context.ts';
import type { Home } from '../app/screens.ts';
import { artUrl } from '../scenes/art.ts';
import { Notices } from './notices.tsx';
import { Title } from './title.tsx';
import { Toast } from './toast.tsx';

/** A component whose code is fetched when it is first shown. */
function lazy(load: () => Promise<ComponentType>): ComponentType {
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

const RoundScreens = lazy(async () => (await import('./round/round.tsx')).RoundScreens);
const Progress = lazy(async () => (await import('./progress.tsx')).Progress);
const Settings = lazy(async () => (await import('./settings/settings.tsx')).Settings);
const Overlay = lazy(async () => (await import('./overlay/overlay.tsx')).Overlay);
/** These stay mounted while their round is played, and so keep their state. */
const HOMES: Partial<Record<Home, ComponentType>> = {
  journey: lazy(async () => (await import('./journey/journey.tsx')).JourneyScreen),
  maker: lazy(async () => (await import('./maker/maker.tsx')).MakerScreen),
  levels: lazy(async () => (await import('./sharing/my-levels.tsx')).MyLevelsScreen),
  pack: lazy(async () => (await import('./sharing/pack.tsx')).PackScreen),
  recording: lazy(async () => (await import('./recording.tsx')).RecordingScreen),
  study: lazy(async () => (await import('./study/study.tsx')).Study),
  workshop: lazy(async () => (await import('./workshop/workshop.tsx')).Workshop),
};

/** The overlay is docked beside the game's window, so it is a tree of its own. */
function useOverlay(app: App): void {
  const open = app.debug.open.value && app.home.value !== 'study';
  useEffect(() => {
    const dock = document.getElementById('overlay') as HTMLElement;
    render(<AppContext.Provider value={app}>{open && <Overlay />}</AppContext.Provider>, dock);
  }, [open]);
}

export function Root({ app }: { readonly app: App }): VNode {
  useOverlay(app);
  const screen = app.screen.value;
  const home = app.home.value;
  const lastChoice = useRef('journey');
  const HomeScreen = HOMES[home];
  return (
    <AppContext.Provider value={app}>
      {screen === 'title' && <Title lastChoice={lastChoice} />}
      {screen === 'loading' && (
        <div class="loading" role="status">
          <img src={artUrl('hero/whole')} alt="Loading" />
        </div>
      )}
      {screen === 'progress' && <Progress />}
      {screen === 'settings' && <Settings />}
      {HomeScreen && (
        <div class="host" hidden={screen !== home}>
          <HomeScreen />
        </div>
      )}
      {(app.round.value || HomeScreen || screen === 'loading') && <RoundScreens />}
      <Notices />
      <Toast />
    </AppContext.Provider>
  );
}
