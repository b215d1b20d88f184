import { InputError, quote } from '../../errors.ts';
import { counted, listed } from '../../wording.ts';
import type { Label, LayeredMap, MapLayer } from '../layered-map.ts';
import { type Sheet, type TiledObject, type Tileset, UNPAINTED } from './sheet.ts';

/** The layers that we write. They count even when hidden, as one hides a layer to get at another. */
export const OWN_LAYERS = ['tiles', 'objects', 'areas'];

/** Ours are known by their class, so that they can be repainted, or else by their place in our tileset. */
export function signOf({ type, tile }: Label, { name, kinds }: Tileset): string | undefined {
  const signs = Object.keys(kinds);
  if (type) return signs.find((sign) => kinds[sign].name === type);
  return tile?.tileset === name ? signs[tile.id] : undefined;
}

/** The layers as one, where an upper tile covers a lower one. Adds to `notes` what it made of layers that are not ours. */
function flatten({ box }: LayeredMap, layers: readonly MapLayer[], tileset: Tileset, notes: string[]): string[] {
  const signs = new Array<string>(box.width * box.height).fill(UNPAINTED);
  const [added, foreign] = [new Set<string>(), new Set<string>()];
  for (const { name, tiles } of layers) {
    for (const [label, places] of tiles) {
      const sign = signOf(label, tileset);
      if (sign !== undefined) for (const at of places) signs[at] = sign;
      if (!OWN_LAYERS.includes(name)) (sign === undefined ? foreign : added).add(name);
      else if (sign === undefined) {
        const place = `${box.x + (places[0] % box.width)},${box.y + Math.floor(places[0] / box.width)}`;
        const kinds = Object.values(tileset.kinds).map((kind) => kind.name);
        throw new InputError(
          `tile ${place} must be of the class ${listed(kinds, 'or')}; scenery can go in a layer of its own`,
        );
      }
    }
  }
  for (const name of added) notes.push(`The tiles in the layer ${quote(name)} count. Hide it to leave them out.`);
  for (const name of foreign) notes.push(`Tiles of other classes in the layer ${quote(name)} are left out.`);
  return Array.from({ length: box.height }, (_, y) => signs.slice(y * box.width, (y + 1) * box.width).join(''));
}

/** All that is shown of a map, as one sheet of the game's own tiles and objects, and notes on what else it holds. */
export function readSheet(
  map: LayeredMap,
  tileset: Tileset,
  classes: readonly string[],
): { sheet: Sheet; notes: string[] } {
  const { box, properties } = map;
  const layers = map.layers.filter(({ visible, name }) => visible || OWN_LAYERS.includes(name));
  const notes = map.layers
    .filter((layer) => !layers.includes(layer))
    .map(({ name }) => `The hidden layer ${quote(name)} is left out.`);
  const rows = flatten(map, layers, tileset, notes);

  const others: string[] = [];
  const shown = layers.flatMap((layer) => layer.objects.filter(({ visible }) => visible));
  const objects = shown.flatMap(({ label, x, y, width, height }): TiledObject[] => {
    const given = label.type || label.name;
    const type = given.trim().toLowerCase();
    if (classes.includes(type)) return [{ ...label, type, x: x - box.x, y: y - box.y, width, height }];
    others.push(quote(given));
    return [];
  });
  if (others.length > 0) {
    const some = [...new Set(others)].slice(0, 5).join(', ');
    notes.push(`Left out: ${counted(others.length, 'object')} (${some}) of no class that the game reads.`);
  }
  return { sheet: { rows, objects, properties, origin: { x: box.x, y: box.y } }, notes };
}
