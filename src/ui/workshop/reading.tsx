import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { spell } from '../../core/maze/reading/maze-file.ts';
import { type End, mazeIn, notationOf, type OpenedFile } from './opened-file.ts';
import { orNotice } from './problems.ts';
import { useWorkshop } from './workshop-state.ts';

function MoveButton({ end }: { readonly end: End }): VNode {
  const { movingEnd, tracer } = useWorkshop();
  const isMoving = movingEnd.value === end;
  const toggle = (): void => {
    tracer.stop();
    movingEnd.value = isMoving ? undefined : end;
  };
  return (
    <button type="button" aria-pressed={isMoving} onClick={toggle}>
      Move the {end}
    </button>
  );
}

/** What was made of a file, what it left unsaid, and the ways to put that right. */
export function Reading({ file }: { readonly file: OpenedFile }): VNode {
  const { notices } = useApp();
  const { name, contents, mazes, index } = file;
  const workshop = useWorkshop();
  const maze = mazeIn(file);
  const showMazeNumber = (number: number): void => workshop.show({ ...file, index: number });
  const drawn = 'grid' in maze ? maze : undefined;
  const ends = drawn && [drawn.start, workshop.shown.value.board.goal].map((cell) => spell(drawn.grid.pointOf(cell)));
  const attempt = (work: () => void) => () => orNotice(notices, work, name);
  const swap = (): void => workshop.open({ name, contents, index, options: { wall: drawn?.oppositeWall } });
  return (
    <section class="sheet workshop-reading" aria-label="How it was read">
      <h2>How it was read</h2>
      <p>
        As {notationOf(maze)}
        {drawn?.isTileMap && ', with a cell for each tile'}
        {ends && `, from ${ends[0]} to ${ends[1]}`}.
      </p>
      {drawn && drawn.assumed.length > 0 && (
        <ul aria-label="Assumed">
          {drawn.assumed.map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ul>
      )}
      <div class="buttons workshop-even">
        <MoveButton end="start" />
        <MoveButton end="goal" />
        {drawn?.oppositeWall && (
          <button type="button" onClick={attempt(swap)}>
            Swap wall and floor
          </button>
        )}
      </div>
      {mazes.length > 1 && (
        <div class="workshop-pager">
          <button
            type="button"
            aria-label="Previous maze"
            onClick={attempt(() => showMazeNumber((index || mazes.length) - 1))}
          >
            ‹
          </button>
          Maze {index + 1} of {mazes.length}
          <button
            type="button"
            aria-label="Next maze"
            onClick={attempt(() => showMazeNumber((index + 1) % mazes.length))}
          >
            ›
          </button>
        </div>
      )}
    </section>
  );
}
