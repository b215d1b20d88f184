import { TILE } from '../../core/games/platformer/tiles.ts';
import { DEPTH, glow, isNear, prop, type Scene, type Sprite, sizeOf, token } from './props.ts';
import { lampsOf, type Sign, signsOf } from './signs.ts';

/** No landmark reaches further than this from its position. */
const REACH_TILES = 4;

function signFigure(scene: Scene, { x, y, angle, reward, ground, isIndoors }: Sign): Sprite {
  const post = prop(scene, 'post')
    .setY(ground - y)
    .setScale(1, (ground - y + 0.2) / sizeOf('post').height);
  const board = token(scene, isIndoors ? 'arrow' : 'pointer')
    .setRotation(angle)
    .setScale(isIndoors ? 0.8 : 1);
  const [across, size] = isIndoors ? [-0.75, 0.65] : [-0.2, 0.38];
  const prize = reward ? [token(scene, reward, across * Math.sign(Math.cos(angle)), 0).setScale(size)] : [];
  return scene.add.container(x, y, [post, board, ...prize]);
}

/** What the player steers by: coins, the goal, signs, and a lamp in each safe area, of which the last is lit. */
export class Landmarks {
  private readonly coins: readonly { root: Sprite; disc: Sprite; glint: Sprite }[];
  private readonly posts: readonly Sprite[];
  private readonly banner: Sprite;
  private readonly flame: Sprite;

  constructor(private readonly scene: Scene) {
    const { coins, goal } = scene.level;
    const lamps = lampsOf(scene.level).map(({ x, y }) => prop(scene, 'lamp').setPosition(x, y));
    const signs = signsOf(scene.level).map((sign) => signFigure(scene, sign));
    this.posts = [...lamps, ...signs].map((post) => post.setDepth(DEPTH.sign));
    this.flame = token(scene, 'flame').setDepth(DEPTH.sign);

    const isByWall = [1, 2].some((ahead) => scene.level.tiles[goal.y - 2]?.[goal.x + ahead] === TILE.rock);
    this.banner = scene.add.container(0.05, -3, [token(scene, 'banner', 0.88)]);
    // Somebody's own hero has to touch the goal's very tile, so their flag is not much taller than that.
    const size = scene.level.hero ? 0.5 : 1;
    const flag = [glow(scene, '#ffffff77', 3, 0.4, -2.2), this.banner, prop(scene, 'pole')];
    scene.add
      .container(goal.x + 0.5, goal.y + 1, flag)
      .setScale(isByWall ? -size : size, size)
      .setDepth(DEPTH.sign);

    this.coins = coins.map(({ x }) => {
      const [disc, glint] = [token(scene, 'coin'), token(scene, 'sparkle', 0.32, -0.34)];
      const root = scene.add.container(x + 0.5, 0, [glow(scene, '#fff3b8cc', 1.4), disc, glint]);
      return { root: root.setDepth(DEPTH.coin), disc, glint };
    });
  }

  draw(): void {
    const { age, view, level, visible } = this.scene;
    for (const post of this.posts)
      post.setVisible(isNear(visible, { x: post.x, y: post.y, width: 0, height: 0 }, REACH_TILES));
    for (const [index, { root, disc, glint }] of this.coins.entries()) {
      const beat = age * 2.6 + index;
      root.setVisible(view.coinsLeft[index]).setY(level.coins[index].y + 0.5 + 0.1 * Math.sin(beat));
      disc.setScale(0.25 + 0.75 * Math.abs(Math.cos(beat)) ** 0.6, 1);
      glint.setScale(Math.max(0, Math.cos(2 * beat))).setRotation(beat);
    }
    this.banner.setScale(0.95 + 0.05 * Math.sin(age * 5), 1 + 0.03 * Math.cos(age * 5));
    this.flame.setPosition(view.checkpoint.x, view.checkpoint.y - 1).setScale(1 + 0.05 * Math.sin(age * 4));
  }
}
