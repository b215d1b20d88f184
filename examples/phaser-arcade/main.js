import { createController, generateLevel } from 'flowpath/platformer';
import Phaser from 'phaser';

// The game's own hero, in pixels and seconds. Each level is made for it, and proven with it.
const hero = { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 };
const { tile } = hero;

// It picks each difficulty so that the player wins three rounds in four.
const controller = createController({ wins: 0.75 });
const seed = new URLSearchParams(location.search).get('seed') ?? Date.now();
const score = { rounds: 0, wins: 0, coins: 0 };

// The characters of `level.tiles` that this game draws, in the order of its tileset: rock, crate, plank and back wall.
const TILES = ['#', 'X', '=', ':'];
const [ROCK, CRATE, PLANK] = TILES.keys();

function drawTileset(scene) {
  const pen = scene.make.graphics();
  for (const [index, colour] of [0x4d7c5a, 0xb5834f, 0xd9a866, 0x8fbfdc].entries())
    pen.fillStyle(colour).fillRect(index * tile, 0, tile, index === PLANK ? tile / 4 : tile);
  pen.generateTexture('tiles', TILES.length * tile, tile).destroy();
}

class Play extends Phaser.Scene {
  create() {
    this.difficulty = controller.next('example');
    // `pieces: []` asks for terrain alone, as this game has no enemies.
    this.level = generateLevel({ seed: `${seed}-${score.rounds}`, difficulty: this.difficulty, hero, pieces: [] });
    const { tiles, start, goal, coins } = this.level;

    if (!this.textures.exists('tiles')) drawTileset(this);
    const data = tiles.map((row) => [...row].map((character) => TILES.indexOf(character)));
    const map = this.make.tilemap({ data, tileWidth: tile, tileHeight: tile });
    const ground = map.createLayer(0, map.addTilesetImage('tiles')).setCollision([ROCK, CRATE]);
    for (const plank of ground.filterTiles(({ index }) => index === PLANK))
      plank.setCollision(false, false, true, false, false);
    this.physics.world.setBounds(0, 0, map.widthInPixels, map.heightInPixels, true, true, false, false);
    this.bottom = map.heightInPixels;

    const [x, y] = [(start.x + 0.5) * tile, (start.y + 1) * tile - hero.height / 2];
    this.player = this.physics.add.existing(this.add.rectangle(x, y, hero.width, hero.height, 0xe4572e).setDepth(1));
    this.player.body.setCollideWorldBounds(true);
    this.physics.add.collider(this.player, ground);

    const place = (shape, at, onTouch) => {
      shape.setPosition((at.x + 0.5) * tile, (at.y + 0.5) * tile);
      this.physics.add.overlap(this.player, this.physics.add.existing(shape, true), () => onTouch(shape));
    };
    place(this.add.star(0, 0, 5, tile / 4, tile / 2, 0x7b4bd6), goal, () => this.finish(true));
    for (const at of coins) {
      place(this.add.circle(0, 0, tile / 3, 0xffc933), at, (coin) => {
        coin.destroy();
        score.coins++;
      });
    }

    this.cameras.main.setBounds(0, -8 * tile, map.widthInPixels, map.heightInPixels + 8 * tile);
    this.cameras.main.startFollow(this.player, true, 0.15, 0.08, -3 * tile).fadeIn(300);
    this.keys = this.input.keyboard.createCursorKeys();
    this.status = this.add.text(16, 12, '', { font: '18px sans-serif', color: '#1d2433' }).setScrollFactor(0);
    this.isOver = false;
  }

  update() {
    const { left, right, up, space } = this.keys;
    const { body } = this.player;
    body.setVelocityX(right.isDown ? hero.run : left.isDown ? -hero.run : 0);
    if ((up.isDown || space.isDown) && body.blocked.down) body.setVelocityY(-hero.jump);

    if (body.top > this.bottom) this.finish(false);
    const { wins, rounds, coins } = score;
    const standing = `Won ${wins} of ${rounds} · Coins ${coins} · Difficulty ${this.difficulty.toFixed(2)}`;
    this.status.setText(`${standing}\nReach the star: ← → run, ↑ or Space jumps`);
  }

  finish(won) {
    if (this.isOver) return;
    this.isOver = true;
    controller.record({ game: 'example', difficulty: this.difficulty, won });
    score.rounds++;
    if (won) score.wins++;
    this.scene.restart();
  }
}

export const game = new Phaser.Game({
  width: 960,
  height: 540,
  backgroundColor: '#bfe3f7',
  pixelArt: true,
  scale: { mode: Phaser.Scale.FIT, autoCenter: Phaser.Scale.CENTER_BOTH },
  physics: { default: 'arcade', arcade: { gravity: { y: hero.gravity } } },
  scene: Play,
});
