import { measureJump } from '../../core/games/platformer/navigation/envelope.ts';
import { physicsOf } from '../../core/games/platformer/physics/heroes.ts';
import { middleOf } from '../../core/games/platformer/pieces/contact.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { HeroView } from '../../core/games/platformer/view.ts';
import { type Box, clamp, ease, lerp, type Point } from '../../core/numbers.ts';
import { Landings, leapsOf } from './landings.ts';

/** The least that the camera shows, in tiles: a long jump across, and a jump up together with a drop down. */
export const LEAST_VIEW = { width: 15, height: 14.5 };

/** The hero sees at least this far ahead, and the camera leads them by at least this much. */
const SIGHT_TILES = 11.5;
const LEAST_LEAD = 3;
/** The middle of the window is this far above the ground, when nothing else matters. */
const EYE_LEVEL = { walking: 1.5, climbing: 2.8 };
/** The camera stays level with the ground during a jump, unless it goes higher than this. */
const JUMP_TILES = 3.6;
/** The views and distances here suit a jump up to this long. */
const JUMP_LENGTH = 7;
/** The least view shows a landing this far away, once the camera has turned to it. */
const LEAP_LENGTH = 10.5;
/** The room that is kept between the window's edge and a landing place, or the hero. */
const ROOM = { landing: 1.8, hero: 2.2, least: 0.9 };
/** How quickly the camera catches up, in 1/s. It is slow to look against the way on, as that is mostly a run-up. */
const RATES = { across: 10, upright: 4.5, aiming: 14, turningOn: 4.5, turningBack: 1.8, spotlight: 4 };

/** Each tile that it is behind, up or down, adds this to its rate: it keeps up with a fall, and still settles softly. */
const HURRY = 2;

type Size = Pick<Box, 'width' | 'height'>;

/** How much further and higher than ours the level's hero jumps, and how much taller they are. */
function excessOf(level: Format3Level): { length: number; rise: number; height: number } {
  // Abilities could carry the hero much further than most levels ask, so the proven route says how far.
  const leaps = level.abilities?.length ? leapsOf(level) : [];
  const asked = Math.max(0, ...leaps.map(({ from, to }) => Math.abs(to.x - from.x) - LEAP_LENGTH));
  if (!level.hero) return { length: asked, rise: 0, height: 0 };
  const { height, reach, physics } = measureJump(physicsOf(level));
  const [length, rise] = [reach(0) - JUMP_LENGTH, height - JUMP_TILES].map((tiles) => Math.max(0, tiles));
  return { length: Math.max(length, asked), rise, height: Math.max(0, physics.height - 1) };
}

/** The least that the camera shows of a level. It is more for a hero with a long or a high jump. */
export function leastViewOf(level: Format3Level): Size {
  const { length, rise, height } = excessOf(level);
  return { width: LEAST_VIEW.width + length, height: LEAST_VIEW.height + rise + height };
}

/** Moves the middle of a window just far enough to show each place in turn, so the last ones matter most. */
function showing(middle: number, size: number, places: readonly number[], room: number): number {
  return places.reduce((at, place) => clamp(at, place + room - size / 2, place - room + size / 2), middle);
}

/** Where to look: ahead of the hero, level with their ground rather than their jump, and at where they can land next. */
export class Camera implements Point {
  x = 0;
  y = 0;
  /** 1, or less while it has drawn back to show a spotlight whole. */
  zoom = 1;
  private lead = 0;
  /** The height that it is making for. This eases too, so that a move starts as softly as it ends. */
  private aimY = 0;
  private ground: number;
  private readonly landings: Landings;
  private readonly excess: ReturnType<typeof excessOf>;

  constructor(
    private readonly level: Format3Level,
    private readonly size: Size,
    hero: HeroView,
  ) {
    this.landings = new Landings(level);
    this.excess = excessOf(level);
    this.ground = hero.y;
    this.follow({ ...hero, facing: this.headingOf(hero) }, Infinity);
  }

  follow(hero: HeroView, seconds: number, spotlight?: Box): void {
    const { width, height } = this.size;
    const airborne = ['jump', 'fall', 'dash'].includes(hero.pose);
    const fallen = airborne ? Math.max(0, hero.y - this.ground) : 0;
    this.ground = airborne ? clamp(this.ground, hero.y, hero.y + JUMP_TILES + this.excess.rise) : hero.y;
    const isOnward = hero.facing === this.headingOf(hero);
    const lead = hero.facing * Math.max(LEAST_LEAD, SIGHT_TILES + this.excess.length - width / 2);
    this.lead = ease(this.lead, lead, isOnward ? RATES.turningOn : RATES.turningBack, seconds);

    const zoom = spotlight ? Math.min(1, width / spotlight.width, height / spotlight.height) : 1;
    const wanted = spotlight ? middleOf({ ...spotlight, y: spotlight.y - this.spareRise }) : this.wantedFor(hero);
    const isSettling = spotlight !== undefined || this.zoom < 0.99;
    this.zoom = ease(this.zoom, zoom, RATES.spotlight, seconds);
    const x = ease(this.x, wanted.x, isSettling ? RATES.spotlight : RATES.across, seconds);
    // In a fall it goes down with the hero, as far as it has to, and does not trail behind.
    const withFall = (y: number): number => y + clamp(wanted.y - y, 0, fallen);
    this.y = withFall(this.y);
    this.aimY = ease(withFall(this.aimY), wanted.y, RATES.aiming, seconds);
    const y = ease(this.y, this.aimY, RATES.upright + HURRY * Math.abs(this.aimY - this.y), seconds);
    this.x = showing(x, width / this.zoom, [hero.x], ROOM.least);
    this.y = showing(y, height / this.zoom, [hero.y], ROOM.least + this.excess.height / 2);
  }

  /** A tall window gives most of its spare height to what is above, as below there is mostly rock. */
  private get spareRise(): number {
    return (this.size.height - LEAST_VIEW.height + this.excess.rise) / 4;
  }

  private headingOf({ area, facing }: HeroView): 1 | -1 {
    return this.level.zones ? (this.level.zones[area].heading ?? 1) : facing;
  }

  private wantedFor(hero: HeroView): Point {
    const { width, height } = this.size;
    const from = { x: hero.x, y: this.ground };
    const { climb, drop, later, next } = this.landings.around(from, hero);
    const frame = (middle: number, size: number, places: readonly Point[], axis: 'x' | 'y'): number => {
      const along = places.map((place) => place[axis]);
      return showing(
        showing(middle, size, along, ROOM.landing),
        size,
        [hero[axis]],
        ROOM.hero + this.excess.height / 2,
      );
    };
    // A route may pass one place both ways, and then the way that the hero faces comes first.
    const ahead = next.filter(({ x }) => (x - hero.x) * hero.facing > 0);
    const columns = this.level.tiles[0].length;
    const edge = Math.min(width, columns) / 2;
    return {
      x: clamp(frame(hero.x + this.lead, width, [...next, ...ahead], 'x'), edge, columns - edge),
      y: frame(
        this.ground - this.spareRise - lerp(EYE_LEVEL.walking, EYE_LEVEL.climbing, climb),
        height,
        [drop, ...later, ...next],
        'y',
      ),
    };
  }
}
