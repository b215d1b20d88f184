/** Heroes of other people's games, unlike each other. The first is that of Phaser's first tutorial. */
export const HEROES = {
  tutorial: { tile: 32, width: 32, height: 48, gravity: 300, run: 160, jump: 330 },
  ordinary: { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 },
  tiny: { tile: 16, width: 8, height: 8, gravity: 900, run: 90, jump: 260 },
  giant: { tile: 16, width: 32, height: 48, gravity: 700, run: 130, jump: 400 },
  swift: { tile: 48, width: 35, height: 70, gravity: 2200, run: 500, jump: 850 },
};
