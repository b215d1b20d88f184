import type { Move } from '../abilities/ability.ts';
import { buttonsOf, LEFT, RIGHT } from '../buttons.ts';
import { SOLID } from '../physics/tile-map.ts';
import type { Challenge } from './challenges.ts';
import type { Leap, Leaps } from './leaps.ts';
import { endOf, type Heading, type Ledge } from './ledges.ts';

/** How often a move presses jump or dash. */
function pressesOf(move: Move): number {
  const held = [0, ...[...move].map((input) => buttonsOf(input) & ~(LEFT | RIGHT))];
  return held.filter((buttons, at) => at > 0 && buttons & ~held[at - 1]).length;
}

function nameOf({ from, to, heading }: Leap, isOverHazard: boolean): string {
  if (to === 'goal') return 'the jump to the goal';
  if (from.arrival || to.ledge.arrival) return 'a rebound';
  if (isOverHazard) return 'a jump over a hazard';
  const gap = heading * (endOf(to.ledge, -heading as Heading) - endOf(from, heading)) - 1;
  const rise = from.row - to.ledge.row;
  const slope = rise === 0 ? '' : `${Math.abs(rise)} ${rise > 0 ? 'up' : 'down'}`;
  return gap > 0 ? `a gap of ${gap}${slope && `, ${slope}`}` : `a jump ${slope}`;
}

/** What a leap asks: a take-off in time, and a landing that does not go too far. */
export function challengesOf(leap: Leap, leaps: Leaps): Challenge[] {
  const { ledges } = leaps;
  const { from, to, heading, tick, moves } = leap;
  const { goal } = ledges.level.layout;
  const target: Ledge = to === 'goal' ? { left: goal.x, right: goal.x, row: goal.y + 1 } : to.ledge;
  const edge = endOf(from, heading);
  const across = heading * (endOf(target, -heading as Heading) - edge);

  // A player aims for the next ledge that they see, so one that could be jumped over is no easier for being narrow.
  const landings = new Set<Ledge | undefined>();
  for (let at = 1; at < across; at++)
    for (let row = Math.min(from.row, target.row); row <= Math.max(from.row, target.row) + 1; row++)
      landings.add(ledges.at(edge + heading * at, row));
  if (to !== 'goal' && !target.arrival) landings.add(target);

  const { ticks, ...window } = leaps.windowOf(leap);
  // Over a drop, a miss that happens to end on something is luck.
  const harms =
    across > 1 && (ledges.isDrop(edge + heading, from.row) || leaps.endsInHarm(from, heading)) ? 2 : window.harms;
  const x = edge + heading * (across > 0 ? Math.ceil(across / 2) : Math.min(0, Math.round(tick / ledges.ticksPerTile)));
  const name = nameOf(
    leap,
    across > 1 &&
      ledges.level.tiles.at(edge + heading, from.row) === SOLID &&
      ledges.footholds.isOpen(edge + heading, from.row - 1),
  );
  return [
    { kind: 'jump', name, x, y: from.row - 1, ticks, harms, presses: Math.min(...moves.map(pressesOf)) },
    ...[...landings].flatMap((ledge): Challenge | [] => {
      if (!ledge || !leaps.endsInHarm(ledge, heading)) return [];
      const tiles = ledge.right - ledge.left + 1;
      const ticks = (tiles + ledges.level.physics.width) * ledges.ticksPerTile;
      return { kind: 'landing', x: (ledge.left + ledge.right) >> 1, y: ledge.row - 1, tiles, ticks };
    }),
  ];
}
