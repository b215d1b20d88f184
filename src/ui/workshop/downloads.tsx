import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { zipOfMap } from '../../core/formats/export.ts';
import { mazeToSvg, mazeToText, plainMazeExporters } from '../../core/maze/drawing/export.ts';
import type { Paper } from '../../core/maze/print/papers.ts';
import { outlineOfMaze } from '../../core/maze/shaped-maze.ts';
import { download } from '../../storage/files.ts';
import { fetched, orNotice } from './problems.ts';
import type { ShownMaze } from './shown-maze.ts';
import { useWorkshop } from './workshop-state.ts';

interface Download {
  readonly needsSquares?: boolean;
  save(maze: ShownMaze, options: { readonly solution: boolean; readonly paper: Paper }): unknown;
}

const DOWNLOADS: Readonly<Record<string, Download>> = {
  SVG: {
    save: ({ name, maze, title }, { solution }) =>
      download(`${name}.svg`, `${mazeToSvg(maze, { title, solution })}\n`, 'image/svg+xml'),
  },
  PNG: {
    async save({ name, maze }, { solution }) {
      const { mazeToPng } = await fetched(import('../../core/maze/drawing/png.ts'));
      download(`${name}.png`, mazeToPng(maze, { solution }), 'image/png');
    },
  },
  PDF: {
    async save({ name, maze, title, carving }, options) {
      const { mazesToPdf } = await fetched(import('../../core/maze/print/pdf.ts'));
      // A file's name is no caption, and may be in an alphabet that the font lacks.
      const pdf = await mazesToPdf([{ maze, title: carving ? title : '' }], options);
      download(`${name}.pdf`, pdf, 'application/pdf');
    },
  },
  JSON: { save: ({ name, maze }) => download(`${name}.json`, `${JSON.stringify(maze)}\n`) },
  Text: {
    needsSquares: true,
    save: ({ name, maze }, { solution }) =>
      download(`${name}.txt`, `${mazeToText(maze, { solution })}\n`, 'text/plain'),
  },
  Tiled: {
    needsSquares: true,
    save: ({ name, maze, title }) =>
      download(`${name}.zip`, zipOfMap(name, plainMazeExporters(() => title).tiled(maze)), 'application/zip'),
  },
};

export function Downloads(): VNode {
  const { notices } = useApp();
  const { shown, showsSolution, book } = useWorkshop();
  const hasSquares = outlineOfMaze(shown.value.maze).shape === 'square';
  return (
    <>
      <h2>Download</h2>
      <div class="workshop-downloads">
        {Object.entries(DOWNLOADS).map(([label, { needsSquares, save }]) => (
          <button
            type="button"
            key={label}
            aria-label={`Download ${label}`}
            disabled={needsSquares && !hasSquares}
            title={needsSquares && !hasSquares ? 'Only for square cells' : undefined}
            onClick={() =>
              orNotice(notices, () => save(shown.value, { solution: showsSolution.value, paper: book.value.paper }))
            }
          >
            {label}
          </button>
        ))}
      </div>
    </>
  );
}
