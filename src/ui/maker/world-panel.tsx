import type { VNode } from 'preact';
import { placeOf } from '../../app/places.ts';
import { ABILITY_NAMES, type AbilityName } from '../../core/games/platformer/abilities/names.ts';
import { withAbilities } from '../../core/games/platformer/maker/abilities.ts';
import { boundsOf } from '../../core/games/platformer/maker/draft.ts';
import { EDGES } from '../../core/games/platformer/maker/resize.ts';
import { WORLD_NAMES, type WorldName } from '../../core/games/platformer/stored/level.ts';
import { artUrl } from '../../scenes/art.ts';
import { Panel } from '../panel.tsx';
import { TitleField } from './bar.tsx';
import { resize } from './commands.ts';
import { useDesk } from './desk.ts';
import { IconButton } from './icons.tsx';
import { nameOf } from './items.ts';

export function WorldChoice({ world, onChoose }: { world: WorldName; onChoose(world: WorldName): void }): VNode {
  return (
    <fieldset class="maker-worlds" aria-label="World">
      {WORLD_NAMES.map((name) => (
        <button
          type="button"
          key={name}
          class="maker-item"
          aria-pressed={name === world}
          onClick={() => onChoose(name)}
        >
          <img src={artUrl(`journey/${name}`)} alt="" />
          {placeOf({ game: 'platformer', world: name })?.name.replace('The ', '')}
        </button>
      ))}
    </fieldset>
  );
}

function Abilities(): VNode {
  const { maker } = useDesk();
  const had = maker.level.value.abilities ?? [];
  function toggle(name: AbilityName): void {
    maker.change(
      withAbilities(maker.level.peek(), had.includes(name) ? had.filter((each) => each !== name) : [...had, name]),
    );
  }
  return (
    <fieldset class="maker-abilities">
      <legend>The hero’s abilities</legend>
      {ABILITY_NAMES.map((name) => (
        <label key={name}>
          <input type="checkbox" checked={had.includes(name)} onChange={() => toggle(name)} />
          <img src={artUrl(`platformer/abilities/${name}`)} width="30" alt="" />
          {nameOf(name)}
        </label>
      ))}
    </fieldset>
  );
}

/** All that is chosen for the level as a whole. */
export function WorldPanel(): VNode {
  const desk = useDesk();
  const { maker } = desk;
  const level = maker.level.value;
  const { width, height } = boundsOf(level);
  return (
    <Panel title="World, hero and size" class="maker-panel">
      <TitleField />
      <WorldChoice world={level.world} onChoose={(world) => maker.change({ ...level, world })} />
      <Abilities />
      <fieldset class="maker-edges">
        <legend>
          {width} × {height} tiles
        </legend>
        {EDGES.map((edge) => (
          <span key={edge}>
            <IconButton isBare icon="minus" label={`Cut at the ${edge}`} onClick={() => resize(desk, edge, -1)} />
            {edge}
            <IconButton isBare icon="plus" label={`Grow at the ${edge}`} onClick={() => resize(desk, edge, 1)} />
          </span>
        ))}
      </fieldset>
      <div class="buttons">
        <button type="button" class="primary" data-back onClick={() => (desk.panel.value = undefined)}>
          Done
        </button>
      </div>
    </Panel>
  );
}
