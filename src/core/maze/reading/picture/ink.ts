import { channelsOf, countColours, lightnessOf, mapColours } from '../../../formats/bitmap.ts';
import { CLEAR, type Picture } from '../../../formats/png-decoder.ts';

export const [LIGHT, DARK] = [0, 1];
/** Any other colour goes by its strongest channel. */
export const HUES = { red: 2, green: 3, blue: 4 } as const;

/** A thin line that falls between two pixels turns each half grey, and must not vanish. */
const LEAST_DARK = 0.42;
/** A colour this far from the blends of the two main ones, as a share of the distance between those, is a third. */
const FURTHEST_BLEND = { pale: 0.25, dark: 0.12 };
/** A third colour that fades passes through middle tones that are nearly grey, and are no wall. */
const TINT = { darkest: 0.65, leastAstray: 0.05 };
const LEAST_CONTRAST = 4;
/** A picture with more colours is a photograph, or has soft edges, so its pixels are no tiles. */
const MOST_FLAT_COLOURS = 12;

const minus = (a: readonly number[], b: readonly number[]): number[] => a.map((value, at) => value - b[at]);
const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, at) => sum + value * b[at], 0);

/** Each pixel as the lighter or the darker of a picture's two main colours, or as some other. Nothing, if it has one. */
export function shadesOf({ colours }: Picture): { shades: Uint8Array; isFlat: boolean } | undefined {
  const counts = countColours(colours);
  const used = counts.map(([colour]) => colour);
  // What is see-through is white, unless the drawing is too.
  const isPale = used.every((colour) => lightnessOf(colour) > 31 - LEAST_CONTRAST);
  const channels = (colour: number): number[] => (colour === CLEAR && isPale ? [0, 0, 0] : channelsOf(colour));
  const [ground] = used;
  const contrastOf = (colour: number): number => Math.hypot(...minus(channels(colour), channels(ground)));
  // A drawn solution may take more pixels than thin walls do, but it is seldom grey.
  const weightOf = ([colour, pixels]: [number, number]): number =>
    (pixels * contrastOf(colour) ** 3) / (1 + (Math.max(...channels(colour)) - Math.min(...channels(colour))) / 4);
  const [other] = counts.reduce((best, entry) => (weightOf(entry) > weightOf(best) ? entry : best));
  if (contrastOf(other) < LEAST_CONTRAST) return undefined;

  const [dark, light] = [ground, other].map(channels).sort((a, b) => dot(a, [3, 6, 1]) - dot(b, [3, 6, 1]));
  const span = minus(dark, light);
  const least = String(channels(ground)) === String(dark) ? 0.5 : LEAST_DARK;
  const place = (colour: number): { darkness: number; astray: number; hue: number } => {
    const offset = minus(channels(colour), light);
    const darkness = dot(offset, span) / dot(span, span);
    const astray = Math.hypot(...offset.map((value, at) => value - darkness * span[at])) / Math.hypot(...span);
    return { darkness, astray, hue: HUES.red + offset.indexOf(Math.max(...offset)) };
  };
  const isThird = ({ darkness, astray }: ReturnType<typeof place>): boolean =>
    astray > (darkness >= least ? FURTHEST_BLEND.dark : FURTHEST_BLEND.pale);
  const hues = new Set(
    used
      .map(place)
      .filter(isThird)
      .map(({ hue }) => hue),
  );
  const shades = mapColours(colours, used, (colour) => {
    const placed = place(colour);
    const { darkness, astray, hue } = placed;
    if (isThird(placed)) return hue;
    if (darkness < least) return LIGHT;
    return hues.has(hue) && darkness < TINT.darkest && astray > TINT.leastAstray ? hue : DARK;
  });
  return { shades, isFlat: used.length <= MOST_FLAT_COLOURS };
}
