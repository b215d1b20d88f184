import type { VNode } from 'preact';
import { freshSeed } from '../../app/level-supply.ts';
import { Grid } from '../../core/maze/grid.ts';
import { counted } from '../../core/wording.ts';
import { useWorkshop } from './workshop-state.ts';

function CarvingControls(): VNode {
  const { carving } = useWorkshop();
  const { running, step, stepCount } = carving;
  const toggle = (): void => (running.value ? carving.pauseAt() : carving.run(step.value % stepCount.value, 'slow'));
  return (
    <>
      <button type="button" disabled={stepCount.value === 0} onClick={toggle}>
        {running.value ? 'Pause' : 'Watch'}
      </button>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${step.value} of ${stepCount.value}`}
        max={stepCount.value}
        value={step.value}
        onInput={({ currentTarget }) => carving.pauseAt(currentTarget.valueAsNumber)}
      />
    </>
  );
}

function SolutionSwitch(): VNode {
  const { showsSolution, carving } = useWorkshop();
  function show(shows: boolean): void {
    showsSolution.value = shows;
    if (shows) carving.pauseAt(Infinity);
  }
  return (
    <label>
      <input
        type="checkbox"
        checked={showsSolution.value}
        onChange={({ currentTarget }) => show(currentTarget.checked)}
      />
      Solution
    </label>
  );
}

function Progress({ moves }: { readonly moves: number }): VNode {
  const { shown, tracer } = useWorkshop();
  const { board, rating } = shown.value;
  if (tracer.solved.value) {
    const best = moves === rating.shortest ? 'the shortest way!' : `the shortest way has ${rating.shortest}.`;
    return (
      <>
        <strong>Solved</strong> in {counted(moves, 'move')}: {best}
      </>
    );
  }
  if (moves > 0) return <>{counted(moves, 'move')}</>;
  return (
    <>
      Drag the hero to the star
      <span class="workshop-keys">
        , or use the arrow keys{board.cells instanceof Grid ? '' : ', two at once for a slant'}
      </span>
      .
    </>
  );
}

/** Under the maze: the controls of whatever is being done to it. `refocus` gives the keys back to the maze. */
export function BoardBar({ refocus }: { refocus(): void }): VNode {
  const workshop = useWorkshop();
  const { shown, opened, movingEnd, tracer } = workshop;
  const { trace, solved } = tracer;
  const button = (label: string, act: () => void, kind?: string): VNode => (
    <button
      type="button"
      key={label}
      class={kind}
      onClick={() => {
        act();
        refocus();
      }}
    >
      {label}
    </button>
  );
  const playAnother = (): void => workshop.changeRecipe({ seed: freshSeed() }, () => tracer.start());
  const stopMoving = (): void => {
    movingEnd.value = undefined;
  };

  if (movingEnd.value) {
    return (
      <div class="workshop-bar">
        <p>
          Choose a cell for the {movingEnd.value}
          <span class="workshop-keys">, or move it with the arrow keys</span>.
        </p>
        {button('Done', stopMoving)}
      </div>
    );
  }
  if (trace.value) {
    return (
      <div class={solved.value ? 'workshop-bar solved' : 'workshop-bar'}>
        <p aria-live={solved.value ? 'polite' : 'off'}>
          <Progress moves={trace.value.moves} />
        </p>
        {solved.value && !opened ? button('Next', playAnother, 'primary') : button('Again', () => tracer.start())}
        {button('Done', () => tracer.stop())}
      </div>
    );
  }
  return (
    <div class="workshop-bar">
      {shown.value.carving ? <CarvingControls /> : <p>{shown.value.title}</p>}
      <SolutionSwitch />
    </div>
  );
}
