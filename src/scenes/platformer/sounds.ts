import type { AbilityEvent } from '../../core/games/platformer/abilities/ability.ts';
import type { AnyPieceEvent } from '../../core/games/platformer/pieces/registry.ts';
import type { PlatformerEvent } from '../../core/games/platformer/view.ts';
import { arpeggio, COMMON_SOUNDS } from '../sound/sounds.ts';
import type { Sound } from '../sound/synth.ts';
import type { Looks } from './looks.ts';

type HeroEvent = Exclude<PlatformerEvent['type'], AnyPieceEvent['type'] | AbilityEvent['type']> | 'jump';

export const FOOTSTEP: Sound = [{ wave: 'noise', pitch: 900, to: 400, seconds: 0.05, gain: 0.09 }];
export const SLIDE: Sound = [{ wave: 'noise', pitch: 1500, to: 1200, seconds: 0.25, gain: 0.06 }];

const FALL: Sound = [{ wave: 'sine', pitch: 900, to: 160, seconds: 0.5, gain: 0.3 }];

const HERO_SOUNDS: Readonly<Record<HeroEvent, Sound>> = {
  ...COMMON_SOUNDS,
  jump: [{ wave: 'triangle', pitch: 280, to: 640, seconds: 0.17, gain: 0.24 }],
  land: [
    { wave: 'sine', pitch: 150, to: 70, seconds: 0.09, gain: 0.25 },
    { wave: 'noise', pitch: 1100, to: 300, seconds: 0.08, gain: 0.14 },
  ],
  coin: arpeggio([988, 1319, 1976], 0.06, { wave: 'triangle', seconds: 0.4, gain: 0.24 }),
  checkpoint: arpeggio([659, 880], 0.09, { wave: 'sine', seconds: 0.4, gain: 0.14 }),
  respawn: [{ wave: 'sine', pitch: 400, to: 1300, seconds: 0.09, gain: 0.26 }],
};

/** A piece's or an ability's sounds are in its own file. Each has a voice of its own, so that it can be known without looking. */
export function soundOf(looks: Looks, event: PlatformerEvent): Sound | undefined {
  if (event.type === 'hit' && event.by === 'fall') return FALL;
  const sounds: Partial<Record<PlatformerEvent['type'], Sound>> = looks.sourceOf(event)?.sounds ?? HERO_SOUNDS;
  return sounds[event.type];
}
