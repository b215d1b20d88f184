import PDFDocument from 'pdfkit';
import { toBytes } from 'pdfkit/output';
import { type Box, clamp } from '../../numbers.ts';
import { PALETTE } from '../../palette.ts';
import type { Board } from '../board.ts';
import { pathData } from '../drawing/paths.ts';
import { type Layer, pictureOf } from '../drawing/picture.ts';
import { rockPath } from '../drawing/svg.ts';
import { Grid } from '../grid.ts';
import { FONT } from './font.ts';
import { sizeOfPaper } from './papers.ts';

export const GREY = '#66637a';
const MARGIN = 46;
/** The pages are laid out for sizes between these. On other paper, such a page is scaled to fit. */
const PAGE = { leastWidth: 415, leastHeight: 560, mostWidth: 620 };
/** Larger cells look clumsy, however much room there is. */
const LARGEST_CELL = 40;
/** The thinnest and the thickest that each line looks well on paper. */
const LINE_POINTS = { walls: [0.3, 2.6], solution: [1.5, 6], start: [0, Infinity], goal: [0, Infinity] } as const;

interface Lettering {
  readonly size: number;
  readonly colour?: string;
  readonly align?: 'left' | 'center' | 'right';
}

/** A PDF in the making. Lengths are in points, from the top left of the page. */
export class Printer {
  readonly document: PDFKit.PDFDocument;
  /** What the margins leave of a page. */
  readonly area: Box;
  private readonly zoom: number;

  constructor(paper: string, title: string) {
    const { width, height } = sizeOfPaper(paper);
    const zoom = Math.min(width / PAGE.leastWidth, height / PAGE.leastHeight, Math.max(1, width / PAGE.mostWidth));
    this.zoom = zoom;
    this.area = { x: MARGIN, y: MARGIN, width: width / zoom - 2 * MARGIN, height: height / zoom - 2 * MARGIN };
    this.document = new PDFDocument({
      size: [width, height],
      margin: 0,
      autoFirstPage: false,
      font: FONT as never,
      lang: 'en',
      displayTitle: true,
      // biome-ignore lint/style/noRestrictedGlobals: PDFKit needs a date. A fixed one, never written, keeps the bytes the same.
      info: { Title: title, Creator: 'Flowpath', CreationDate: new Date(0) },
    });
    Object.defineProperty(this.document.info, 'CreationDate', { enumerable: false });
  }

  newPage(bookmark?: string): void {
    this.document.addPage();
    if (this.zoom !== 1) this.document.scale(this.zoom);
    if (bookmark) this.document.outline.addItem(bookmark);
  }

  /** Writes in the middle of the box's height, and smaller than asked if the text would not fit. */
  write(text: string, box: Box, { size, colour = PALETTE.ink, align = 'left' }: Lettering): void {
    const { document } = this;
    const options = { width: box.width, align, lineGap: 0.1 * size };
    const longestWord = text.split(' ').reduce((longest, word) => (word.length > longest.length ? word : longest));
    const fits = (fitted: number): boolean => {
      document.fontSize(fitted);
      const breaksAWord = fitted > size / 2 && document.widthOfString(longestWord) > box.width;
      return !breaksAWord && document.heightOfString(text, options) <= box.height;
    };
    for (let fitted = size; !fits(fitted) && fitted > 2; ) fitted *= 0.92;
    const top = box.y + (box.height - document.heightOfString(text, options) + options.lineGap) / 2;
    document.fillColor(colour).text(text, box.x, top, { ...options, height: Infinity });
  }

  /** As large as fits, in the middle of the box. */
  drawMaze(board: Board, box: Box, showsSolution: boolean, colours: Partial<Record<Layer['name'], string>> = {}): void {
    const { document } = this;
    const picture = pictureOf(board, showsSolution);
    const { x, y, width, height } = picture.box;
    const scale = Math.min(box.width / width, box.height / height, LARGEST_CELL);
    document.save().lineCap('round').lineJoin('round');
    document.translate(box.x + box.width / 2, box.y + box.height / 2).scale(scale);
    document.translate(-x - width / 2, -y - height / 2);
    const rock = board.cells instanceof Grid ? rockPath(board.cells) : '';
    if (rock) document.path(rock).fill(PALETTE.ink);
    for (const layer of picture.layers) {
      const path = pathData(layer.trace);
      const [thinnest, thickest] = LINE_POINTS[layer.name];
      if (path === '') continue;
      document.lineWidth(clamp(layer.width * scale, Math.min(thinnest, scale / 2), thickest) / scale);
      document.path(path).stroke(colours[layer.name] ?? layer.colour);
    }
    document.restore();
  }

  finish(): Promise<Uint8Array> {
    const bytes = toBytes(this.document);
    this.document.end();
    return bytes;
  }
}
