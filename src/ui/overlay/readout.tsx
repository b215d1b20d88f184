import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import type { RecipeChanges } from '../../app/designer.ts';
import { freshSeed } from '../../app/level-supply.ts';
import { check } from '../../core/check.ts';
import type { Level } from '../../core/games/level.ts';
import { GAME_IDS, gameOf, parseGameId } from '../../core/games/registry.ts';
import { DIFFICULTY, SEED } from '../../core/schemas.ts';
import { nameOf } from '../../scenes/cards.ts';
import { Action, Choice, Entry, enteredNumber } from './controls.tsx';
import { svgUrl, thumbnailOf } from './picture.ts';
import { useDesigner } from './workbench.ts';

/** A level this many times wider than tall cannot fit on the stage, so a change may happen out of sight. */
const PANORAMA = 3;

function panoramaOf(level?: Level): string | undefined {
  const svg = level ? thumbnailOf(level) : '';
  const [, , width, height] = (/viewBox="([^"]*)"/.exec(svg)?.[1] ?? '').split(' ').map(Number);
  return width > PANORAMA * height ? svgUrl(svg) : undefined;
}

/** As if the round were won now. It is a component of its own because the view changes ten times a second. */
function Performance({ shown }: { readonly shown: Level }): VNode | null {
  const now = useApp().round.value?.view.value;
  const ended = now?.status === 'playing' ? { ...now, status: 'won' as const } : now;
  const measured = ended && gameOf(shown.game).report(shown, ended).performance;
  if (measured === undefined) return null;
  return (
    <div>
      <small>performance</small>
      <output aria-label="Performance" aria-live="off">
        {measured.toFixed(3)}
      </output>
    </div>
  );
}

/** One of a level's two difficulties, and how far the last change to the same seed's level moved it. */
function Figure({
  label,
  shown,
  value,
}: {
  readonly label: string;
  readonly shown: Level;
  readonly value: number;
}): VNode {
  const seen = useRef({ shown, value, move: 0 });
  const before = seen.current;
  if (before.shown !== shown)
    seen.current = { shown, value, move: before.shown.seed === shown.seed ? value - before.value : 0 };
  const { move } = seen.current;
  return (
    <div>
      <small>
        {label.toLowerCase()} {Math.abs(move) >= 0.0005 && `${move > 0 ? '+' : '−'}${Math.abs(move).toFixed(3)}`}
      </small>
      <output aria-label={label}>{value.toFixed(3)}</output>
    </div>
  );
}

/** The difficulty as measured by play, in a game that has one. While it is shown, the stage marks the hard spots. */
function Measured({ shown }: { readonly shown: Level }): VNode | null {
  const { debug } = useApp();
  const measured = useMemo(() => gameOf(shown.game).design.measureByPlay?.(shown), [shown]);
  const isMarked = debug.hardSpots.value;
  useLayoutEffect(() => {
    debug.marks.value = (isMarked && measured?.hardSpots) || [];
    return () => {
      debug.marks.value = [];
    };
  }, [measured, isMarked]);
  return measured ? <Figure label="By play" shown={shown} value={measured.difficulty} /> : null;
}

/** For a game that has several. It remakes the level on the stage, and is the world that Explore and Auto-tune measure. */
export function WorldChoice(): VNode | null {
  const designer = useDesigner();
  const { worlds = [] } = gameOf(designer.game.value);
  if (worlds.length < 2) return null;
  return (
    <Choice
      label="World"
      value={designer.world.value ?? ''}
      options={worlds}
      set={(world) => designer.chooseWorld(world)}
    />
  );
}

/** The level on the stage, at a glance. It stays in sight whichever tab is open. */
export function Readout(): VNode {
  const designer = useDesigner();
  const { level, game, recipe } = designer;
  const panorama = useComputed(() => panoramaOf(level.value));
  const shown = level.value;
  if (!shown) {
    return (
      <div class="overlay-readout overlay-row">
        <Choice
          label="Game"
          value={game.value}
          options={GAME_IDS}
          nameOf={nameOf}
          set={(id) => {
            game.value = parseGameId(id);
          }}
        />
        <p>No round is on the stage. Changes hold for the next one.</p>
      </div>
    );
  }
  const remake = (changes: RecipeChanges): Promise<void> => designer.remake(changes);
  return (
    <div class="overlay-readout">
      <fieldset class="overlay-row" aria-label="This level" disabled={!recipe.value}>
        <div class="overlay-grow">
          <small>seed</small>
          <Entry label="Seed" value={shown.seed} commit={(text) => remake({ seed: check(SEED, text, 'the seed') })} />
        </div>
        <div>
          <small>asked</small>
          <Entry
            numeric
            label="Difficulty asked for"
            value={String(shown.difficulty)}
            commit={(text) => remake({ difficulty: check(DIFFICULTY, enteredNumber(text), 'the difficulty') })}
          />
        </div>
        <Action icon="again" label="Regenerate" run={() => remake({})} />
        <Action icon="shuffle" label="New seed" run={() => remake({ seed: freshSeed() })} />
        <Figure label="Rating" shown={shown} value={shown.rating} />
        <Measured shown={shown} />
        <Performance shown={shown} />
      </fieldset>
      {!recipe.value && <p>This level brought its own rules. A change of tuning holds only for new levels.</p>}
      {panorama.value && <img src={panorama.value} alt="The whole level" />}
    </div>
  );
}
