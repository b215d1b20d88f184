import { roundTo } from '../numbers.ts';

const GAP_SHARE = 0.02;

/** Several of our own `<svg>` pictures as one, in rows, with as many columns as make it roughly square. */
export function contactSheet(pictures: readonly string[]): string {
  const sizeOf = (name: string): number[] =>
    pictures.map((picture) => Number(new RegExp(` ${name}="([\\d.]+)"`).exec(picture)?.[1]));
  const [widths, heights] = [sizeOf('width'), sizeOf('height')];
  const [widest, tallest] = [Math.max(...widths), Math.max(...heights)];
  const gap = Math.ceil(GAP_SHARE * Math.min(widest, tallest));
  const columns = Math.min(pictures.length, Math.max(1, Math.ceil(Math.sqrt((pictures.length * tallest) / widest))));

  let bottom = 0;
  const placed: string[] = [];
  for (let first = 0; first < pictures.length; first += columns) {
    pictures.slice(first, first + columns).forEach((picture, column) => {
      placed.push(`<g transform="translate(${roundTo(column * (widest + gap), 3)} ${bottom})">${picture}</g>`);
    });
    bottom += Math.ceil(Math.max(...heights.slice(first, first + columns))) + gap;
  }
  const [width, height] = [Math.ceil(columns * (widest + gap)) - gap, bottom - gap];
  const size = `viewBox="0 0 ${width} ${height}" width="${width}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} stroke="none">${placed.join('')}</svg>`;
}
