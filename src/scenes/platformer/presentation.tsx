import type { TickControls } from '../../app/drivers/controls.ts';
import { performanceOf } from '../../core/games/platformer/formulas.ts';
import { toFormat3 } from '../../core/games/platformer/stored/convert.ts';
import {
  type AnyPlatformerLevel,
  COINS_PER_LEVEL,
  type Format3Level,
  hasOrigin,
} from '../../core/games/platformer/stored/level.ts';
import type { PlatformerEvent, PlatformerView } from '../../core/games/platformer/view.ts';
import { Stat, TimeStat } from '../hud.tsx';
import type { PresentationByLevel } from '../presentation.ts';
import { Hud } from './hud.tsx';
import { loadLooks } from './looks.ts';
import { PlatformerScene } from './scene.ts';
import { soundOf } from './sounds.ts';
import { tipsNear } from './tips.ts';

/** What every world draws. */
const ART = 'coin sparkle pole banner lamp flame bubble post pointer arrow crate'.split(' ');
const GOAL = 'Gather three coins on your way to the flag, and hold Jump to go higher.';

const inPlatformer = (art: string): string => `platformer/${art}`;
const points = (share: number): number => Math.round(100 * share);

/** A world's goal speaks of what its generator builds, which a drawn level may lack. */
function goalOf(level: AnyPlatformerLevel, ofWorld = GOAL): string {
  const { hero } = toFormat3(level);
  if (!hero && hasOrigin(level) && level.coins.length === COINS_PER_LEVEL) return ofWorld;
  const advice = !hero || (hero.jumpCut ?? 1) < 1 ? ', and hold Jump to go higher' : '';
  return `${level.coins.length > 0 ? 'Gather the coins on your way to' : 'Reach'} the flag${advice}.`;
}

/** Somebody's own hero cannot drop through planks. */
function controlsOf({ hero, abilities }: Pick<Format3Level, 'hero' | 'abilities'>): TickControls {
  const dash = abilities?.includes('dash') ? ([{ action: 'cast', label: 'Dash' }] as const) : [];
  const drop = hero ? [] : ([{ action: 'down', label: 'Drop' }] as const);
  return { pace: 'ticks', buttons: [{ action: 'act', label: 'Jump' }, ...dash, ...drop] };
}

export const presentation: PresentationByLevel<AnyPlatformerLevel, PlatformerView, PlatformerEvent> = {
  art: ART.map(inPlatformer),
  controls: controlsOf({}),
  goal: GOAL,
  lesson: [
    { art: 'platformer/goal', caption: 'Reach the flag' },
    { art: 'platformer/coin', caption: 'Gather the coins' },
    { art: 'platformer/walker', caption: 'Stomp on round ones' },
    { art: 'platformer/spiker', caption: 'Keep off spikes' },
  ],

  async forLevel(level) {
    const looks = await loadLooks(toFormat3(level));
    return {
      art: [...new Set(looks.art)].map(inPlatformer),
      controls: controlsOf(toFormat3(level)),
      music: looks.world.tune,
      goal: goalOf(level, looks.world.goal),
      createScene: (context) => new PlatformerScene(context, looks),
      soundOf: (event) => soundOf(looks, event),
      tips: (_, view) => tipsNear(looks, view),
      Hud: (props) => <Hud {...props} looks={looks} />,
    };
  },

  headline(level, { status, hits, coins }) {
    if (status !== 'won') return 'Out of hearts';
    if (coins < level.coins.length || coins === 0) return 'You reached the flag!';
    return hits === 0 ? 'A perfect run!' : 'Every coin, and the flag!';
  },

  Summary({ level, view }) {
    const { terms, value } = performanceOf(view, level.parSeconds, level.weights);
    const [unhurt, time, coins] = terms.map((term) => `+${points(term.value)} of ${points(term.weight)}`);
    return (
      <>
        <Stat label="Hits" value={view.hits} note={unhurt} />
        <TimeStat seconds={view.seconds} par={level.parSeconds} points={time} />
        <Stat
          label="Coins"
          value={level.coins.length > 0 ? `${view.coins}/${level.coins.length}` : 'none'}
          note={coins}
        />
        <Stat label="Score" value={points(value)} note="of 100" />
      </>
    );
  },
};
