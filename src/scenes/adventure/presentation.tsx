import type { AdventureLevel } from '../../core/games/adventure/level.ts';
import type { AdventureEvent, AdventureView } from '../../core/games/adventure/view.ts';
import { Stat, TimeStat } from '../hud.tsx';
import type { Presentation } from '../presentation.ts';
import { EFFECT_ART } from './fight-effects.ts';
import { Hud } from './hud.tsx';
import { MONSTER_PARTS } from './looks.ts';
import { WholeMap } from './map.tsx';
import { AdventureScene, TURNS_PER_SECOND } from './scene.ts';
import { soundOf } from './sounds.ts';
import { TERRAIN_ART } from './terrain.ts';

const OTHER_ART = ['wings', 'chest', 'chest-open', 'streak', 'puff', 'mana', 'star', 'skull'];

export const presentation: Presentation<AdventureLevel, AdventureView, AdventureEvent> = {
  art: [
    'icons/heart',
    ...[...TERRAIN_ART, ...MONSTER_PARTS, ...EFFECT_ART, ...OTHER_ART].map((name) => `adventure/${name}`),
  ],
  controls: {
    pace: 'turns',
    turnsPerSecond: TURNS_PER_SECOND,
    buttons: [
      { action: 'cast', input: 'C', label: 'Cast' },
      { action: 'act', input: '.', label: 'Wait' },
    ],
    // Every blow and every spell is a decision, so each takes a press of its own.
    repeats: (_, { neighbours }, input) => input !== 'C' && !neighbours.some(({ move }) => move === input),
  },
  goal: 'Reach the blue row at the foot of the ruins alive. Nothing heals by itself, so pick your fights.',
  lesson: [
    { art: 'adventure/goal', caption: 'Head down, through the mist' },
    { art: 'adventure/lesson-ward', caption: 'Walk into a monster to trade blows' },
    { art: 'adventure/lesson-armour', caption: 'A spell costs mana, but is never answered' },
    { art: 'adventure/chest', caption: 'Chests and victories make you stronger' },
  ],
  music: 'wander',
  createScene: (context) => new AdventureScene(context),
  soundOf,

  headline({ rules }, { status, hits, hero }) {
    if (status === 'won') return hits === 0 ? 'Out of the mist, in style!' : 'Out of the mist, just!';
    return hero.mana >= rules.spellMana ? 'Felled, with a spell to spare' : 'One fight too many';
  },

  Hud,
  Recap: WholeMap,

  Summary: ({ level: { rules }, view }) => (
    <>
      <TimeStat seconds={view.seconds} par={rules.parSeconds} />
      <Stat label="Least health" value={view.lowestHealth} note={`safe from ${rules.dangerHealth}`} />
      <Stat label="Victories" value={view.victories} note={`level ${view.hero.level}`} />
    </>
  ),
};
