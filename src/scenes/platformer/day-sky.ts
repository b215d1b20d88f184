import { difficultyOf } from '../../core/games/level.ts';
import { lerp } from '../../core/numbers.ts';
import { channelsOf, mix } from '../../core/palette.ts';
import { Backdrop, type Row } from './backdrop.ts';
import { type Daylight, daylightAt } from './daylight.ts';
import { type Pen, type Scene, token, withAlpha } from './props.ts';

/** A study's participants must not read their level's rating from the sky. */
const STUDY_RATING = 0.3;
const STARS = 46;
/** The sun and its rings: a radius, and an opacity. */
const RINGS = [
  [4, 0.1],
  [2.9, 0.14],
  [2, 0.22],
  [1.3, 1],
];

export function daylightOf({ blind, level }: Scene): Daylight {
  return daylightAt(blind ? STUDY_RATING : difficultyOf(level));
}

/** The tint of a cloud that is `haze` of the way to being lost in the distance. */
export function cloudTint(daylight: Daylight, haze: number): string {
  return mix(daylight.cloud, daylight.haze, haze);
}

/** A bank of cloud across the window, solid below its feet. */
export function cloudBank(daylight: Daylight, haze: number): Pick<Row, 'art' | 'tint' | 'ground'> {
  const tint = cloudTint(daylight, haze);
  return { art: ['bank'], tint, ground: mix('#ffffffff', withAlpha(tint, 1), channelsOf(tint)[3] / 255) };
}

/** An open sky, with the sun where the time of day puts it, and stars at dusk. */
export function daySky(scene: Scene, { zenith, middle, horizon, sun, time }: Daylight): Backdrop {
  const sky = new Backdrop(scene, [zenith, middle, horizon]);
  const { width, height, random } = sky;
  for (let star = 0; time > 0.75 && star < STARS; star++) {
    const down = random.next();
    const sparkle = token(scene, 'sparkle', random.next() * width, down * height * 0.36);
    sky.add(sparkle.setScale(0.2 + 0.35 * random.next()).setAlpha((1 - down) * 4 * (time - 0.75)));
  }

  const painter = (pen: Pen): void => {
    for (const [radius, alpha] of RINGS) {
      pen.beginPath();
      pen.arc(0, 0, radius * 0.99, 0, 2 * Math.PI);
      Object.assign(pen, { fillStyle: withAlpha(sun, alpha) }).fill();
    }
  };
  const disc = scene.paint({ x: -4, y: -4, width: 8, height: 8 }, painter, { name: `sun ${sun}` });
  const elevation = Math.sin(Math.PI * lerp(0.15, 0.98, time));
  sky.add(scene.add.container(width * lerp(0.25, 0.76, time), height * (0.52 - 0.36 * elevation), [disc]));
  return sky;
}
