import type { VNode } from 'preact';
import { difficultyOf } from '../../core/games/level.ts';
import { type AnyPlatformerLevel, hasOrigin } from '../../core/games/platformer/stored/level.ts';
import type { PlatformerView } from '../../core/games/platformer/view.ts';
import { artUrl } from '../art.ts';
import { Chip, clockText, Hearts, LevelNumber } from '../hud.tsx';
import type { RoundProps } from '../presentation.ts';
import type { Looks } from './looks.ts';
import './hud.css';

/** The HUD's level number is the rating in tenths. */
const LEVEL_NUMBERS = 10;
/** The level's title goes this long after the first input. */
const TITLE_SECONDS = 1.5;

const STATE_WORDS = { unfound: 'not found yet', ready: 'ready', spent: 'used until you land' };

export function Hud({ level, view, looks }: RoundProps<AnyPlatformerLevel, PlatformerView> & { looks: Looks }): VNode {
  const setPiece = hasOrigin(level) && level.setPiece;
  return (
    <>
      <Hearts left={view.hearts} of={level.rules.hearts} />
      {level.coins.length > 0 && (
        <Chip label="Coins" icon="platformer/coin">
          {view.coins}/{level.coins.length}
        </Chip>
      )}
      <Chip label="Time" icon="icons/clock">
        <span class="clock">{clockText(view.seconds)}</span>
      </Chip>
      <LevelNumber number={Math.max(1, Math.round(difficultyOf(level) * LEVEL_NUMBERS))} />
      {view.abilities && (
        <div class="chip platformer-abilities">
          {view.abilities.map(({ name, state }) => (
            <img
              key={name}
              data-state={state}
              src={artUrl(`platformer/abilities/${name}`)}
              alt={`${looks.abilities.get(name)?.title}: ${STATE_WORDS[state]}`}
            />
          ))}
        </div>
      )}
      {view.pieces?.map((piece) => looks.of(piece.kind).hud?.(piece))}
      {setPiece && (
        <p class={view.seconds < TITLE_SECONDS ? 'platformer-title' : 'platformer-title gone'}>
          <small>{looks.world.title}</small> <span>{setPiece.name}</span>
        </p>
      )}
    </>
  );
}
