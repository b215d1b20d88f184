import * as v from 'valibot';
import { check, isRecord, oneOf } from '../../../check.ts';
import { InputError } from '../../../errors.ts';
import { parseJson } from '../../../formats/decode.ts';
import { objectsOf, type Sheet, type TiledImport, UNPAINTED } from '../../../formats/tiled/sheet.ts';
import { DIFFICULTY } from '../../../schemas.ts';
import { schemaOf } from '../../../tuning/fields.ts';
import type { Proof } from '../../design.ts';
import { hashOfTiles, PLATFORMER_TILESET, TURF } from '../export/tiled.ts';
import type { Arc } from '../grammar/graph.ts';
import { Ground, rowOf, type Surface } from '../ground.ts';
import { checkSize, proofOf, rated } from '../prove-level.ts';
import { LevelIndex } from '../simulation/level-index.ts';
import { Simulation } from '../simulation/simulation.ts';
import { toFormat3 } from '../stored/convert.ts';
import { type PlatformerLevel, WORLD_NAMES } from '../stored/level.ts';
import { PLATFORMER_LEVEL } from '../stored/schema.ts';
import { TILE } from '../tiles.ts';
import { type PlatformerTuning, pressureAt, RULE_FIELDS, WEIGHT_FIELDS } from '../tuning.ts';
import { ANY_PIECE, MapObjects } from './layout.ts';
import { PieceReader } from './piece-objects.ts';

/** In a map without rectangles, ground from this width is an area, if it is an island or the route stands on it. */
const NARROWEST_AREA = 3;

const SETTINGS = v.object({
  difficulty: v.optional(DIFFICULTY),
  rating: v.optional(DIFFICULTY, 0.5),
  world: v.optional(oneOf(WORLD_NAMES), WORLD_NAMES[0]),
  generated: v.optional(v.string(), '{}'),
});

/** Each tick of a route on which the hero stands. */
function standsOf(layout: PlatformerLevel, solution: string): { x: number; y: number; area: number }[] {
  const simulation = Simulation.at(new LevelIndex(toFormat3(layout)));
  return [...solution].flatMap((input) => {
    simulation.step(input);
    const { hero, zone: area } = simulation;
    return hero.grounded ? { x: Math.floor(hero.x), y: Math.round(hero.y), area } : [];
  });
}

/** An edited level has no graph to be true to, so its arcs are the ones that its route takes. */
function arcsOf(layout: PlatformerLevel, solution: string): Arc[] {
  const areas = [0, ...standsOf(layout, solution).map(({ area }) => area)];
  const arcs: Arc[] = [];
  for (const [at, to] of areas.entries()) {
    const from = areas[at - 1] ?? to;
    if (from === to || arcs.some((arc) => arc.from === from && arc.to === to)) continue;
    const back = arcs.findIndex((arc) => arc.from === to && arc.to === from);
    if (back >= 0) arcs[back] = { ...arcs[back], twoWay: true };
    else arcs.push({ from, to, twoWay: false });
  }
  return arcs;
}

function read(sheet: Sheet, tuning: PlatformerTuning): Proof<PlatformerLevel> {
  const { properties } = sheet;
  const tiles = sheet.rows.map((row) => row.replaceAll(UNPAINTED, TILE.air).replaceAll(TURF, TILE.rock));
  checkSize(tiles);
  const { rating, difficulty = rating, world, generated } = check(SETTINGS, properties, 'map');
  const rules = check(schemaOf(RULE_FIELDS), { ...tuning, ...properties }, 'map');
  const weights = check(schemaOf(WEIGHT_FIELDS), { ...tuning, ...properties }, 'map');
  const record = parseJson(generated);
  if (!isRecord(record)) throw new InputError('map.generated must be left as it was, or deleted');
  const { tileHash, areaCount, format, ...story } = record;

  const hasSameTiles = tileHash === hashOfTiles(tiles);
  const ground = new Ground(tiles);
  const objects = new MapObjects(
    sheet,
    ground,
    new PieceReader(sheet, ground, rules, { ...pressureAt(difficulty, tuning), ...rules }),
    hasSameTiles,
  );
  const hasSameAreas = objects.isAsGenerated(Number(areaCount));
  const layout = objects.layout();
  const common = {
    game: 'platformer',
    seed: String(properties.seed ?? 'tiled'),
    world,
    difficulty,
    rating,
    tiles,
    rules,
    weights,
  };
  const unproven = { ...common, parSeconds: tuning.parSeconds, solution: '', format: 2 };
  const ungrown = { arcs: [{ from: 0, to: 1, twoWay: false }], derivation: [] };
  const draft = { ...(hasSameAreas ? story : ungrown), ...unproven, ...layout };
  // Format 1 finds falls and the finish by rules that hold only for what the generator makes.
  const canStay = hasSameTiles && hasSameAreas && v.is(PLATFORMER_LEVEL, { ...draft, format });
  if (layout.areas.length < 2) draft.areas = [...layout.areas, { ...layout.areas[0], id: 1, role: 'end', aids: [] }];
  const proof = proofOf(
    check(PLATFORMER_LEVEL, canStay ? { ...draft, format } : draft, 'map') as PlatformerLevel,
    tuning,
  );
  if (!('level' in proof) || hasSameAreas) return proof;

  const { level } = proof;
  const stands = standsOf(level, level.solution);
  const isArea = (surface: Surface): boolean =>
    surface.floor.length >= NARROWEST_AREA &&
    (ground.isIsland(surface) || stands.some(({ x, y }) => rowOf(surface, x) === y));
  const added = objectsOf(sheet, 'area').length === 0 ? objects.spare.filter(isArea) : [];
  const whole = added.length > 0 ? { ...level, ...objects.layout(added) } : level;
  const arcs = arcsOf(whole, level.solution);
  return {
    ...proof,
    level: rated(check(PLATFORMER_LEVEL, arcs.length > 0 ? { ...whole, arcs } : whole, 'map') as PlatformerLevel),
  };
}

export const PLATFORMER_FROM_TILED: TiledImport<PlatformerTuning, Proof<PlatformerLevel>> = {
  tileset: PLATFORMER_TILESET,
  classes: ['start', 'goal', 'coin', 'area', ...ANY_PIECE],
  recognises: () => true,
  read: (sheet, tuning) => ({ ...read(sheet, tuning), corner: { x: 0, y: 0 } }),
};
