import type { Sound, Tone } from './synth.ts';

export function arpeggio(pitches: readonly number[], gapSeconds: number, tone: Omit<Tone, 'pitch'>): Sound {
  return pitches.map((pitch, index) => ({ ...tone, pitch, at: index * gapSeconds }));
}

/** The sounds that mean the same in every game, by the name of their event. */
export const COMMON_SOUNDS = {
  step: [{ wave: 'triangle', pitch: 330, to: 240, seconds: 0.07, gain: 0.14 }],
  wait: [{ wave: 'sine', pitch: 220, seconds: 0.08, gain: 0.14 }],
  bump: [{ wave: 'sine', pitch: 130, to: 70, seconds: 0.12, gain: 0.35 }],
  tick: [{ wave: 'square', pitch: 1320, seconds: 0.04, gain: 0.07 }],
  hit: [
    { wave: 'sawtooth', pitch: 420, to: 90, seconds: 0.35, gain: 0.25 },
    { wave: 'noise', pitch: 2400, to: 300, seconds: 0.2, gain: 0.35 },
  ],
  won: arpeggio([523, 659, 784, 1047, 1319], 0.085, { wave: 'triangle', seconds: 0.8, gain: 0.3 }),
  lost: arpeggio([392, 330, 262, 196], 0.15, { wave: 'triangle', seconds: 0.6, gain: 0.3 }),
} as const satisfies Record<string, Sound>;

export const MENU_SOUND: Sound = [{ wave: 'sine', pitch: 620, to: 880, seconds: 0.09, gain: 0.16 }];
