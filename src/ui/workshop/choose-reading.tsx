import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { InputError } from '../../core/errors.ts';
import type { AmbiguousMaze } from '../../core/maze/reading/maze-file.ts';
import { readMazes } from '../../core/maze/reading/read-mazes.ts';
import { MazeCanvas } from './maze-canvas.tsx';
import type { Source } from './opened-file.ts';
import { orNotice, sentenceOf } from './problems.ts';
import { type Figure, figureOfFile } from './shown-maze.ts';
import { useWorkshop } from './workshop-state.ts';

interface Props {
  readonly source: Source;
  readonly error: AmbiguousMaze;
  readonly takesFocus: boolean;
}

/** A reading may leave a second question open, and then has no picture yet. */
function figureOf({ contents, options }: Source): Figure | undefined {
  try {
    const [maze] = readMazes(contents, options);
    return 'grid' in maze ? figureOfFile(maze) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The two readings of a file, side by side, over the board. */
export function ChooseReading({ source, error, takesFocus }: Props): VNode {
  const { notices } = useApp();
  const workshop = useWorkshop();
  const root = useRef<HTMLDivElement>(null);
  const choices = useMemo(
    () =>
      error.readings.map(({ description, options }) => {
        const chosen = { ...source, options: { ...source.options, ...options } };
        return { description, chosen, figure: figureOf(chosen), key: {} };
      }),
    [error],
  );
  useLayoutEffect(() => {
    if (takesFocus) root.current?.querySelector('button')?.focus({ preventScroll: true });
  }, [error]);

  return (
    <div class="workshop-choice" ref={root}>
      <h2>{choices.length > 1 ? 'Which maze is it?' : 'Is this the maze?'}</h2>
      <p class="note">{`${source.name}: ${error.doubt}.`}</p>
      <div>
        {choices.map(({ description, chosen, figure, key }) => (
          <button type="button" key={key} onClick={() => orNotice(notices, () => workshop.open(chosen), source.name)}>
            <span class="workshop-picture">{figure && <MazeCanvas scene={() => ({ figure, isTinted: true })} />}</span>
            {sentenceOf(description)}
          </button>
        ))}
      </div>
      <button
        type="button"
        onClick={() => {
          workshop.undecided.value = undefined;
        }}
      >
        {choices.length > 1 ? 'Neither' : 'No'}
      </button>
    </div>
  );
}
