import * as v from 'valibot';
import { check, oneOf } from '../../../check.ts';
import { tileUnder } from '../../../formats/tiled/sheet.ts';
import { type Point, roundTo } from '../../../numbers.ts';
import { DIFFICULTY } from '../../../schemas.ts';
import { schemaOf } from '../../../tuning/fields.ts';
import type { Checkpoint } from '../level.ts';
import { physicsOf } from '../physics/heroes.ts';
import { typeOf } from '../pieces/registry.ts';
import { rated } from '../prove-level.ts';
import { type AnyPlatformerLevel, type Format3Level, WORLD_NAMES } from '../stored/level.ts';
import { PLATFORMER_LEVEL } from '../stored/schema.ts';
import { type PlatformerTuning, pressureAt, RULE_FIELDS, WEIGHT_FIELDS } from '../tuning.ts';
import { type DrawnLevel, footOf } from './drawn-level.ts';
import { endsOf } from './ends.ts';
import { impliedCheckpoints, type ReadPiece, withOrigin } from './origin.ts';
import { isPiece, PieceReader } from './pieces.ts';
import { type PlayedBy, playedBy, withPlayer } from './player.ts';

const LONGEST_TITLE = 100;

const SETTINGS = v.object({
  difficulty: v.optional(DIFFICULTY),
  rating: v.optional(DIFFICULTY, 0.5),
  world: v.optional(oneOf(WORLD_NAMES), WORLD_NAMES[0]),
});

function piecesOf(drawn: DrawnLevel, reader: PieceReader, leadsLeft: boolean): ReadPiece[] {
  const counts = new Map<string, number>();
  return drawn.marks.filter(isPiece).flatMap((mark) => {
    const { meaning: kind, properties } = mark;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if ((counts.get(kind) ?? 0) > (typeOf(kind).most ?? Infinity)) {
      drawn.assume('A level has only one of these, so the others are left out', kind, mark);
      return [];
    }
    const piece = reader.read(mark);
    const heading = (properties.heading ?? (leadsLeft ? -1 : 1)) === -1 && { heading: -1 as const };
    return piece ? { mark, piece: { ...piece, ...heading } } : [];
  });
}

function checkpointsOf(drawn: DrawnLevel, leadsLeft: boolean): Checkpoint[] {
  return drawn.marked('checkpoint').flatMap((mark) => {
    const foot = footOf(mark);
    // One on the line between two columns may have its ground in either.
    const x = roundTo(mark.x + mark.width / 2 - 0.5, 2);
    const row = [foot.x, Math.floor(x)]
      .map((at) => drawn.ground.rowUnder({ x: at, y: foot.y }))
      .filter((y) => y !== undefined);
    if (row.length === 0 || x < 0) drawn.assume('With no ground under them, these are left out', mark.name, foot);
    const heading = (mark.properties.heading ?? (leadsLeft ? -1 : 1)) === -1 && { heading: -1 as const };
    return row.length === 0 || x < 0 ? [] : { x, y: (row.includes(foot.y + 1) ? foot.y + 1 : row[0]) - 1, ...heading };
  });
}

function coinsOf(drawn: DrawnLevel): Point[] {
  return drawn.marked('coin').flatMap((mark) => {
    const tile = tileUnder(mark);
    if (drawn.tiles[tile.y]?.[tile.x] !== undefined) return tile;
    drawn.assume('Outside the map, so left out', mark.name, tile);
    return [];
  });
}

/** The tuning gives the rules that the file leaves out, and the tempo of pieces that say nothing of theirs. */
export function buildLevel(drawn: DrawnLevel, tuning: PlatformerTuning, asked: PlayedBy): AnyPlatformerLevel {
  const { properties, box } = drawn;
  const { rating, difficulty = rating, world } = check(SETTINGS, properties, 'map');
  const rules = check(schemaOf(RULE_FIELDS), { ...tuning, ...properties }, 'map');
  const weights = check(schemaOf(WEIGHT_FIELDS), { ...tuning, ...properties }, 'map');
  const player = playedBy(asked, {
    ...(tuning.hero && !drawn.isOurs && { hero: JSON.stringify(tuning.hero) }),
    ...properties,
  });
  const { hero } = player;
  if (hero && drawn.tilePixels && drawn.tilePixels !== hero.tile && !drawn.isOurs)
    drawn.assume(
      `Each of the map's tiles of ${drawn.tilePixels} pixels is taken as one of the hero's, of ${hero.tile}`,
    );
  const { start, goal } = endsOf(drawn, physicsOf({ rules, hero }));
  const leadsLeft = goal.x < start.x && !drawn.isOurs;
  const read = piecesOf(
    drawn,
    new PieceReader(drawn, rules, { ...pressureAt(difficulty, tuning), ...rules }, start),
    leadsLeft,
  );
  const pieces = read.map(({ piece }) => piece);
  const predatesCheckpoints =
    drawn.isOurs && properties.format === undefined && drawn.marked('checkpoint').length === 0;
  const checkpoints = predatesCheckpoints ? impliedCheckpoints(drawn, pieces, start) : checkpointsOf(drawn, leadsLeft);
  const coins = coinsOf(drawn);
  if (box.x !== 0 || box.y !== 0) drawn.assume(`The level's tile 0,0 is the map's tile ${box.x},${box.y}`);

  const { assumed } = drawn;
  const title = String(drawn.title ?? properties.title ?? '').slice(0, LONGEST_TITLE);
  const draft = {
    ...{
      format: 3,
      game: 'platformer',
      seed: String(properties.seed ?? 'drawn'),
      world,
      difficulty,
      rating,
      solution: '',
    },
    ...{ tiles: drawn.tiles.map((row) => row.join('')), start, goal, coins, pieces, checkpoints },
    ...{
      parSeconds: tuning.parSeconds,
      rules,
      weights,
      ...(title && { title }),
      ...(assumed.length > 0 && { assumed }),
    },
  };
  // A pickup gives its ability, so the level has it.
  const found = pieces.flatMap((piece) => ('ability' in piece ? piece.ability : []));
  const abilities = found.length > 0 && { abilities: [...(player.abilities ?? []), ...found] };
  const level = check(PLATFORMER_LEVEL, { ...draft, ...player, ...abilities }, 'level') as Format3Level;
  const generated = assumed.length === 0 && withOrigin(drawn, level, read);
  return rated(generated ? withPlayer(generated, player) : level);
}
