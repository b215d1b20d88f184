import type { Physics } from '../../core/games/platformer/physics/hero.ts';
import { physicsOf } from '../../core/games/platformer/physics/heroes.ts';
import type { HeroView, PlatformerView } from '../../core/games/platformer/view.ts';
import { clamp, ease, lerp, type Point } from '../../core/numbers.ts';
import { Hero } from '../hero.ts';
import { RivalFigure } from '../rival.ts';
import { playSound } from '../sound/synth.ts';
import type { AbilityLook, Gear } from './ability-look.ts';
import { DEPTH, type Scene, type Sprite, token } from './props.ts';
import { raiseDust } from './reactions.ts';
import { FOOTSTEP, SLIDE } from './sounds.ts';

/** Our own hero is drawn round, and somebody's own a little wider and taller than their body. */
const SIZE = 1.05;
const OVERSIZE = { width: 1.2, height: 1.08 };
/** The speed of a fall that stretches the hero most. */
const FAST_FALL = 30;
/** How quickly an ability's gear comes and goes, in 1/s. */
const GEAR_RATE = 30;
const STEP_SECONDS = 0.17;
/** The share of the time after a hit for which the hero stays where it happened. */
const DAZE = 0.2;

/** Between two ticks, but not across a return to the last safe area. */
function placeBetween({ player: before }: PlatformerView, { player }: PlatformerView, blend: number): Point {
  return before.pose === 'hurt' ? player : { x: lerp(before.x, player.x, blend), y: lerp(before.y, player.y, blend) };
}

/** The hero as the Platformer shows them: leaning into a run, stretched in the air, and carried home in a bubble. */
export class HeroFigure {
  readonly hero: Hero;
  private readonly rival: RivalFigure;
  private readonly bubble: Sprite;
  private readonly physics: Physics;
  /** Of the drawing. */
  private readonly height: number;
  private readonly worn: Sprite;
  private readonly gear: readonly (Gear & { readiness: number })[];
  private hurt?: Point & { readonly tick: number };
  private sinceStep = 0;
  private sinceEnd = 0;

  constructor(
    private readonly scene: Scene,
    abilities: ReadonlyMap<string, AbilityLook>,
  ) {
    this.physics = physicsOf(scene.level);
    const { spec, width, height } = this.physics;
    const size = spec ? width * OVERSIZE.width : SIZE;
    this.height = spec ? height * OVERSIZE.height : SIZE;
    const longest = Math.max(size, this.height);
    this.rival = new RivalFigure(scene, longest);
    this.rival.root.setDepth(DEPTH.hero).setScale(size / longest, this.height / longest);
    this.hero = new Hero(scene, size, undefined, this.height / size);
    this.bubble = token(scene, 'bubble').setScale(longest / SIZE);
    this.hero.root.addAt(this.bubble, 0).setDepth(DEPTH.hero);
    this.gear = [...abilities.values()].map((look) => ({ ...look.wear(scene), readiness: 0 }));
    this.worn = scene.add
      .container(
        0,
        0,
        this.gear.map(({ root }) => root),
      )
      .setScale(size);
    this.hero.figure.addAt(this.worn, 0);
  }

  /** The drawing is a little taller than the hit box, and their feet must meet. */
  private get lift(): number {
    return 0.47 * (this.height - this.physics.height);
  }

  /** Gives the hero as drawn, for the camera to follow. */
  draw(seconds: number): HeroView {
    const { hero, scene } = this;
    const { status, player } = scene.view;
    const { pose, vx, vy, facing } = player;
    const { runSpeed } = this.physics;
    const fallSpeed = Math.min(this.physics.fallSpeed, FAST_FALL);
    const at = this.place();
    const playing = status === 'playing';
    const grounded = pose === 'idle' || pose === 'run';
    const running = pose === 'run' && playing;
    const sliding = pose === 'slide' && playing;
    const airborne = (pose === 'jump' || pose === 'fall') && playing;

    const gaze = sliding ? { x: -facing, y: -0.6 } : { x: facing, y: airborne ? vy / fallSpeed : 0 };
    hero.animate(seconds, playing ? gaze : { x: 0, y: 0 }, running);
    const stretch = sliding
      ? 0.14
      : pose === 'dash' && playing
        ? -0.28
        : airborne
          ? (0.14 * Math.abs(vy)) / fallSpeed
          : 0;
    hero.root.setPosition(at.x, at.y - this.lift).setScale(1 - stretch, 1 + stretch);
    hero.figure.setRotation(playing && pose !== 'hurt' ? (0.16 * vx) / runSpeed : 0);
    hero.shadow.setVisible(grounded && playing);
    this.bubble.setVisible(pose === 'hurt' && playing);
    if (running || sliding) this.scuff(seconds, sliding);
    if (!playing) this.animateEnding(seconds);
    this.drawGear(seconds, at);
    this.drawRival(seconds);
    return { ...player, ...at };
  }

  private drawGear(seconds: number, at: Point): void {
    const { abilities = [], player, status } = this.scene.view;
    this.worn.scaleX = player.facing * this.worn.scaleY;
    for (const [index, gear] of this.gear.entries()) {
      const readiness = Number(abilities[index].state === 'ready');
      gear.readiness = seconds > 0 ? ease(gear.readiness, readiness, GEAR_RATE, seconds) : readiness;
      gear.pose(gear.readiness, status === 'playing' ? player : { ...player, pose: 'idle' }, at);
    }
  }

  private drawRival(seconds: number): void {
    const { rival } = this.scene.session;
    if (!rival) return;
    const { x, y } = placeBetween(rival.previous, rival.view, rival.blend);
    this.rival.float({ x, y: y - this.lift }, seconds);
  }

  private place(): Point {
    const { view, previous, blend, level } = this.scene.session;
    const { player, checkpoint, tick } = view;
    if (player.pose !== 'hurt') {
      this.hurt = undefined;
      return placeBetween(previous, view, blend);
    }
    this.hurt ??= { x: player.x, y: player.y, tick };
    const share = (tick + blend - 1 - this.hurt.tick) / level.rules.respawnTicks;
    const flight = clamp((share - DAZE) / (1 - DAZE), 0, 1);
    const eased = flight * flight * (3 - 2 * flight);
    const arc = 1.5 * Math.sin(Math.PI * eased);
    return { x: lerp(this.hurt.x, checkpoint.x, eased), y: lerp(this.hurt.y, checkpoint.y, eased) - arc };
  }

  private scuff(seconds: number, sliding: boolean): void {
    this.sinceStep += seconds;
    if (this.sinceStep < STEP_SECONDS) return;
    this.sinceStep = 0;
    raiseDust(this.scene, this.scene.view.player, 2);
    playSound(sliding ? SLIDE : FOOTSTEP);
  }

  /** The rules have stopped: a winner drops to the flag and hops there, and a loser tumbles out of the window. */
  private animateEnding(seconds: number): void {
    const { root } = this.hero;
    const { view, level } = this.scene;
    this.sinceEnd += seconds;
    const time = this.sinceEnd;
    if (view.status === 'lost') {
      root.setY(root.y - 11 * time + 24 * time * time).setRotation(time * 8);
      return;
    }
    const ground = level.goal.y + 1 - this.height / 2;
    root.setY(Math.min(ground, root.y + 24 * time * time) - 0.9 * Math.abs(Math.sin(time * 6)));
  }
}
