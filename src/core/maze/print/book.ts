import { boardOf } from '../board.ts';
import { generateMaze } from '../generate.ts';
import { type BookPuzzle, printCover, printPuzzle, printSolutions, SOLUTIONS_PER_PAGE } from './book-pages.ts';
import { BOOK_DEFAULTS, type BookOptions, planBook } from './book-plan.ts';
import { printable } from './font.ts';
import { Printer } from './printer.ts';

/** A PDF with a title page, a page for each maze, and the solutions at the back. `onMaze` is awaited after each. */
export async function makeBook(options: BookOptions, onMaze?: () => unknown): Promise<Uint8Array> {
  const plan = planBook(options);
  const title = printable(plan.title, 'title') || BOOK_DEFAULTS.title;
  printable(plan.seed, 'seed');
  const printer = new Printer(plan.paper, title);
  printCover(printer, { ...plan, title });

  const firstSolutionPage = plan.entries.length + 2;
  const puzzles: BookPuzzle[] = [];
  for (const [index, entry] of plan.entries.entries()) {
    const solutionPage = firstSolutionPage + Math.floor(index / SOLUTIONS_PER_PAGE);
    puzzles.push({ entry, board: boardOf(generateMaze(entry)), number: index + 1, page: index + 2, solutionPage });
    printPuzzle(printer, puzzles[index]);
    await onMaze?.();
  }
  for (let first = 0; first < puzzles.length; first += SOLUTIONS_PER_PAGE) {
    printSolutions(printer, puzzles.slice(first, first + SOLUTIONS_PER_PAGE));
  }
  return printer.finish();
}
