import { isRecord } from '../check.ts';
import { InputError, quote } from '../errors.ts';
import { type Files, isXml } from '../formats/documents.ts';
import { readJsonEntries } from '../formats/json-lines.ts';
import type { LayeredMap } from '../formats/layered-map.ts';
import { isTiledMap, openTiledMap } from '../formats/tiled/open.ts';
import { readSheet } from '../formats/tiled/read.ts';
import { parseTiledXml } from '../formats/tiled/xml.ts';
import type { Proof } from '../games/design.ts';
import type { Level } from '../games/level.ts';
import { parseLevel } from '../games/levels.ts';
import { GAME_IDS, type GameId, gameOf } from '../games/registry.ts';
import { resolveTuning, type Tuning } from '../tuning/tuning.ts';
import { listed } from '../wording.ts';

/** A proof, with sentences on what in the file was left out or taken in a certain way. */
export type FileProof = Proof<Level> & { readonly notes: readonly string[] };

type TuningFor = (game: GameId) => Tuning;
type FieldsFor = (game: GameId) => readonly string[];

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

type Rules = Readonly<Record<string, unknown>>;

/** A file's own rules stand, but for those `imposed`. A note names each change of the tuning that they overrule. */
function settleRules<Own extends Rules>(
  own: Own,
  game: GameId,
  tuning: Tuning,
  imposed: readonly string[],
): [Own, string[]] {
  const [asked, usual]: Rules[] = [tuning[game], resolveTuning()[game]];
  const rivals = Object.keys(asked).filter((field) => field in own && own[field] !== asked[field]);
  const overruled = rivals.filter((field) => !imposed.includes(field) && asked[field] !== usual[field]);
  const taken = rivals.filter((field) => imposed.includes(field)).map((field) => [field, asked[field]]);
  const kept = listed(overruled.map((field) => `${field} ${own[field]}`));
  return [
    { ...own, ...Object.fromEntries(taken) },
    kept ? [`The file’s own rules stand, and not the tuning’s: ${kept}.`] : [],
  ];
}

function proveMap(map: LayeredMap, tuningFor: TuningFor, imposedOn: FieldsFor): FileProof {
  const { id, tileset, classes, read } = importOf(map);
  const tuning = tuningFor(id);
  const [properties, onRules] = settleRules(map.properties, id, tuning, imposedOn(id));
  const { sheet, notes: onSheet } = readSheet({ ...map, properties }, tileset, classes);
  const notes = [...onRules, ...onSheet];
  const proof = read(sheet, tuning[id]);
  if ('level' in proof) return { level: proof.level, notes: [...notes, ...(proof.notes ?? [])] };
  const { noRoute, corner } = proof;
  const [x, y] = (['x', 'y'] as const).map((axis) => sheet.origin[axis] + corner[axis] + noRoute.at[axis]);
  return { noRoute: { ...noRoute, place: `tile ${x},${y}` }, notes };
}

function proveLevel(given: unknown, tuningFor: TuningFor, imposedOn: FieldsFor): FileProof {
  if (!isRecord(given) || !('game' in given)) throw new InputError('this is neither a Tiled map nor a level');
  const stored: Level<GameId> & { rules?: Rules } = parseLevel({ ...given, solution: '', rating: 0 });
  const { game } = stored;
  const tuning = tuningFor(game);
  const [rules, notes] = settleRules(stored.rules ?? {}, game, tuning, imposedOn(game));
  const proof: Proof<Level> & Partial<FileProof> = gameOf(game).design.prove(
    parseLevel({ ...stored, rules }),
    tuning[game],
  );
  return { ...proof, notes: [...notes, ...(proof.notes ?? [])] };
}

/**
 * For each Tiled map or level in a file, a function that proves and rates it. The tuning gives the rules that a map
 * leaves out, and those that are imposed.
 */
export function proofsIn(
  text: string,
  tuningFor: TuningFor,
  imposedOn: FieldsFor = () => [],
  files: Files = {},
): (() => FileProof)[] {
  const entries = isXml(text) ? [parseTiledXml(text)] : readJsonEntries(text, (given) => given);
  return entries.map(
    (given) => () =>
      isTiledMap(given)
        ? proveMap(openTiledMap(given, files), tuningFor, imposedOn)
        : proveLevel(given, tuningFor, imposedOn),
  );
}

/** The proof of the first map or level in a file. */
export function proveFile(text: string, tuningFor: TuningFor, files: Files = {}): FileProof {
  const proofs = proofsIn(text, tuningFor, () => [], files);
  const proof = proofs[0]();
  if (proofs.length === 1) return proof;
  return { ...proof, notes: [`This is the first of the file’s ${proofs.length} levels.`, ...proof.notes] };
}
