import type { Sizes } from '../sizes.ts';
import { type Chamber, placedAt, type Span, tunnel } from './chamber.ts';
import type { Mouth, ShaftKind } from './shaft.ts';

/** How one chamber leads on to the next. */
export interface Passing {
  readonly kind: ShaftKind;
  /** Below 0 for a way down. */
  readonly rise: number;
  /** The next one lies over or under this one, and is crossed the other way. */
  readonly turnsBack: boolean;
  /** The area that the shaft's aids belong to. */
  readonly area: number;
}

export function reversed(mouth: Mouth): Mouth {
  return { ...mouth, heading: mouth.heading === 1 ? -1 : 1 };
}

/** A shaft at the end of one chamber, and another chamber put at the shaft's other end. */
export function linked(
  from: Chamber,
  unplaced: Chamber,
  { kind, rise, turnsBack, area }: Passing,
  { headroom }: Sizes,
): [shaft: Chamber, next: Chamber] {
  const { x, y, heading } = from.exit;
  const entry = turnsBack
    ? reversed({ x, y: y - rise, heading })
    : { x: x + heading * kind.width, y: y - rise, heading };
  const next = placedAt(unplaced, entry);
  const foot = rise > 0 ? from.exit : reversed(entry);
  const height = Math.abs(rise);
  const { top, ground } = from.spans[from.spans.length - 1];
  const space = tunnel(
    foot,
    kind.width,
    height + Math.min(headroom, ground - top),
    [from, next],
    ground - top < headroom,
  );
  return [{ ...space, shaft: { kind, foot, height, opensAhead: !turnsBack, area } }, next];
}

/** The chambers that have been dug so far. Between any two there is rock, except where they join. */
export class Excavation {
  readonly chambers: Chamber[] = [];
  private readonly columns = new Map<number, { span: Span; chamber: Chamber }[]>();

  constructor(private readonly floorTiles: number) {}

  /** The spans in one column. */
  at(x: number): readonly { span: Span; chamber: Chamber }[] {
    return this.columns.get(x) ?? [];
  }

  /** Digs them all if they all fit, and says whether they did. */
  dig(chambers: readonly Chamber[]): boolean {
    if (!chambers.every((chamber) => this.fits(chamber))) return false;
    const among = new Excavation(this.floorTiles);
    for (const chamber of chambers) {
      if (!among.fits(chamber)) return false;
      among.add(chamber);
    }
    for (const chamber of chambers) this.add(chamber);
    return true;
  }

  private add(chamber: Chamber): void {
    this.chambers.push(chamber);
    for (const span of chamber.spans) this.columns.set(span.x, [...this.at(span.x), { span, chamber }]);
  }

  private fits(chamber: Chamber): boolean {
    const { floorTiles } = this;
    for (const { x, top, ground } of chamber.spans) {
      for (let near = x - 1; near <= x + 1; near++) {
        for (const { span, chamber: other } of this.at(near)) {
          if (near !== x && (chamber.joins.includes(other) || other.joins.includes(chamber))) continue;
          if (top < span.ground + floorTiles && span.top < ground + floorTiles) return false;
        }
      }
    }
    return true;
  }
}
