import type { Label, MapLayer, Properties } from '../../../formats/layered-map.ts';
import { type Meaning, usualMeaning, wordsOf } from './legend.ts';

// What the names and properties in someone's map say.

/** Properties whose value is a class. */
const CLASSING = /^((tile|body|object|entity|collision) ?)?(type|kind|class|name|tag|collision|material)$/;
const COLLIDING = /^(is |has |can )?(solid|colli[a-z]+|block[a-z]*)$/;
/** Phaser's tiles collide by side. One that does so at its top alone is a plank. */
const BY_SIDE = /^(colli[a-z]+|solid|blocks?) (up|top|down|bottom|left|right)$/;
/** What ground is made of does not say whether it is walked on. */
const MATERIAL = /^((grass|snow|ice|sand|mud|wood|metal|earth|top|mid|middle|center|left|right|corner|edge) ?)+$/;

const isOn = (value: Properties[string]): boolean =>
  value === true || (typeof value === 'number' ? value > 0 : /^(true|yes|1|)$/i.test(String(value)));

function classesOf({ type, properties }: Label): string[] {
  const values = Object.entries(properties).filter(
    ([name, value]) => CLASSING.test(wordsOf(name)) && typeof value === 'string' && !/^(true|false)$/.test(value),
  );
  return [type, ...values.map(([, value]) => String(value))].filter(Boolean);
}

function flagsOf({ properties }: Label): string[] {
  // An empty text is a flag in old maps, and a field that was left blank in new ones.
  const flags = Object.keys(properties).filter(
    (name) =>
      isOn(properties[name]) &&
      (properties[name] !== '' || COLLIDING.test(wordsOf(name)) || usualMeaning(name) === 'ladder'),
  );
  const sides = flags.filter((name) => BY_SIDE.test(wordsOf(name)));
  return sides.length === 1 && /up|top/i.test(sides[0]) ? [...flags, 'plank'] : flags;
}

/** Whether a property says that it does not collide. */
export function isPassable({ properties }: Label): boolean {
  return Object.entries(properties).some(
    ([name, value]) => COLLIDING.test(wordsOf(name)) && !isOn(value) && /^(false|0|no)$/i.test(String(value)),
  );
}

/** Whether a property or a collision shape says that it does. */
export function collides(label: Label): boolean {
  return (
    flagsOf(label).some((name) => usualMeaning(name) === 'rock') ||
    (label.tile?.shape !== undefined && !isPassable(label))
  );
}

/** A class or a flag that says something, though not what. */
export function strangeNameOf(label: Label): string | undefined {
  const flags = Object.keys(label.properties).filter(
    (name) => label.properties[name] === true && !BY_SIDE.test(wordsOf(name)),
  );
  return [...classesOf(label), ...flags].find((name) => !usualMeaning(name) && !MATERIAL.test(wordsOf(name)));
}

/** Every name by which a legend can speak of it, the most telling first. */
export function keysOf(label: Label): string[] {
  const { name, tile } = label;
  const numbers = tile ? [`${tile.tileset}:${tile.id}`, String(tile.gid), tile.picture ?? ''] : [];
  return [name, ...numbers, ...classesOf(label), ...flagsOf(label)].filter(Boolean);
}

/** What its own names and properties say it is. */
export function meaningOfLabel(label: Label): Meaning | undefined {
  const names = [...classesOf(label), label.name];
  const named = usualMeaning(...names);
  if (named === 'start' || named === 'goal' || named === 'coin' || named === 'checkpoint') return named;
  const said = usualMeaning(...names, ...flagsOf(label));
  if (collides(label) && (said === undefined || said === 'rock' || said === 'air'))
    return label.tile?.shape === 'slope' ? 'slope' : 'rock';
  return said === 'rock' && isPassable(label) ? 'air' : said;
}

/** The world's layer in Phaser's tutorials is named so, but the word tells nothing of a tile or an object. */
export function meaningOfLayer(layer: MapLayer): Meaning | undefined {
  if (layer.role === 'scenery') return 'air';
  const flagged = usualMeaning(...flagsOf(layer));
  const said = flagged ?? usualMeaning(layer.name) ?? usualMeaning(...classesOf(layer));
  if (said === 'rock' && isPassable(layer)) return 'air';
  return said ?? (layer.tiles.size > 0 && /^worlds?( layer)?$/.test(wordsOf(layer.name)) ? 'rock' : undefined);
}

/** Whether a layer is there to be collided with, and not to be seen. */
export function isCollisionLayer(layer: MapLayer): boolean {
  return layer.role === 'logic' || collides(layer) || /colli|solid/i.test(layer.name) || !layer.visible;
}
