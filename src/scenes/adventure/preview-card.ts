import type Phaser from 'phaser';
import type { Hero } from '../../core/adventure/hero.ts';
import type { AdventureView, Preview } from '../../core/adventure/view.ts';
import { PALETTE } from '../../core/palette.ts';
import { pictureOf } from '../art.ts';
import type { Box, GameScene } from '../game-scene.ts';
import { COLOURS } from './looks.ts';
import { DEPTHS } from './terrain.ts';
import { notesOn } from './wording.ts';

/** In CSS pixels, so that a card can be read on a phone. */
const CARD = { width: 236, height: 92, note: 17, tip: 9 };
/** A card waits this long, so that running past a monster does not flash it. */
const DELAY_SECONDS = 0.1;

type Pen = CanvasRenderingContext2D;

function plate(
  pen: Pen,
  colour: string,
  box: [x: number, y: number, width: number, height: number],
  radius = 11,
): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.roundRect(...box, radius);
  pen.fill();
}

function write(pen: Pen, text: string, x: number, y: number, size: number, colour: string = PALETTE.ink): void {
  Object.assign(pen, { font: `${size > 14 ? 600 : 500} ${size}px "Fredoka Variable", sans-serif`, fillStyle: colour });
  pen.fillText(text, x, y);
}

function amount(pen: Pen, icon: string, text: string, x: number, y: number, colour?: string): void {
  pen.drawImage(pictureOf(icon), x, y - 16, 19, 19);
  write(pen, text, x + 23, y, 19, colour);
}

function paintPrices(pen: Pen, { cost }: Preview, hero: Hero): void {
  const fatal = cost.health >= hero.health;
  plate(pen, fatal ? COLOURS.harm : '#fbdcd2', [8, 36, 107, 48]);
  write(pen, fatal ? 'Blows: fatal' : 'Blows cost', 18, 53, 13, fatal ? '#fff' : PALETTE.ink);
  amount(pen, fatal ? 'adventure/skull' : 'icons/heart', String(cost.health), 18, 75, fatal ? '#fff' : PALETTE.ink);

  const short = cost.mana > hero.mana;
  plate(pen, short ? '#e4ddd0' : '#e6dcff', [121, 36, 107, 48]);
  write(pen, short ? 'Short of mana' : 'or spells cost', 131, 53, 13);
  amount(pen, 'adventure/mana', String(cost.mana), 131, 75, short ? '#5a5573' : PALETTE.ink);
}

function paintCard(pen: Pen, preview: Preview, hero: Hero, height: number): void {
  plate(pen, '#1d1b2e55', [0, 4, CARD.width, height], 16);
  plate(pen, PALETTE.paper, [0, 0, CARD.width, height], 16);
  amount(pen, 'icons/heart', String(preview.health), 14, 26);
  amount(pen, 'adventure/sword', String(preview.attack), 88, 26);
  amount(pen, 'adventure/star', `+${preview.experience}`, 160, 26);
  paintPrices(pen, preview, hero);
  for (const [line, note] of notesOn(preview).entries()) write(pen, note, 12, CARD.height + 9 + line * CARD.note, 13);
}

/** Beside each monster next to the hero: its health, its attack, its reward and what the fight would cost. */
export class PreviewCards {
  private cards: Phaser.GameObjects.Image[] = [];
  private showing = '';
  private standing = 0;

  constructor(private readonly scene: GameScene) {}

  /** Where the card of the spell's target is. */
  get first(): Box | undefined {
    const [card] = this.cards;
    return card && { x: card.x, y: card.y, width: card.displayWidth, height: card.displayHeight };
  }

  draw({ neighbours, hero, player, status }: AdventureView, seconds: number): void {
    const previews = status === 'playing' ? neighbours : [];
    this.standing = previews.length > 0 ? this.standing + seconds : 0;
    const due = this.standing >= DELAY_SECONDS || this.scene.age === 0;
    const wanted = due && previews.length > 0 ? JSON.stringify([previews, hero, player]) : '';
    if (wanted === this.showing) return;
    this.showing = wanted;
    for (const card of this.cards) card.destroy();

    // Cards stack outwards, on the side away from the hero where there is one.
    const rows = [player, ...previews].map(({ y }) => y);
    const edges = { above: Math.min(...rows) - 0.2, below: Math.max(...rows) + 1.1 };
    this.cards = (wanted ? previews : []).map((preview, index) => {
      const side = preview.y > player.y || (preview.y === player.y && index > 0) ? 'below' : 'above';
      const card = this.cardFor(preview, hero, side, edges[side]);
      edges[side] += (side === 'below' ? 1 : -1) * card.displayHeight;
      return card;
    });
  }

  private cardFor(preview: Preview, hero: Hero, side: 'above' | 'below', edge: number): Phaser.GameObjects.Image {
    const { scene } = this;
    const pixel = scene.staging.pixelRatio / scene.zoom;
    const notes = notesOn(preview).length;
    const height = CARD.height + notes * CARD.note + (notes > 0 ? 2 : 0);
    const [across, down] = [CARD.width * pixel, (height + 2 * CARD.tip) * pixel];
    const x = preview.x + 0.5 - across / 2;
    const box = { x, y: side === 'above' ? edge - down : edge, width: across, height: down };

    const card = scene.paint(box, (pen) => {
      pen.translate(box.x, box.y);
      pen.scale(pixel, pixel);
      pen.translate(0, CARD.tip);
      paintCard(pen, preview, hero, height);
      const [base, point] = side === 'above' ? [height - 1, height + CARD.tip] : [1, -CARD.tip];
      pen.translate(CARD.width / 2, 0);
      pen.fillStyle = PALETTE.paper;
      pen.fill(new Path2D(`M${-CARD.tip} ${base}L0 ${point}L${CARD.tip} ${base}z`));
    });
    return card.setDepth(DEPTHS.preview);
  }
}
