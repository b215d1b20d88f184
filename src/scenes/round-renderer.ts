import type { RoundRenderer } from '../app/ports.ts';
import { loadPresentation, preloadPresentation, presentationOf } from './presentations.ts';
import { playSound } from './sound/synth.ts';

type Stage = typeof import('./stage.ts');

/** Phaser is most of the download, so the title screen does without it. */
export const loadStage = (): Promise<Stage> => import('./stage.ts');

/** Shows the App's rounds on Phaser's stage. */
export function phaserRenderer(): RoundRenderer {
  let stage: Stage | undefined;
  return {
    async preload(game) {
      [stage] = await Promise.all([loadStage(), preloadPresentation(game)]);
    },
    load: async (level) => (await loadPresentation(level)).controls,
    async show(round, debug) {
      const { session, blind } = round;
      const presentation = presentationOf(round.level);
      session.watch((event) => {
        const sound = presentation.soundOf(event);
        if (sound) playSound(sound);
      });
      const advance = (frameSeconds: number): number => round.advance(frameSeconds);
      await stage?.showOnStage(() => presentation.createScene({ session, debug, blind, advance }));
    },
    clear: () => stage?.clearStage(),
    setLive: (live) => stage?.setStageLive(live),
  };
}
