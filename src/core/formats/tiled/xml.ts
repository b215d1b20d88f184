import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { typedNumber } from '../../check.ts';
import { InputError, messageOf, quote } from '../../errors.ts';

// Tiled's XML files (.tmx, .tsx and .tx) hold what its JSON files do, so they are turned into those.

type Json = Record<string, unknown>;

const TEXTS = ['name', 'type', 'class', 'source', 'template', 'compression'];
const FLAGS = ['visible', 'infinite'];
const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['group', 'group'],
]);

function childrenOf(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const elements = parent?.children.filter((child) => child instanceof XmlElement) ?? [];
  return elements.filter((child) => name === undefined || child.name === name);
}

const childOf = (parent: XmlElement, name: string): XmlElement | undefined => childrenOf(parent, name)[0];

function propertyOf({ attributes: { name, type, value }, text }: XmlElement): Json {
  if (type === 'class') return { name, value: {} };
  if (type === 'bool') return { name, value: value === 'true' };
  return { name, value: type === 'int' || type === 'float' ? typedNumber(value ?? '') : (value ?? text) };
}

function fieldsOf(element: XmlElement): Json {
  const fields = Object.entries(element.attributes).map(([name, text]) => [
    name,
    TEXTS.includes(name) ? text : FLAGS.includes(name) ? text !== '0' : typedNumber(text),
  ]);
  const properties = childrenOf(childOf(element, 'properties'), 'property').map(propertyOf);
  return { ...Object.fromEntries(fields), properties };
}

function objectOf(element: XmlElement): Json {
  const shapes = childrenOf(element).flatMap(({ name, attributes: { points } }): [string, unknown][] => {
    if (name === 'ellipse' || name === 'text') return [[name, true]];
    const pairs = points?.trim().split(/\s+/);
    return pairs ? [[name, pairs.map((pair) => pair.split(',').map(typedNumber)).map(([x, y]) => ({ x, y }))]] : [];
  });
  return { ...fieldsOf(element), ...Object.fromEntries(shapes) };
}

function dataOf(element: XmlElement, encoding: string | undefined): unknown {
  if (encoding === 'base64') return element.text.trim();
  if (encoding === 'csv') return element.text.match(/[^\s,]+/g)?.map(typedNumber) ?? [];
  return childrenOf(element, 'tile').map(({ attributes: { gid = '0' } }) => typedNumber(gid));
}

function layerOf(element: XmlElement): Json {
  const layer = { ...fieldsOf(element), type: LAYER_TYPES.get(element.name) };
  const data = childOf(element, 'data');
  if (!data) return { ...layer, objects: childrenOf(element, 'object').map(objectOf), layers: layersOf(element) };
  const { encoding, compression } = data.attributes;
  const chunks = childrenOf(data, 'chunk').map((chunk) => ({ ...fieldsOf(chunk), data: dataOf(chunk, encoding) }));
  // An empty layer of an infinite map has neither chunks nor tiles.
  const isChunked = chunks.length > 0 || (data.text.trim() === '' && !childOf(data, 'tile'));
  return { ...layer, compression, ...(isChunked ? { chunks } : { data: dataOf(data, encoding) }) };
}

function layersOf(parent: XmlElement): Json[] {
  return childrenOf(parent)
    .filter(({ name }) => LAYER_TYPES.has(name))
    .map(layerOf);
}

function tilesetOf(element: XmlElement): Json {
  const tiles = childrenOf(element, 'tile').map((tile) => ({
    ...fieldsOf(tile),
    image: childOf(tile, 'image')?.attributes.source,
    objectgroup: childrenOf(tile, 'objectgroup').map(layerOf)[0],
  }));
  return { ...fieldsOf(element), tiles };
}

function documentOf(root: XmlElement): Json {
  const tilesets = childrenOf(root, 'tileset').map(tilesetOf);
  if (root.name === 'map') return { ...fieldsOf(root), type: 'map', tilesets, layers: layersOf(root) };
  if (root.name === 'tileset') return { ...tilesetOf(root), type: 'tileset' };
  if (root.name === 'template')
    return { type: 'template', tileset: tilesets[0], object: childrenOf(root, 'object').map(objectOf)[0] };
  throw new InputError(`this XML holds ${quote(root.name)}, and not a Tiled map`);
}

export function parseTiledXml(text: string): Json {
  try {
    return documentOf(parseXml(text.trimStart()).root as XmlElement);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const fault = error instanceof RangeError ? 'its elements lie too deep' : messageOf(error).split('\n')[0];
    throw new InputError(`this is not valid XML: ${fault}`);
  }
}
