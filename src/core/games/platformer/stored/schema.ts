import * as v from 'valibot';
import { between, customCheck, isRecord, listOf, oneOf, wholeBetween } from '../../../check.ts';
import { CELL } from '../../../schemas.ts';
import { schemaOf } from '../../../tuning/fields.ts';
import { levelEntries } from '../../level.ts';
import { ABILITY_LIST } from '../abilities/names.ts';
import { INPUTS } from '../buttons.ts';
import { PASSAGES } from '../grammar/graph.ts';
import { PRODUCTIONS, type ProductionName } from '../grammar/productions.ts';
import { HERO_SPEC } from '../physics/hero-spec.ts';
import { groundOf } from '../pieces/contact.ts';
import { ACROSS, COLUMN, MOST as MOST_TILES, type PieceSchema, ROW } from '../pieces/fields.ts';
import {
  type Aid,
  type Hazard,
  type LevelPiece,
  PIECE_KINDS,
  type PieceKind,
  pointsOf,
  typeOf,
} from '../pieces/registry.ts';
import { groundOfPiece } from '../simulation/level-index.ts';
import { TILE } from '../tiles.ts';
import { RULE_FIELDS, WEIGHT_FIELDS } from '../tuning.ts';
import {
  type AnyPlatformerLevel,
  type Area,
  COINS_PER_LEVEL,
  type Format3Level,
  hasOrigin,
  type PlatformerLevel,
  piecesOf,
  WORLD_NAMES,
} from './level.ts';

/** Several times what the generator makes under any tuning. */
const MOST = { ...MOST_TILES, areas: 500, hazards: 20, aids: 40, coins: 30, things: 2_000, steps: 2_000, letters: 100 };

const SIGNS = Object.values(TILE);
const NODE = wholeBetween(0, MOST.steps);
const NAME = v.pipe(v.string(), v.maxLength(MOST.letters, `must have at most ${MOST.letters} characters`));

const HEADING = v.picklist([1, -1], 'must be 1 or -1');
const WIDTH = wholeBetween(1, 100);
const BELONGING = { heading: v.optional(HEADING), zone: v.optional(wholeBetween(0, MOST.areas)) };

function pieceOf<Spec>(kinds: readonly PieceKind[], isPlaced = false): v.GenericSchema<unknown, Spec> {
  const types = [...new Set(kinds.map(typeOf))];
  const schemas = types.map(({ schema: { entries } }) =>
    v.object({
      ...entries,
      ...(isPlaced && { ...(!('x' in entries) && { x: COLUMN, y: ROW, width: WIDTH }), ...BELONGING }),
    }),
  );
  return v.variant('kind', schemas as PieceSchema[], `must be one of ${kinds.join(', ')}`) as v.GenericSchema<
    unknown,
    Spec
  >;
}

const AREA = v.object({
  id: NODE,
  role: oneOf(['start', 'main', 'branch', 'end']),
  capacity: wholeBetween(1, MOST.hazards),
  hazards: listOf(pieceOf<Hazard>(PIECE_KINDS.filter((kind) => pointsOf(kind) > 0)), 0, MOST.hazards),
  aids: v.optional(listOf(pieceOf<Aid>(PIECE_KINDS.filter((kind) => pointsOf(kind) === 0)), 0, MOST.aids)),
  target: between(0, 1),
  difficulty: between(0, 1),
  box: v.object({ x: COLUMN, y: ROW, width: wholeBetween(2, 100), height: ROW }),
  floor: listOf(ROW, 2, 100),
  heading: v.optional(HEADING),
  room: v.optional(v.object({ name: NAME, needs: ABILITY_LIST })),
});

const STEP = v.object({
  production: oneOf(Object.keys(PRODUCTIONS) as ProductionName[]),
  nodes: v.record(v.string(), NODE),
});

function faultOfArea(area: Area, index: number, width: number): string | undefined {
  const { id, box, floor, hazards, capacity } = area;
  if (id !== index) return `has the id ${id}`;
  if (floor.length !== box.width) return `has ${floor.length} columns of floor, but is ${box.width} wide`;
  if (box.x + box.width > width) return `ends beyond the ${width} columns of tiles`;
  if (hazards.length > capacity) return `has ${hazards.length} hazards, but room for ${capacity}`;
  if (hazards.length > 1 && hazards.some(({ kind }) => typeOf(kind).isGround))
    return 'moves or falls, and so can hold no other hazard';
  const fault = piecesOf(area)
    .map((spec) => typeOf(spec.kind).faultIn?.(groundOf(box.x, floor), spec))
    .find(Boolean);
  return fault && `has ${fault}`;
}

/** What an earlier release would misplay must not call itself format 1. */
function faultOfKinds(level: AnyPlatformerLevel): string | undefined {
  const { format, tiles, coins } = level;
  const areas = hasOrigin(level) ? level.areas : [];
  const kinds = ('pieces' in level ? level.pieces : areas.flatMap(piecesOf)).map(({ kind }) => kind);
  for (const kind of new Set(kinds)) {
    const { format: first, most = Infinity } = typeOf(kind);
    if (first > format) return `has a ${kind}, which needs format ${first}`;
    if (kinds.filter((each) => each === kind).length > most) return `has more than ${most} ${kind}`;
  }
  if (format > 1) return undefined;
  if (coins.length !== COINS_PER_LEVEL) return `has ${coins.length} coins, but format 1 has ${COINS_PER_LEVEL}`;
  if (tiles.some((row) => row.includes(TILE.pit))) return 'has a pit, which needs format 2';
  return areas.some(({ heading }) => heading === -1) ? 'has an area that leads left, which needs format 2' : undefined;
}

function faultOfOrigin({ format, tiles, areas, arcs, derivation, coins }: PlatformerLevel): string | undefined {
  if (coins.some(({ area }) => area >= areas.length)) return `has a coin in none of its ${areas.length} areas`;
  if (areas[0].role !== 'start' || areas[0].hazards.length > 0) return 'has a first area that is not a safe start';
  for (const [index, area] of areas.entries()) {
    const fault = faultOfArea(area, index, tiles[0].length);
    if (fault) return `has an area at index ${index} that ${fault}`;
  }
  const arc = arcs.find(
    ({ from, to }) => from === to || (format === 1 && from > to) || Math.max(from, to) >= areas.length,
  );
  const others = format === 1 ? 'later' : 'other';
  if (arc)
    return `has an arc from ${arc.from} to ${arc.to}, but arcs lead to ${others} areas, up to ${areas.length - 1}`;
  const step = derivation.findIndex(({ production, nodes }) => {
    const { left, right } = PRODUCTIONS[production];
    return Object.keys({ ...left.nodes, ...right.nodes }).some((key) => !Object.hasOwn(nodes, key));
  });
  return step < 0 ? undefined : `has a derivation whose step ${step} lacks a node of its production`;
}

function faultOfPieces(level: Format3Level): string | undefined {
  const { tiles, pieces, checkpoints, zones, oneRow } = level;
  if (oneRow && !zones) return 'is one row of zones, but has none';
  if ([...pieces, ...checkpoints].some(({ zone }) => zone !== undefined && !zones?.[zone]))
    return `has a piece or a checkpoint in none of its ${zones?.length ?? 0} zones`;
  const outside = [...pieces, ...checkpoints].find(({ x, y }) => x > tiles[0].length || y > tiles.length);
  if (outside)
    return `has a piece or a checkpoint at ${outside.x},${outside.y}, outside its ${tiles[0].length}×${tiles.length} tiles`;
  for (const piece of pieces) {
    const fault = typeOf(piece.kind).faultIn?.(groundOfPiece(piece, level), piece);
    if (fault) return `has at ${piece.x},${piece.y} ${fault}`;
  }
  return undefined;
}

function faultOf(level: AnyPlatformerLevel): string | undefined {
  const { tiles, coins, start, goal } = level;
  const { length: width } = tiles[0];
  const ragged = tiles.findIndex((row) => row.length !== width);
  if (ragged >= 0) return `has ${tiles[ragged].length} tiles in row ${ragged}, but ${width} in row 0`;
  const outside = [start, goal, ...coins].find(({ x, y }) => x >= width || y >= tiles.length);
  if (outside)
    return `has a start, goal or coin at ${outside.x},${outside.y}, outside its ${width}×${tiles.length} tiles`;
  return (
    (hasOrigin(level) ? faultOfOrigin(level) : undefined) ??
    ('pieces' in level ? faultOfPieces(level) : undefined) ??
    faultOfKinds(level)
  );
}

const COMMON = {
  ...levelEntries('platformer', INPUTS),
  format: v.picklist([1, 2, 3], 'must be 1, 2 or 3, the level formats that this version reads'),
  world: v.optional(oneOf(WORLD_NAMES), 'islands'),
  tiles: listOf(
    v.pipe(
      v.string(),
      v.check(({ length }) => length >= 1 && length <= MOST.columns, `must have from 1 to ${MOST.columns} tiles`),
      v.regex(new RegExp(`^[${SIGNS.join('')}]*$`), `must hold only the tiles ${SIGNS.join(' ')}`),
    ),
    1,
    MOST.rows,
  ),
  start: CELL,
  goal: CELL,
  parSeconds: between(1, 3_600),
  rules: schemaOf(RULE_FIELDS),
  weights: schemaOf(WEIGHT_FIELDS),
};

const ORIGIN = {
  outline: v.optional(NAME),
  motif: v.optional(NAME),
  setPiece: v.optional(v.object({ name: NAME, areas: listOf(NODE, 1, MOST.areas) })),
  areas: listOf(AREA, 2, MOST.areas),
  arcs: listOf(
    v.object({ from: NODE, to: NODE, twoWay: v.boolean(), via: v.optional(oneOf(PASSAGES)) }),
    1,
    2 * MOST.areas,
  ),
  derivation: listOf(STEP, 0, MOST.steps),
  coins: listOf(v.object({ ...CELL.entries, area: NODE }), 0, MOST.coins),
};

const SPOT = { x: ACROSS, y: between(-1, MOST.rows) };
const WAY = v.object({ ...SPOT, reward: v.optional(oneOf(['coin', 'key'])) });

const PLAYED = {
  title: v.optional(NAME),
  hero: v.optional(HERO_SPEC),
  abilities: v.optional(ABILITY_LIST),
  assumed: v.optional(listOf(v.pipe(v.string(), v.maxLength(2000, 'must have at most 2000 characters')), 0, 100)),
  pieces: listOf(pieceOf<LevelPiece>(PIECE_KINDS, true), 0, MOST.things),
  checkpoints: listOf(v.object({ ...SPOT, ...BELONGING }), 0, MOST.areas),
  coins: listOf(CELL, 0, MOST.things),
  signposts: v.optional(listOf(v.object({ ...SPOT, heading: HEADING, ways: listOf(WAY, 0, 20) }), 0, MOST.areas)),
  zones: v.optional(
    listOf(v.object({ x: COLUMN, floor: listOf(ROW, 1, 100), heading: BELONGING.heading }), 1, MOST.areas),
  ),
  oneRow: v.optional(v.boolean()),
};

const FORMS = {
  old: v.object({ ...COMMON, ...ORIGIN }),
  generated: v.object({ ...COMMON, ...PLAYED, ...ORIGIN }),
  drawn: v.object({ ...COMMON, ...PLAYED }),
};

export const PLATFORMER_LEVEL: v.GenericSchema<unknown, AnyPlatformerLevel> = v.pipe(
  v.lazy(
    (level) => FORMS[!isRecord(level) || level.format !== 3 ? 'old' : 'areas' in level ? 'generated' : 'drawn'],
  ) as v.GenericSchema<unknown, AnyPlatformerLevel>,
  customCheck(faultOf),
);
