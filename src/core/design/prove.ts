import { isRecord } from '../check.ts';
import { InputError, quote } from '../errors.ts';
import { parseJson } from '../formats/decode.ts';
import { type Files, isXml } from '../formats/documents.ts';
import type { LayeredMap } from '../formats/layered-map.ts';
import { isTiledMap, openTiledMap } from '../formats/tiled/open.ts';
import { readSheet } from '../formats/tiled/read.ts';
import { parseTiledXml } from '../formats/tiled/xml.ts';
import type { Proof } from '../games/design.ts';
import type { Level } from '../games/level.ts';
import { parseLevel } from '../games/levels.ts';
import { GAME_IDS, type GameId, gameOf } from '../games/registry.ts';
import type { Tuning } from '../tuning/tuning.ts';
import { listed } from '../wording.ts';

/** A proof, with sentences on what in the file was left out or taken in a certain way. */
export type FileProof = Proof<Level> & { readonly notes: readonly string[] };

const IMPORTS = GAME_IDS.flatMap((id) => {
  const { tiled } = gameOf(id).design;
  return tiled ? { id, ...tiled } : [];
});

function importOf(map: LayeredMap): (typeof IMPORTS)[number] {
  const { game } = map.properties;
  const found = IMPORTS.find(({ id, recognises }) =>
    game === undefined ? recognises(map.properties, map.tilesets) : id === game,
  );
  if (found) return found;
  const games = listed(
    IMPORTS.map(({ id }) => id),
    'or',
  );
  const is = game === undefined ? 'the map has none' : `is ${quote(game)}`;
  throw new InputError(`the map's custom property game must be ${games}, but ${is}`);
}

function proveMap(map: LayeredMap, tuningFor: (game: GameId) => Tuning): FileProof {
  const { id, tileset, classes, read } = importOf(map);
  const { sheet, notes } = readSheet(map, tileset, classes);
  const proof = read(sheet, tuningFor(id)[id]);
  if ('level' in proof) return { level: proof.level, notes: [...notes, ...(proof.notes ?? [])] };
  const { noRoute, corner } = proof;
  const [x, y] = (['x', 'y'] as const).map((axis) => sheet.origin[axis] + corner[axis] + noRoute.at[axis]);
  return { noRoute: { ...noRoute, place: `tile ${x},${y}` }, notes };
}

/** Proves and rates the level in a Tiled map or a level file. The tuning gives the rules that a map leaves out. */
export function proveFile(text: string, tuningFor: (game: GameId) => Tuning, files: Files = {}): FileProof {
  const given = isXml(text) ? parseTiledXml(text) : parseJson(text);
  if (isTiledMap(given)) return proveMap(openTiledMap(given, files), tuningFor);
  if (!isRecord(given) || !('game' in given)) throw new InputError('this is neither a Tiled map nor a level');
  const level = parseLevel({ ...given, solution: '', rating: 0 });
  return { notes: [], ...gameOf(level.game).design.prove(level, tuningFor(level.game)[level.game]) };
}
