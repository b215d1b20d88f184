import { strToU8, zipSync } from 'fflate';
import type { Exporters, ExportOptions, TiledExport } from './exporters.ts';
import { withImageInside } from './tiled/write.ts';

/** Each format that a level or a maze can be written in, with the extension of its files. */
export const EXTENSIONS = { json: 'json', text: 'txt', svg: 'svg', tiled: 'tmj' } as const;

export type Format = keyof typeof EXTENSIONS;

export const FORMATS = Object.keys(EXTENSIONS) as Format[];

/** The subject as one text that needs no other file. */
export function exportAs<Subject>(
  format: Format,
  subject: Subject,
  exporters: Exporters<Subject>,
  options: ExportOptions,
): string {
  if (format === 'json') return JSON.stringify(subject);
  if (format === 'tiled') return JSON.stringify(withImageInside(exporters.tiled(subject)));
  return exporters[format](subject, options);
}

/** The editor wants the tileset's picture beside the map, and a browser may refuse a second download. */
export function zipOfMap(name: string, { map, image }: TiledExport): Uint8Array {
  return zipSync({ [`${name}.tmj`]: strToU8(JSON.stringify(map)), [image.name]: image.png });
}
