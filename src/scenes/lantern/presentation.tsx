import type { LanternLevel } from '../../core/games/lantern/level.ts';
import { type LanternEvent, type LanternView, WARNING_SECONDS } from '../../core/games/lantern/round.ts';
import { STEPS_PER_MOVE } from '../../core/wayfinding/distances.ts';
import { Chip, Countdown, Stat, TimeStat } from '../hud.tsx';
import type { Presentation } from '../presentation.ts';
import { arpeggio, COMMON_SOUNDS } from '../sound/sounds.ts';
import type { Sound } from '../sound/synth.ts';
import { GARDEN_ART } from './garden.ts';
import { NIGHT_ART } from './night.ts';
import { Recap } from './recap.tsx';
import { LanternScene, TURNS_PER_SECOND } from './scene.ts';

const SOUNDS: Record<LanternEvent['type'], Sound> = {
  ...COMMON_SOUNDS,
  step: [
    { wave: 'noise', pitch: 1500, to: 500, seconds: 0.06, gain: 0.13 },
    { wave: 'sine', pitch: 170, to: 120, seconds: 0.05, gain: 0.1 },
  ],
  bump: [...COMMON_SOUNDS.bump, { wave: 'noise', pitch: 5000, to: 1800, seconds: 0.2, gain: 0.12 }],
  lost: [
    { wave: 'noise', pitch: 1800, to: 120, seconds: 0.7, gain: 0.35 },
    ...arpeggio([440, 349, 294, 220], 0.22, { wave: 'sine', seconds: 0.9, gain: 0.28 }),
  ],
};

/** The model counts the paper's steps, and the player counts moves. */
const expectedDetours = ({ extra }: LanternLevel): number => extra.mean / STEPS_PER_MOVE;

export const presentation: Presentation<LanternLevel, LanternView, LanternEvent> = {
  art: [...GARDEN_ART, ...NIGHT_ART, 'gate', 'beacon', 'glow', 'lantern', 'footprints'].map(
    (name) => `lantern/${name}`,
  ),
  controls: { pace: 'turns', turnsPerSecond: TURNS_PER_SECOND, buttons: [] },
  goal: 'Find the way through the hedges to the blue gate before your lantern burns out.',
  lesson: [
    { art: 'lantern/gate', caption: 'Reach the gate' },
    { art: 'lantern/lesson-light', caption: 'Look ahead for dead ends' },
    { art: 'lantern/lesson-steps', caption: 'Footprints show where you were' },
    { art: 'lantern/lantern', caption: 'The oil runs out' },
  ],
  music: 'wander',
  createScene: (context) => new LanternScene(context),
  soundOf: ({ type }) => SOUNDS[type],

  headline(level, { status, trail }) {
    if (status !== 'won') return 'Your lantern burnt out';
    const detours = trail.length - level.solution.length;
    if (detours === 0) return 'Not one wrong step!';
    return detours < expectedDetours(level) ? 'You outfoxed the maze!' : 'You found the gate!';
  },

  Hud: ({ view }) => (
    <>
      <Countdown secondsLeft={view.secondsLeft} urgentBelow={WARNING_SECONDS} />
      <Chip label="Moves">{view.trail.length}</Chip>
    </>
  ),

  Summary: ({ level, view }) => (
    <>
      <TimeStat seconds={view.seconds} par={level.rules.par} />
      <Stat label="Moves" value={view.trail.length} note={`fewest ${level.solution.length}`} />
      {view.status === 'won' && (
        <Stat
          label="Extra"
          value={view.trail.length - level.solution.length}
          note={`expected ${Math.round(expectedDetours(level))}`}
        />
      )}
    </>
  ),

  Recap,
};
