import { type PortalsLevel, SEATS } from '../../core/games/portals/level.ts';
import type { PortalsEvent, PortalsView } from '../../core/games/portals/round.ts';
import { runeRoute } from '../../core/games/portals/solve.ts';
import { Stat, TimeStat } from '../hud.tsx';
import type { Presentation } from '../presentation.ts';
import { HEROES, TURNS_PER_SECOND } from './heroes.ts';
import { Hud } from './hud.tsx';
import { Constellation } from './map.tsx';
import { SWIRLS } from './portal.ts';
import { PortalsScene } from './scene.ts';
import { soundOf } from './sounds.ts';

const FITTINGS = ['rune', 'rune-read', 'arrow', 'cross', 'crystal', 'dais', 'ring', 'far-room'];

export const presentation: Presentation<PortalsLevel, PortalsView, PortalsEvent> = {
  art: [
    ...FITTINGS.map((name) => `portals/${name}`),
    ...Object.values(SWIRLS).map(({ art }) => art),
    ...HEROES.map(({ body }) => body),
  ],
  controls: { pace: 'turns', turnsPerSecond: TURNS_PER_SECOND, buttons: [], seats: SEATS.length },
  goal: 'Go from portal to portal, and reach the exit before the time runs out.',
  lesson: [
    { art: 'portals/rune', caption: 'A rune shows the nearer portal' },
    { art: 'portals/fork', caption: 'The other is the long way round' },
    { art: 'portals/portal-exit', caption: 'The star leads out' },
    { art: 'portals/party', caption: 'Friends join with their own keys or pad' },
  ],
  music: 'scamper',
  createScene: (context) => new PortalsScene(context),
  soundOf,

  headline(level, { status, wrongPortals, room }) {
    if (status === 'won') return wrongPortals === 0 ? 'Out by the shortest way!' : 'You found a way out!';
    const left = runeRoute(level, room).length - 1;
    return `Out of time, ${left === 1 ? 'one portal' : `${left} portals`} short`;
  },

  Hud,
  Recap: Constellation,
  Summary: ({ level, view }) => (
    <>
      <TimeStat seconds={view.seconds} par={level.rules.parSeconds} />
      <Stat label="Portals" value={view.route.length - 1} note={`fewest ${level.routes.shortest}`} />
      <Stat
        label="Runes"
        value={view.runesRead.length}
        note={`of ${view.route.filter((room) => level.rooms[room].rune).length} met`}
      />
    </>
  ),
};
