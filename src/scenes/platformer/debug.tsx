import './debug/debug.css';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { areaDifficulty, type Formula, levelDifficulty, performanceOf } from '../../core/games/platformer/formulas.ts';
import { PRODUCTIONS } from '../../core/games/platformer/grammar/productions.ts';
import { graphsOf } from '../../core/games/platformer/grammar/rewrite.ts';
import { measure } from '../../core/games/platformer/measure/measure.ts';
import { areasOf } from '../../core/games/platformer/rating.ts';
import { toFormat3 } from '../../core/games/platformer/stored/convert.ts';
import { type AnyPlatformerLevel, hasOrigin, type PlatformerLevel } from '../../core/games/platformer/stored/level.ts';
import type { PlatformerTuning } from '../../core/games/platformer/tuning.ts';
import type { PlatformerView } from '../../core/games/platformer/view.ts';
import { roundTo } from '../../core/numbers.ts';
import type { DebugProps } from '../presentation.ts';
import { ByPlay } from './debug/by-play.tsx';
import { GraphMap } from './debug/graph-map.tsx';
import { AreaMap, LevelMap } from './debug/level-maps.tsx';

interface WorkingProps {
  readonly title: string;
  readonly symbol: string;
  readonly inSymbols: string;
  readonly formula: Formula;
}

/** A formula as the paper writes it, then with its numbers, and then worked out. */
function Working({ title, symbol, inSymbols, formula: { terms, value } }: WorkingProps): VNode {
  const filledIn = terms.map(({ weight, above, below }) =>
    below > 0 ? `${roundTo(weight, 2)} · ${roundTo(above, 2)}/${roundTo(below, 2)}` : '0',
  );
  return (
    <section class="working" data-symbol={symbol}>
      <h3>{title}</h3>
      <p>
        <var>{symbol}</var> = {inSymbols}
      </p>
      <p>= {filledIn.join(' + ')}</p>
      <p>
        = {terms.map((term) => term.value.toFixed(3)).join(' + ')} = <b>{value.toFixed(3)}</b>
      </p>
    </section>
  );
}

/** The maps of a long level scroll together, rather than shrink below this. */
const PIXELS_PER_AREA = 21;
/** A level is long if it is this many times as wide as it is high. Any other is shown whole. */
const LONG_SHAPE = 3;

type Props<Level extends AnyPlatformerLevel> = DebugProps<Level, PlatformerView, PlatformerTuning>;

/** The paper's three maps. */
function OriginMaps({ level, view, tuning }: Props<PlatformerLevel>): VNode {
  const { areas, derivation } = level;
  const graphs = useMemo(() => graphsOf(derivation), [derivation]);
  const [lit, light] = useState<number | undefined>(undefined);
  // Counted from the end, so that a new level opens at its finished graph unless the slider was moved.
  const [stepsBack, setStepsBack] = useState(0);
  const step = Math.max(0, derivation.length - 1 - stepsBack);
  const shown = derivation.at(step);
  const caption = shown
    ? `Step ${step + 1} of ${derivation.length}: ${PRODUCTIONS[shown.production].rule}`
    : 'Its areas were edited, so it has no derivation. The arcs are those of the proven route.';
  const graph = useMemo(
    () => graphs[step] ?? { nodes: areas.map(({ id, role }) => ({ id, label: role })), arcs: level.arcs },
    [level, step],
  );
  const area = areas[lit ?? view.player.area] ?? areas[view.player.area];
  const pointing = { lit, light };
  const levelMap = <LevelMap level={level} hero={view.player} {...pointing} />;
  const isLong = level.tiles[0].length > LONG_SHAPE * level.tiles.length;

  return (
    <>
      {shown ? (
        <label>
          {caption}
          <input
            type="range"
            aria-label="Derivation step"
            aria-valuetext={caption}
            min={1}
            max={derivation.length}
            value={step + 1}
            onInput={({ currentTarget }) => setStepsBack(derivation.length - currentTarget.valueAsNumber)}
          />
        </label>
      ) : (
        <p>{caption}</p>
      )}
      <div class="maps">
        <div style={{ minWidth: `${areas.length * PIXELS_PER_AREA}px` }}>
          <GraphMap graph={graph} areas={areas} matched={Object.values(shown?.nodes ?? {})} {...pointing} />
          <AreaMap level={level} weights={tuning} {...pointing} />
          {isLong && levelMap}
        </div>
      </div>
      {!isLong && <div class="maps">{levelMap}</div>}
      <Working
        title={`Area ${area.id}: ${area.hazards.map(({ kind }) => kind).join(', ') || 'safe'}`}
        symbol="a"
        inSymbols="W1 · n/m + W2 · Σ points / 4m"
        formula={areaDifficulty(area, tuning)}
      />
    </>
  );
}

export function Debug({ level, view, tuning }: Props<AnyPlatformerLevel>): VNode {
  const areas = useMemo(() => areasOf(level), [level]);
  return (
    <div class="platformer-debug">
      {hasOrigin(level) ? (
        <OriginMaps level={level} view={view} tuning={tuning} />
      ) : (
        <div class="maps">
          <LevelMap level={level} hero={view.player} lit={undefined} light={() => {}} />
        </div>
      )}
      <ByPlay {...measure(toFormat3(level))} />
      <Working
        title="Level difficulty"
        symbol="l"
        inSymbols="V1 · n/m + V2 · Σ a / n"
        formula={levelDifficulty(areas, tuning)}
      />
      <Working
        title={view.status === 'playing' ? 'Performance, were the round won now' : 'Performance'}
        symbol="p"
        inSymbols="X1 / (d + 1) + X2 · eT / max(gT, eT) + X3 · c/3"
        formula={performanceOf(view.status === 'playing' ? { ...view, status: 'won' } : view, level.parSeconds, tuning)}
      />
    </div>
  );
}
