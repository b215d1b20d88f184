import type { PlatformerEvent } from '../../core/games/platformer/view.ts';
import type { Point } from '../../core/numbers.ts';
import { PALETTE } from '../../core/palette.ts';
import type { GameScene } from '../game-scene.ts';
import type { Hero } from '../hero.ts';
import { DANGER, type Scene, token } from './props.ts';
import type { WorldLook } from './world-look.ts';

const HIT_STOP_SECONDS = 0.09;
const DUST = ['#fffaf0', '#f1e4cd'];
const CONFETTI = [PALETTE.goal, PALETTE.coin, PALETTE.safe, PALETTE.hero, PALETTE.paper];
const SPARKLES = 8;

/** At the feet of a hero whose middle is given. */
export function raiseDust({ effects, view }: Scene, { x, y }: Point, count: number): void {
  const puffs = { colours: DUST, count, speed: 0.8 + count * 0.3, size: 0.28, seconds: 0.36, gravity: -5 };
  effects.burst({ x, y: y + view.player.box.height / 2 - 0.05 }, puffs);
}

export function sparkle(scene: GameScene, { x, y }: Point): void {
  for (let index = 0; index < SPARKLES; index++) {
    const star = token(scene, 'sparkle');
    const angle = (2 * Math.PI * index) / SPARKLES;
    scene.effects.animate(star, 0.5, (progress) => {
      const out = (index % 2 ? 1.1 : 1.7) * Math.sqrt(progress);
      star.setPosition(x + out * Math.cos(angle), y + out * Math.sin(angle));
      star.setScale(1 - progress ** 2).setRotation(progress * 2);
    });
  }
}

/** How each of the hero's own events looks. How it sounds is in sounds.ts, and a piece's events are in its own file. */
export function reactToHero(scene: Scene, event: PlatformerEvent, hero: Hero, world: WorldLook): void {
  const { effects, session, level, view } = scene;
  const { at } = event;
  switch (event.type) {
    case 'jump':
      hero.squash(-0.25);
      raiseDust(scene, at, 5);
      break;
    case 'land': {
      const force = Math.min(1, event.speed / level.rules.fallSpeed);
      hero.squash(0.12 + 0.26 * force);
      raiseDust(scene, at, Math.round(3 + 6 * force));
      break;
    }
    case 'bump':
      hero.squash(0.25);
      break;
    case 'coin':
      sparkle(scene, at);
      effects.burst(at, { colours: [PALETTE.coin], count: 10, speed: 6, gravity: 10 });
      effects.float({ x: at.x, y: at.y - 0.5 }, `${view.coins}/${level.coins.length}`, world.textColour, 0.6);
      break;
    case 'hit':
      session.hitStop = HIT_STOP_SECONDS;
      hero.squash(0.4);
      effects.shake(0.25);
      effects.burst(at, { colours: [PALETTE.hero, DANGER, PALETTE.paper], count: 16, speed: 8, size: 0.3 });
      break;
    case 'respawn':
      hero.squash(-0.3);
      effects.burst(at, { colours: [PALETTE.safe, '#b9ffd9'], speed: 5, seconds: 0.35 });
      break;
    case 'checkpoint':
      effects.burst(
        { x: view.checkpoint.x, y: view.checkpoint.y - 1 },
        { colours: [PALETTE.safe, '#b9ffd9'], count: 10 },
      );
      break;
    case 'won':
      effects.flash(PALETTE.paper);
      effects.burst(
        { x: at.x, y: level.goal.y - 2 },
        { colours: CONFETTI, count: 48, speed: 9, size: 0.3, seconds: 1.3, gravity: 6 },
      );
      break;
    case 'lost':
      effects.flash(PALETTE.hero);
      break;
  }
}
