import { type Box, clamp, lerp, type Point, tilesIn } from '../../../../numbers.ts';
import type { Random } from '../../../../random.ts';
import { capacityOf, isStone, NARROWEST_ISLAND, SLOT_TILES, slotsOf } from '../../areas/slots.ts';
import { randomStock } from '../../areas/stock.ts';
import { type Envelope, SPARE_TILES } from '../../navigation/envelope.ts';
import { contains } from '../../pieces/contact.ts';
import { type HazardKind, type LevelPiece, typeOf } from '../../pieces/registry.ts';
import type { Format3Level } from '../../stored/level.ts';
import { TILE } from '../../tiles.ts';
import { pressureAt } from '../../tuning.ts';
import { USUAL_TUNING } from '../draft.ts';
import { isOpen, withTiles } from '../paint.ts';

const WIDEST = 13;
const NARROWEST = 2;

export interface StretchRequest {
  readonly difficulty: number;
  /** Of a plain jump. */
  readonly envelope: Envelope;
  /** Nothing outside it changes. */
  readonly box: Box;
  /** The rows of rock that there is room for under the ground. */
  readonly depth: number;
  /** Every gap gets a plank, so that nobody falls out of the stretch. */
  readonly isFloored: boolean;
  readonly random: Random;
}

/** Ground of `width` columns from `x` on, whose top is the row `y`, after a gap. */
interface Island extends Point {
  readonly width: number;
  readonly gap: number;
}

/** Islands between the ground under two tiles, with the gaps and widths that the generator has at that difficulty. */
function layOut(left: Point, right: Point, { difficulty, envelope, box, random }: StretchRequest): Island[] {
  const { gap: share, stoneWidth } = pressureAt(difficulty, USUAL_TUNING);
  const { step, reach } = envelope;
  const gapFor = (rise: number, spread: number): number =>
    clamp(
      Math.round(reach(Math.abs(rise)) * share + spread),
      1,
      Math.max(1, Math.floor(reach(Math.abs(rise)) - SPARE_TILES)),
    );
  const climb = Math.ceil(Math.abs(right.y - left.y) / step);
  const widest = clamp(Math.floor((right.x - left.x) / Math.max(1, climb)) - 2, NARROWEST, WIDEST);
  const islands: Island[] = [];
  for (let [x, y] = [left.x + 1, left.y + 1]; right.x - x > gapFor(right.y + 1 - y, 0); ) {
    const isWide = widest >= NARROWEST_ISLAND && random.chance(0.7);
    const wanted = isWide ? random.between(NARROWEST_ISLAND, widest) : Math.min(widest, Math.round(stoneWidth));
    const hopsLeft = Math.max(1, Math.floor((right.x - x) / (widest + gapFor(0, 0))));
    const onCourse = lerp(y, right.y + 1, 1 / (hopsLeft + 1)) + random.between(-2, 1);
    const inReach = clamp(Math.round(onCourse), right.y + 1 - hopsLeft * step, right.y + 1 + hopsLeft * step);
    const row = clamp(clamp(inReach, y - step, y + step), box.y, box.y + box.height - 1);
    const gap = Math.max(box.x - x, gapFor(row - y, 1.5 * (random.next() - 0.5)));
    const room = Math.min(right.x - gapFor(right.y + 1 - row, 0), box.x + box.width) - x - gap;
    const width = room - wanted < NARROWEST + gapFor(0, 0) ? Math.max(NARROWEST, room) : wanted;
    islands.push({ x: x + gap - Math.max(0, NARROWEST - room), y: row, width, gap });
    [x, y] = [x + gap + width, row];
  }
  return islands;
}

function hazardsOn({ x, y, width }: Island, level: Format3Level, request: StretchRequest): LevelPiece[] {
  const { difficulty, envelope, random } = request;
  if (width < 3 || !random.chance(difficulty)) return [];
  const stock = randomStock(difficulty, 0, random);
  const tempo = { ...pressureAt(difficulty, USUAL_TUNING), ...level.rules, runSpeed: envelope.physics.runSpeed };
  const placed = (kind: HazardKind, left: number, right: number): LevelPiece =>
    typeOf(kind).place?.(kind, { left, right, y, top: 0, dx: 0, dy: 0, tempo, random }) as LevelPiece;
  if (isStone(width)) return [{ ...placed(stock.groundOf(false), x, x + width), x, y, width } as LevelPiece];
  const slots = random.shuffle(slotsOf(width));
  const [kinds] = stock.optionsFor({ capacity: capacityOf(width), target: difficulty }, 0);
  return kinds.map((kind, at) => placed(kind, x + slots[at], x + slots[at] + SLOT_TILES));
}

/** Builds ground and hazards between two tiles that the hero can stand in, over open tiles only. */
export function withStretch(level: Format3Level, left: Point, right: Point, request: StretchRequest): Format3Level {
  const { box, depth, difficulty, isFloored, random } = request;
  const { safeGapChance } = pressureAt(difficulty, USUAL_TUNING);
  const isFree = (tile: Point): boolean => contains(box, tile) && isOpen(level.tiles[tile.y]?.[tile.x]);
  const [rock, planks]: Point[][] = [[], []];
  const pieces = [...level.pieces];
  let before = left.y + 1;
  for (const island of layOut(left, right, request)) {
    const { x, y, width, gap } = island;
    const isWhole = tilesIn({ x, y: y - 2, width, height: 3 }).every(isFree);
    const hazards = isWhole ? hazardsOn(island, level, request) : [];
    pieces.push(...hazards);
    const rows = hazards.some(({ kind }) => typeOf(kind).isGround) ? 0 : depth;
    // The underside tapers, as an island's does.
    for (let row = 0; row < rows; row++) {
      const inset = Math.max(0, 2 * row - 2);
      rock.push(...tilesIn({ x: x + inset, y: y + row, width: Math.max(0, width - 2 * inset), height: 1 }));
    }
    if (isFloored || random.chance(safeGapChance))
      planks.push(...tilesIn({ x: x - gap, y: Math.max(y, before) + Number(depth > 1), width: gap, height: 1 }));
    before = y;
  }
  const planked = withTiles(level, planks.filter(isFree), () => TILE.plank);
  return { ...withTiles(planked, rock.filter(isFree), () => TILE.rock), pieces };
}
