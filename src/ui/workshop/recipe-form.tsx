import type { VNode } from 'preact';
import { freshSeed } from '../../app/level-supply.ts';
import type { Algorithm } from '../../core/maze/algorithms.ts';
import { SHARE, ShapeButtons, Slider, TextField } from './fields.tsx';
import { MaskForm } from './mask-form.tsx';
import { sentenceOf } from './problems.ts';
import { algorithmOf, algorithmsOf, maskOf, RINGS, SIDE } from './recipe.ts';
import { useWorkshop, type WorkshopState } from './workshop-state.ts';

const LONGEST_SEED = 60;

/** What to look out for while each algorithm works. */
const ALGORITHM_NOTES: Readonly<Record<Algorithm, string>> = {
  'depth-first': 'Digs on until it is stuck, then backs up. Long, winding passages.',
  'hunt-and-kill': 'Digs until it is stuck, then hunts row by row for a fresh start.',
  'growing-tree': 'Digs from its newest cell or from any other, as the mix decides.',
  prim: 'Spreads from one cell like frost, and leaves many short dead ends.',
  kruskal: 'Opens walls all over at once, but never one that would make a loop.',
  wilson: 'Adds random walks without their loops. Every maze is equally likely.',
  'aldous-broder': 'Wanders until it has been everywhere. Every maze is equally likely.',
  eller: 'Finishes one row at a time, and remembers only the last.',
  sidewinder: 'Cuts each row into runs, and gives every run one way north.',
  'binary-tree': 'Opens each cell north or east, which gives it a diagonal grain.',
  division: 'Splits a room with a wall that has one door, again and again.',
  'wall-extending': 'Grows walls in an empty room until each meets an older one.',
  'pole-toppling': 'Stands a pole on every corner, and topples each into a wall.',
  hierarchical: 'Digs many small mazes, then joins them up by a large one.',
};

type Amount = 'width' | 'height' | 'rings' | 'braid' | 'mix';

function bound(workshop: WorkshopState, field: Amount): { value: number; onChange(value: number): void } {
  return { value: workshop.recipe.value[field], onChange: (value) => workshop.changeRecipe({ [field]: value }) };
}

function Size(): VNode {
  const workshop = useWorkshop();
  const recipe = workshop.recipe.value;
  const mask = maskOf(recipe);
  if (recipe.shape === 'circle') return <Slider label="Rings" {...RINGS} {...bound(workshop, 'rings')} />;
  if (mask) {
    const { maze } = workshop.shown.value;
    const width = mask.width ?? (!workshop.opened && 'width' in maze ? maze.width : recipe.width);
    return (
      <Slider
        label="Width"
        {...SIDE}
        value={width}
        onChange={(cells) => workshop.changeRecipe({ mask: { ...mask, width: cells } })}
      />
    );
  }
  return (
    <>
      <Slider label="Width" {...SIDE} {...bound(workshop, 'width')} />
      <Slider label="Height" {...SIDE} {...bound(workshop, 'height')} />
    </>
  );
}

/** The slider's first notch leaves the difficulty to chance. */
function Difficulty(): VNode {
  const workshop = useWorkshop();
  const recipe = workshop.recipe.value;
  const any = -SHARE.step;
  return (
    <Slider
      label="Difficulty"
      {...SHARE}
      min={any}
      value={recipe.difficulty ?? any}
      show={(value) => (value < 0 ? 'any' : SHARE.show(value))}
      onChange={(value) => workshop.changeRecipe({ difficulty: value < 0 ? undefined : value })}
    />
  );
}

export function RecipeForm(): VNode {
  const workshop = useWorkshop();
  const recipe = workshop.recipe.value;
  const problem = workshop.recipeProblem.value;
  const { shape, seed } = recipe;
  const algorithm = algorithmOf(recipe);
  return (
    <section class="sheet workshop-recipe" aria-label="Make a maze">
      <h2>Make a maze</h2>
      <ShapeButtons label="Shape" chosen={[shape]} onPress={(pressed) => workshop.changeRecipe({ shape: pressed })} />
      {shape !== 'circle' && <MaskForm />}
      {problem && (
        <pre class="workshop-problem" role="alert">
          {sentenceOf(problem)}
        </pre>
      )}
      <Size />
      <Difficulty />
      <Slider label="Braid" {...SHARE} {...bound(workshop, 'braid')} />
      <label class="workshop-field">
        <span>Algorithm</span>
        <select
          value={algorithm}
          onChange={({ currentTarget }) => workshop.changeRecipe({ algorithm: currentTarget.value as Algorithm })}
        >
          {algorithmsOf(recipe).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <p class="note">{ALGORITHM_NOTES[algorithm]}</p>
      {algorithm === 'growing-tree' && <Slider label="Mix" {...SHARE} {...bound(workshop, 'mix')} />}
      <div class="workshop-seed">
        <TextField
          label="Seed"
          value={seed}
          longest={LONGEST_SEED}
          onChange={(text) => workshop.changeRecipe({ seed: text })}
        />
        <button type="button" onClick={() => workshop.changeRecipe({ seed: freshSeed() })}>
          New
        </button>
      </div>
    </section>
  );
}
