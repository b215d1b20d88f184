// Phaser's own Arcade world, body and tilemap layer, stepped in Node. Only the scene around them is a stand-in.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const fileOf = (path) => require.resolve(`${process.cwd()}/node_modules/phaser/src/${path}.js`);
const phaser = (path) => require(fileOf(path));
// This module probes the browser as it loads, and physics uses nothing that it finds.
require.cache[fileOf('device/index')] = { loaded: true, exports: {} };
const [World, Zone, Tilemap, parseTiled, Emitter] = [
  'physics/arcade/World',
  'gameobjects/zone/Zone',
  'tilemaps/Tilemap',
  'tilemaps/parsers/tiled/ParseJSONTiled',
  'events/EventEmitter',
].map(phaser);

function sceneStandIn() {
  const ignore = () => {};
  const textures = { exists: () => false };
  const cameras = { main: { scrollX: 0, scrollY: 0 } };
  const displayList = { add: ignore, exists: () => false };
  const sys = { events: new Emitter(), queueDepthSort: ignore, displayList, textures, game: { config: {} } };
  return { cameras, sys: { ...sys, cameras, scale: { width: 800, height: 600 } } };
}

/**
 * A first Phaser game on a Tiled map. Its `step` takes one character of a solution.
 * `planks` is how one-way tiles are set up: `recalculated` lets them take the faces of the rock that they touch.
 */
export function realArcade(tiledMap, hero, start, { planks = 'recalculated', settled = true } = {}) {
  const scene = sceneStandIn();
  const map = new Tilemap(scene, parseTiled('level', tiledMap, false));
  const layer = map.createLayer(0, map.tilesets);
  const oneWay = layer.filterTiles(({ properties }) => properties.oneWay);
  layer.setCollisionByProperty({ collides: true }, true, false);
  if (planks !== 'recalculated') for (const tile of oneWay) tile.resetCollision(false);
  layer.calculateFacesWithin();
  for (const tile of oneWay) tile.setCollision(false, false, true, false, planks === 'recalculated');

  const checkCollision = { left: true, right: true, up: false, down: false };
  const world = new World(scene, { gravity: { y: hero.gravity }, width: map.widthInPixels, checkCollision });
  world.TILE_BIAS = hero.tileBias ?? world.TILE_BIAS;
  const [x, y] = [(start.x + 0.5) * hero.tile, (start.y + 1) * hero.tile - hero.height / 2];
  const sprite = world.enableBody(new Zone(scene, x, y, hero.width, hero.height));
  const { body } = sprite;
  body.setCollideWorldBounds(true);
  world.addCollider(sprite, layer);

  function step(input, steer = firstGame) {
    steer(body, hero, 'Rr'.includes(input) - 'Ll'.includes(input), 'Jlr'.includes(input));
    world.singleStep();
    return { x: (body.x + body.width / 2) / hero.tile, y: body.bottom / hero.tile, grounded: body.blocked.down };
  }
  if (settled) step('.');
  return { step, body };
}

function firstGame(body, hero, direction, jumpHeld) {
  body.setVelocityX(direction * hero.run);
  if (jumpHeld && body.blocked.down) body.setVelocityY(-hero.jump);
}

/** Whether a level's solution brings the real body into the goal's tile, and never into a pit. */
export function winsInArcade(tiledMap, { hero, start, goal, tiles, solution }, setup) {
  const { step } = realArcade(tiledMap, hero, start, setup);
  const [half, height] = [hero.width / 2 / hero.tile, hero.height / hero.tile];
  for (const input of solution) {
    const { x, y } = step(input);
    if (tiles[Math.floor(y - 0.3)]?.[Math.floor(x)] === '!') return false;
    if (x + half > goal.x && x - half < goal.x + 1 && y > goal.y && y - height < goal.y + 1) return true;
  }
  return false;
}

/** A level's tiles as a map, built apart from our exporter. */
export function tiledMapOf({ tiles, hero: { tile } }) {
  const [width, height] = [tiles[0].length, tiles.length];
  const flags = (...names) => names.map((name) => ({ name, type: 'bool', value: true }));
  const size = { tilewidth: tile, tileheight: tile };
  const kinds = [flags('collides'), flags('collides', 'oneWay')].map((properties, id) => ({ id, properties }));
  const data = [...tiles.join('')].map((sign) => ({ '#': 1, X: 1, '=': 2 })[sign] ?? 0);
  const picture = { image: 'tiles.png', imagewidth: 2 * tile, imageheight: tile, margin: 0, spacing: 0 };
  return {
    ...size,
    width,
    height,
    version: '1.10',
    orientation: 'orthogonal',
    tilesets: [{ ...size, ...picture, name: 'tiles', firstgid: 1, tiles: kinds }],
    layers: [{ type: 'tilelayer', name: 'tiles', x: 0, y: 0, width, height, data }],
  };
}
