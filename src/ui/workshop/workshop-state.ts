import { batch, effect, signal } from '@preact/signals';
import type { App } from '../../app/app.ts';
import { oncePerApp, useApp } from '../../app/context.ts';
import { InputError } from '../../core/errors.ts';
import { AmbiguousMaze } from '../../core/maze/reading/maze-file.ts';
import { Carving } from './carving.ts';
import { type Book, keepWork } from './kept-work.ts';
import { type End, type OpenedFile, openFile, type Source, showFile, withEnd } from './opened-file.ts';
import { isLarge, makeMaze, type Recipe } from './recipe.ts';
import type { ShownMaze } from './shown-maze.ts';
import { Tracer } from './tracer.ts';

/** Long enough for the page to show that it is busy, and for a slider to pass a notch. */
const BEFORE_SLOW_WORK_MS = 150;

/** All that the Workshop holds, while it is closed too. */
export class WorkshopState {
  readonly recipe;
  readonly book;
  /** The text in the box for a typed maze, while that is open. */
  readonly typed;
  /** The one maze that the Workshop is about. Bad input leaves it as it is. */
  readonly shown;
  /** The last maze that was brought. It waits here while the recipe's is shown. */
  readonly brought = signal<OpenedFile | undefined>(undefined);
  /** Why the recipe as it stands makes no maze. */
  readonly recipeProblem = signal<string | undefined>(undefined);
  /** A file that waits for the player to choose between its readings. */
  readonly undecided = signal<{ readonly source: Source; readonly error: AmbiguousMaze } | undefined>(undefined);
  /** The end that the next tap or arrow key moves. */
  readonly movingEnd = signal<End | undefined>(undefined);
  readonly showsSolution = signal(false);
  /** What the player is waiting for. */
  readonly busyWith = signal<string | undefined>(undefined);
  readonly carving: Carving;
  readonly tracer: Tracer;

  private slowWork?: ReturnType<typeof setTimeout>;

  constructor({ ports, notices }: Pick<App, 'ports' | 'notices'>) {
    const { work, keep } = keepWork({ ...ports.storageHost, notify: (message) => notices.add(message) });
    this.recipe = signal<Recipe>(work.recipe);
    this.book = signal<Book>(work.book);
    this.typed = signal(work.typed);
    this.shown = signal<ShownMaze>(this.mazeOfRecipe() ?? makeMaze({ ...work.recipe, mask: undefined }));
    this.carving = new Carving(this.shown);
    this.tracer = new Tracer(this);
    try {
      this.brought.value = work.brought && openFile(work.brought);
      if (work.showsBrought) this.show(this.brought.value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notices.add(`${work.brought?.name} can no longer be read: ${error.message}.`);
    }
    effect(() => {
      const [recipe, book, typed, brought] = [this.recipe.value, this.book.value, this.typed.value, this.brought.value];
      keep({ recipe, book, typed, brought, showsBrought: this.opened !== undefined });
    });
  }

  /** Where the shown maze came from, unless from the recipe. */
  get opened(): OpenedFile | undefined {
    return this.shown.value.carving ? undefined : this.brought.value;
  }

  /** Says what is going on before work that stops the page. Of several asked for at once, only the last is done. */
  slowly(label: string, work: () => void): void {
    clearTimeout(this.slowWork);
    this.busyWith.value = label;
    this.slowWork = setTimeout(() => {
      this.busyWith.value = undefined;
      work();
    }, BEFORE_SLOW_WORK_MS);
  }

  changeRecipe(change: Partial<Recipe>, then?: () => void): void {
    this.recipe.value = { ...this.recipe.value, ...change };
    const make = (): void => {
      this.put(this.mazeOfRecipe() ?? this.shown.value);
      then?.();
    };
    if (isLarge(this.recipe.value)) this.slowly('Making the maze…', make);
    else make();
  }

  /** Shows a file's maze, or asks which of two it is. An `InputError` says why it has none. */
  open(source: Source): void {
    try {
      this.show(openFile(source));
    } catch (error) {
      if (!(error instanceof AmbiguousMaze)) throw error;
      this.undecided.value = { source, error };
      this.movingEnd.value = undefined;
    }
  }

  show(file: OpenedFile | undefined): void {
    if (!file) return;
    batch(() => {
      this.put(showFile(file));
      this.brought.value = file;
    });
  }

  /** Says whether the cell could take the end that is being moved. */
  moveEnd(end: End, cell: number): boolean {
    const file = this.opened && withEnd(this.opened, end, cell);
    batch(() => {
      this.show(file);
      this.movingEnd.value = end;
    });
    return file !== undefined;
  }

  private put(maze: ShownMaze): void {
    clearTimeout(this.slowWork);
    batch(() => {
      this.shown.value = maze;
      this.busyWith.value = this.undecided.value = this.movingEnd.value = undefined;
    });
  }

  private mazeOfRecipe(): ShownMaze | undefined {
    try {
      const maze = makeMaze(this.recipe.value);
      this.recipeProblem.value = undefined;
      return maze;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.recipeProblem.value = error.message;
      return undefined;
    }
  }
}

const stateOf = oncePerApp((app) => new WorkshopState(app));
export const useWorkshop = (): WorkshopState => stateOf(useApp());
