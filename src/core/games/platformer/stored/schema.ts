import * as v from 'valibot';
import { between, customCheck, listOf, oneOf, wholeBetween } from '../../../check.ts';
import { CELL } from '../../../schemas.ts';
import { schemaOf } from '../../../tuning/fields.ts';
import { levelEntries } from '../../level.ts';
import { PASSAGES } from '../grammar/graph.ts';
import { PRODUCTIONS, type ProductionName } from '../grammar/productions.ts';
import { COLUMN, MOST as MOST_TILES, ROW } from '../pieces/fields.ts';
import { type Aid, type Hazard, PIECE_KINDS, type PieceKind, pointsOf, typeOf } from '../pieces/registry.ts';
import { TILE } from '../tiles.ts';
import { RULE_FIELDS, WEIGHT_FIELDS } from '../tuning.ts';
import { type Area, COINS_PER_LEVEL, INPUTS, type PlatformerLevel, piecesOf, WORLD_NAMES } from './level.ts';

/** Several times what the generator makes under any tuning. */
const MOST = { ...MOST_TILES, areas: 500, hazards: 20, aids: 40, coins: 30, steps: 2_000, letters: 100 };

const SIGNS = Object.values(TILE);
const NODE = wholeBetween(0, MOST.steps);
const NAME = v.pipe(v.string(), v.maxLength(MOST.letters, `must have at most ${MOST.letters} characters`));

function pieceOf<Spec>(kinds: readonly PieceKind[]): v.GenericSchema<unknown, Spec> {
  const schemas = [...new Set(kinds.map((kind) => typeOf(kind).schema))];
  return v.variant('kind', schemas, `must be one of ${kinds.join(', ')}`) as v.GenericSchema<unknown, Spec>;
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
  heading: v.optional(v.picklist([1, -1], 'must be 1 or -1')),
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
    .map((spec) => typeOf(spec.kind).faultIn?.(area, spec))
    .find(Boolean);
  return fault && `has ${fault}`;
}

/** What an earlier release would misplay must not call itself format 1. */
function faultOfPieces({ format, areas, tiles, coins }: PlatformerLevel): string | undefined {
  const kinds = areas.flatMap(piecesOf).map(({ kind }) => kind);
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

function faultOf(level: PlatformerLevel): string | undefined {
  const { format, tiles, areas, arcs, derivation, coins, start, goal } = level;
  const { length: width } = tiles[0];
  const ragged = tiles.findIndex((row) => row.length !== width);
  if (ragged >= 0) return `has ${tiles[ragged].length} tiles in row ${ragged}, but ${width} in row 0`;
  const outside = [start, goal, ...coins].find(({ x, y }) => x >= width || y >= tiles.length);
  if (outside)
    return `has a start, goal or coin at ${outside.x},${outside.y}, outside its ${width}×${tiles.length} tiles`;
  if (coins.some(({ area }) => area >= areas.length)) return `has a coin in none of its ${areas.length} areas`;
  if (areas[0].role !== 'start' || areas[0].hazards.length > 0) return 'has a first area that is not a safe start';
  for (const [index, area] of areas.entries()) {
    const fault = faultOfArea(area, index, width);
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
  return step < 0 ? faultOfPieces(level) : `has a derivation whose step ${step} lacks a node of its production`;
}

export const PLATFORMER_LEVEL: v.GenericSchema<unknown, PlatformerLevel> = v.pipe(
  v.object({
    ...levelEntries('platformer', INPUTS),
    format: v.picklist([1, 2], 'must be 1 or 2, the level formats that this version reads'),
    world: v.optional(oneOf(WORLD_NAMES), 'islands'),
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
    tiles: listOf(
      v.pipe(
        v.string(),
        v.check(({ length }) => length >= 1 && length <= MOST.columns, `must have from 1 to ${MOST.columns} tiles`),
        v.regex(new RegExp(`^[${SIGNS.join('')}]*$`), `must hold only the tiles ${SIGNS.join(' ')}`),
      ),
      1,
      MOST.rows,
    ),
    coins: listOf(v.object({ ...CELL.entries, area: NODE }), 0, MOST.coins),
    start: CELL,
    goal: CELL,
    parSeconds: between(1, 3_600),
    rules: schemaOf(RULE_FIELDS),
    weights: schemaOf(WEIGHT_FIELDS),
  }),
  customCheck(faultOf),
);
