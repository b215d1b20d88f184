import { clamp, type Point } from '../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { reachUnder } from '../abilities/jump.ts';
import type { PlayableLevel } from '../level.ts';
import type { Envelope } from '../navigation/envelope.ts';
import type { Footholds } from '../navigation/footholds.ts';
import { PLANK, SOLID } from '../physics/tile-map.ts';
import { ENEMY_SIZE } from '../pieces/enemy/motion.ts';
import { hasSkill, type LevelPiece, pointsOf, typeOf } from '../pieces/registry.ts';
import { SpatialGrid } from '../simulation/grid.ts';
import type { PieceChallenge } from './challenges.ts';

/** Another hazard or an edge this far away matters half as much as one in the same place. */
const NEAR_TILES = 3;
const FAR_TILES = 12;

/** A hazard, and the box in which the hero's feet have to reckon with it. */
interface Hazard {
  readonly challenge: PieceChallenge;
  readonly isGround: boolean;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

function nearness(tiles: number): number {
  return tiles >= FAR_TILES ? 0 : 1 / (1 + (tiles * tiles) / (NEAR_TILES * NEAR_TILES));
}

/** Tiles a second for what travels, and otherwise attacks a second. */
function paceOf(piece: LevelPiece, { rules }: PlayableLevel): number {
  if ('phases' in piece) return (piece.phases.flat().length * TICKS_PER_SECOND) / piece.tiredTicks;
  if ('speed' in piece) return Math.abs(piece.speed);
  if (!('period' in piece)) return piece.kind === 'falling' ? TICKS_PER_SECOND / rules.crumbleTicks : 0;
  if ('dx' in piece) return (2 * (Math.abs(piece.dx) + Math.abs(piece.dy)) * TICKS_PER_SECOND) / piece.period;
  if (hasSkill(piece.kind, 'timed')) return TICKS_PER_SECOND / piece.period;
  const walkTicks = Math.max(1, piece.period / 2 - rules.warningTicks);
  return 'reach' in piece ? (2 * piece.reach * TICKS_PER_SECOND) / walkTicks : 0;
}

function boxOf(piece: LevelPiece, { rules }: PlayableLevel): Omit<Hazard, 'challenge'> {
  const { x, y, kind } = piece;
  const isGround = Boolean(typeOf(kind).isGround);
  const { dx, dy } = 'dx' in piece ? piece : { dx: 0, dy: 0 };
  if ('width' in piece)
    return { isGround, left: x, right: x + piece.width + dx, top: y + Math.min(0, dy), bottom: y + Math.max(0, dy) };
  const reach = 1 + ('reach' in piece ? piece.reach : 0);
  const rises = hasSkill(kind, 'shoots') || (hasSkill(kind, 'movesY') && !hasSkill(kind, 'hides'));
  const top = 'top' in piece ? piece.top + 1 : y - (rises ? rules.leapTiles : 0);
  return { isGround, left: x - reach, right: x + reach, top, bottom: y };
}

/** What each of a level's hazards asks of a hero who passes it. One more never lowers what another asks. */
export class Hazards {
  private readonly grid: SpatialGrid<Hazard>;

  constructor(level: PlayableLevel, { tiles }: Footholds, { physics, height }: Envelope) {
    const ticksPerTile = TICKS_PER_SECOND / physics.runSpeed;
    const pieces = level.pieces.filter(({ kind }) => pointsOf(kind) > 0 || kind === 'conveyor');
    const posts = new SpatialGrid<LevelPiece>(tiles.width, 1, 1);
    for (const piece of pieces)
      if (!('width' in piece)) posts.add(piece, { x: piece.x - FAR_TILES, y: 0, width: 2 * FAR_TILES, height: 0 });
    this.grid = new SpatialGrid(tiles.width, 1, 1);

    for (const piece of pieces) {
      const { kind, y } = piece;
      const box = boxOf(piece, level);
      const x = (box.left + box.right) / 2;
      const columns = [Math.ceil(x) - 1, Math.floor(x)];
      const isPost = !('width' in piece);
      const others = isPost ? posts.near(x, 0).filter((other) => other !== piece && Math.abs(other.y - y) <= 2) : [];
      const toEdge = (side: number): number => {
        let at = columns[side > 0 ? 0 : 1];
        while (
          Math.abs(at - x) <= FAR_TILES &&
          (tiles.at(at, y) | tiles.at(at, y + 1) | tiles.at(at, y + 2)) & (SOLID | PLANK)
        )
          at += side;
        return Math.abs(at + 0.5 - x);
      };
      let rows = 1;
      while (rows < height + physics.height && columns.every((at) => tiles.at(at, y - rows - 1) !== SOLID)) rows++;
      const peak = Math.min(height, rows - physics.height);
      const spare = peak < ENEMY_SIZE ? 0 : reachUnder(physics, peak, ENEMY_SIZE) - 2 * physics.width - ENEMY_SIZE;
      const challenge = {
        kind,
        x: Math.floor(x),
        y: y - 1,
        share: 1,
        pace: paceOf(piece, level),
        neighbours: others.reduce((sum, other) => sum + nearness(Math.abs(other.x - x)), 0),
        edges: isPost ? nearness(toEdge(-1)) + nearness(toEdge(1)) : 0,
        crossingTicks: (physics.width + ENEMY_SIZE) * ticksPerTile,
        hopTicks: isPost && hasSkill(kind, 'movesX') ? Math.max(0, spare) * ticksPerTile : undefined,
      };
      this.grid.add({ ...box, challenge }, { x: box.left - 1, y: 0, width: box.right - box.left + 2, height: 0 });
    }
  }

  /** Those that a hero meets whose feet go from the middle of one tile to that of another. */
  between(from: Point, to: Point): PieceChallenge[] {
    const [left, right] = [Math.min(from.x, to.x) + 0.5, Math.max(from.x, to.x) + 0.5];
    const [top, bottom] = [Math.min(from.y, to.y), Math.max(from.y, to.y)];
    let near: Iterable<Hazard> = this.grid.near(to.x, 0);
    if (right - left > 1)
      near = new Set(Array.from({ length: right - left + 1 }, (_, at) => this.grid.near(left + at, 0)).flat());
    const met: PieceChallenge[] = [];
    for (const hazard of near) {
      if (hazard.top > bottom + 1 || hazard.bottom < top - 1) continue;
      const holds = ({ x, y }: Point): boolean =>
        x >= hazard.left && x < hazard.right && y >= hazard.top && y <= hazard.bottom;
      const passed = clamp(right, hazard.left, hazard.right) - clamp(left, hazard.left, hazard.right);
      const share = hazard.isGround ? Number(holds(to) && !holds(from)) : passed / (hazard.right - hazard.left);
      if (share > 0) met.push({ ...hazard.challenge, share });
    }
    return met;
  }
}
