import { isRecord } from '../check.ts';
import { InputError, quote } from '../errors.ts';
import { documentsIn } from '../formats/documents.ts';
import type { LayeredMap } from '../formats/layered-map.ts';
import { isTiledMap, openTiledMap } from '../formats/tiled/open.ts';
import { readSheet } from '../formats/tiled/read.ts';
import type { NoRoute, Proof } from '../games/design.ts';
import type { Level } from '../games/level.ts';
import { parseLevel } from '../games/levels.ts';
import { levelsIn, levelsOnMap, type ReadOptions } from '../games/platformer/reading/read-levels.ts';
import { GAME_IDS, type GameId, gameOf } from '../games/registry.ts';
import type { Point } from '../numbers.ts';
import { resolveTuning, type Tuning } from '../tuning/tuning.ts';
import { listed } from '../wording.ts';
import { describeNoRoute } from './wording.ts';

/** A proof, with sentences on what in the file was left out or taken in a certain way. */
export type FileProof = Proof<Level> & {
  readonly notes: readonly string[];
};

/** One level of a file, which is read and proven on demand. */
export interface FileLevel {
  readonly title?: string;
  /** As the file has it. An edited maze is a level only once it is proven. */
  read(): Level;
  prove(): FileProof;
}

export interface FileOptions extends ReadOptions {
  /** Gives the rules that a file leaves out. */
  tuningFor(game: GameId): Tuning;
  /** The fields of the tuning that overrule a file's own. */
  imposedOn?(game: GameId): readonly string[];
}

type Rules = Readonly<Record<string, unknown>>;
type Ruled = Level<GameId> & { readonly rules?: Rules; readonly weights?: Rules; readonly assumed?: readonly string[] };

/** A map that is no other game's is this one's, and so is a text. */
const DRAWN_GAME = 'platformer';

/** A file's own rules stand, but for those imposed. A note names each change of the tuning that they overrule. */
function settleRules<Own extends Rules>(own: Own, game: GameId, options: FileOptions): [Own, string[]] {
  const [asked, usual]: Rules[] = [options.tuningFor(game)[game], resolveTuning()[game]];
  const imposed = options.imposedOn?.(game) ?? [];
  const rivals = Object.keys(asked).filter((field) => field in own && own[field] !== asked[field]);
  const overruled = rivals.filter((field) => !imposed.includes(field) && asked[field] !== usual[field]);
  const taken = rivals.filter((field) => imposed.includes(field)).map((field) => [field, asked[field]]);
  const kept = listed(overruled.map((field) => `${field} ${own[field]}`));
  return [
    { ...own, ...Object.fromEntries(taken) },
    kept ? [`The file’s own rules stand, and not the tuning’s: ${kept}.`] : [],
  ];
}

/** As the editor's status bar shows it. */
function placed(noRoute: NoRoute, corner?: Point): NoRoute {
  return corner ? { ...noRoute, place: `tile ${corner.x + noRoute.at.x},${corner.y + noRoute.at.y}` } : noRoute;
}

function proveLevel(stored: Ruled, options: FileOptions, corner?: Point): FileProof {
  const { game, assumed = [] } = stored;
  const [[rules, onRules], [weights, onWeights]] = [stored.rules, stored.weights].map((own = {}) =>
    settleRules(own, game, options),
  );
  const level = parseLevel({ ...stored, rules, weights });
  const proof = gameOf(game).design.prove(level, options.tuningFor(game)[game]);
  const notes = [...onRules, ...onWeights, ...assumed];
  if ('level' in proof) return { ...proof, notes: [...notes, ...(proof.notes ?? [])] };
  return { noRoute: placed(proof.noRoute, corner), notes };
}

function gameOfMap({ properties }: LayeredMap): GameId {
  const games = GAME_IDS.filter((id) => id === DRAWN_GAME || gameOf(id).design.tiled);
  if (properties.game === undefined)
    return games.find((id) => gameOf(id).design.tiled?.recognises(properties)) ?? DRAWN_GAME;
  if (!GAME_IDS.includes(properties.game as GameId)) return DRAWN_GAME;
  if (games.includes(properties.game as GameId)) return properties.game as GameId;
  throw new InputError(
    `the map's custom property game must be ${listed(games, 'or')}, but is ${quote(properties.game)}`,
  );
}

function levelsInDocument(document: unknown, options: FileOptions): FileLevel[] {
  const map = isTiledMap(document) ? openTiledMap(document, options.files ?? {}) : undefined;
  const stored = !map && isRecord(document) && 'game' in document ? document : undefined;
  const game = map ? gameOfMap(map) : stored ? stored.game : DRAWN_GAME;
  // What was done to a level since it was stored may have left these in any state.
  const fresh = { ...stored, solution: '', rating: 0 };
  if (game === DRAWN_GAME) {
    const tuning = options.tuningFor(game)[game];
    const found = map ? levelsOnMap(map, options, tuning) : levelsIn(document, options, tuning);
    return found.map(({ title, corner, read }) => ({
      title,
      read,
      prove: () => proveLevel(stored ? levelsIn(fresh, options, tuning)[0].read() : read(), options, corner),
    }));
  }
  if (options.hero ?? options.abilities)
    throw new InputError(`a hero and abilities are for the ${DRAWN_GAME}, but this level's game is ${quote(game)}`);
  const prove = (): FileProof => {
    const id = game as GameId;
    const tiled = map && gameOf(id).design.tiled;
    if (!tiled) return proveLevel(parseLevel(fresh), options);
    const [properties, onRules] = settleRules(map.properties, id, options);
    const { sheet, notes } = readSheet({ ...map, properties }, tiled.tileset, tiled.classes);
    const proof = tiled.read(sheet, options.tuningFor(id)[id]);
    if ('level' in proof) return { level: proof.level, notes: [...onRules, ...notes, ...(proof.notes ?? [])] };
    const corner = { x: sheet.origin.x + proof.corner.x, y: sheet.origin.y + proof.corner.y };
    return { noRoute: placed(proof.noRoute, corner), notes: [...onRules, ...notes] };
  };
  const read = (): Level => {
    const proof = map ? prove() : { level: parseLevel(document) };
    if ('level' in proof) return proof.level;
    throw new InputError(describeNoRoute(proof.noRoute));
  };
  return [{ read, prove }];
}

/** The levels of any game in a map, a project, a text or JSON. */
export function levelsInFile(text: string, options: FileOptions): FileLevel[] {
  return documentsIn(text).flatMap((document) => levelsInDocument(document, options));
}

/** The proof of one level, and what each level of its file is called if there are several. */
export type ChosenProof = FileProof & {
  readonly among?: { readonly index: number; readonly titles: readonly string[] };
};

export function proveFile(
  text: string,
  tuningFor: FileOptions['tuningFor'],
  options: ReadOptions = {},
  index = 0,
): ChosenProof {
  const levels = levelsInFile(text, { ...options, tuningFor });
  const titles = levels.map(({ title }, at) => title ?? `Level ${at + 1}`);
  const chosen = Math.min(index, levels.length - 1);
  return { ...levels[chosen].prove(), ...(levels.length > 1 && { among: { index: chosen, titles } }) };
}
