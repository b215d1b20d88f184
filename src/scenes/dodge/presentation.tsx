import type { DodgeLevel } from '../../core/games/dodge/level.ts';
import type { DodgeEvent, DodgeView } from '../../core/games/dodge/round.ts';
import { Countdown, Hearts, LevelNumber, Stat, TimeStat } from '../hud.tsx';
import type { Presentation } from '../presentation.ts';
import { COMMON_SOUNDS } from '../sound/sounds.ts';
import type { Sound } from '../sound/synth.ts';
import { DodgeScene, TURNS_PER_SECOND } from './scene.ts';

const EXPLOSION: Sound = [
  { wave: 'noise', pitch: 3200, to: 60, seconds: 1.6, gain: 0.9 },
  { wave: 'sine', pitch: 130, to: 30, seconds: 1, gain: 0.8 },
];

export const presentation: Presentation<DodgeLevel, DodgeView, DodgeEvent> = {
  art: ['bomb', 'bomb-hot', 'spark', 'enemy-body', 'enemy-eyes', 'goal'].map((name) => `dodge/${name}`),
  controls: {
    pace: 'turns',
    turnsPerSecond: TURNS_PER_SECOND,
    buttons: [{ action: 'act', input: '.', label: 'Wait' }],
  },
  goal: 'Reach the flag before the bomb goes off, past guards who move only when you do.',
  lesson: [
    { art: 'dodge/goal', caption: 'Reach the flag' },
    { art: 'dodge/enemy', caption: 'Step aside and let guards pass' },
    { art: 'dodge/refuge', caption: 'Your corner is safe' },
    { art: 'dodge/bomb', caption: 'The fuse never waits' },
  ],
  music: 'scamper',
  createScene: (context) => new DodgeScene(context),
  soundOf: ({ type }) => (type === 'lost' ? EXPLOSION : COMMON_SOUNDS[type]),

  headline(_, { status, hits, lives }) {
    if (status === 'won') return hits === 0 ? 'A clean escape!' : 'You made it out!';
    return lives > 0 ? 'The bomb went off' : 'The guards caught you';
  },

  Hud: ({ level: { rules, number }, view }) => (
    <>
      <Hearts left={view.lives} of={rules.lives} />
      <Countdown secondsLeft={rules.limitSeconds - view.seconds} urgentBelow={rules.warningSeconds} />
      <LevelNumber number={number} />
    </>
  ),

  Summary: ({ level, view }) => (
    <>
      <TimeStat seconds={view.seconds} par={level.rules.parSeconds} />
      <Stat label="Lives" value={view.lives} note={`of ${level.rules.lives}`} />
      <Stat label="Turns" value={view.turn} note={`best unhurt ${level.solution.length}`} />
    </>
  ),
};
