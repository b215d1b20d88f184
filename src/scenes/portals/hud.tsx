import type { VNode } from 'preact';
import { type PortalsLevel, SEATS } from '../../core/games/portals/level.ts';
import { type PortalsView, WARNING_SECONDS } from '../../core/games/portals/round.ts';
import { runeRoute } from '../../core/games/portals/solve.ts';
import { artUrl } from '../art.ts';
import { Chip, Countdown } from '../hud.tsx';
import type { RoundProps } from '../presentation.ts';
import { HEROES } from './heroes.ts';
import './portals.css';

function Portrait({ seat }: { readonly seat: number }): VNode {
  return (
    <span class="portals-portrait" role="img" aria-label={`Player ${seat}`}>
      {[HEROES[seat - 1].body, 'hero/eyes', 'hero/pupils'].map((art) => (
        <img key={art} src={artUrl(art)} alt="" />
      ))}
    </span>
  );
}

export function Hud({ level, view }: RoundProps<PortalsLevel, PortalsView>): VNode {
  const { party, room, seconds } = view;
  return (
    <>
      <Countdown secondsLeft={level.rules.limitSeconds - seconds} urgentBelow={WARNING_SECONDS} />
      <Chip label="Portals" icon="portals/portal-teal">
        {runeRoute(level, room).length - 1} to go
      </Chip>
      {party.length > 1 && (
        <div class="chip">
          {party.map(({ seat }) => (
            <Portrait key={seat} seat={seat} />
          ))}
        </div>
      )}
      {party.length < SEATS.length && (
        <div class="chip portals-invitation">
          <span class="full">
            <b>Friends, join in:</b> move with IJKL or the numpad, or press A on a pad, or Z to take WASD
          </span>
          <span class="brief">
            <b>Join in:</b> IJKL, pad A,
            <br />
            or Z for WASD
          </span>
        </div>
      )}
    </>
  );
}
