/** A Tiled map, and the tileset picture that it names. */
export interface TiledExport {
  /** The contents of a `.tmj` file. */
  readonly map: Readonly<Record<string, unknown>>;
  readonly image: { readonly name: string; readonly png: Uint8Array };
}

export interface ExportOptions {
  /** Draw the proven route. */
  readonly solution: boolean;
}

export interface TiledOptions {
  /** A tile's side in pixels, for a game that is played on tiles. */
  readonly tile?: number;
}

/** The ways out of a level or a maze, JSON aside. */
export interface Exporters<Subject> {
  text(subject: Subject, options: ExportOptions): string;
  /** A whole `<svg>` element with a `viewBox`. */
  svg(subject: Subject, options: ExportOptions): string;
  tiled(subject: Subject, options?: TiledOptions): TiledExport;
}
