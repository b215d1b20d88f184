import { type Child, ROUND_LINE, tag } from '../../../formats/markup.ts';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { DOOR_TILES } from '../pieces/door.ts';
import type { Enemy } from '../pieces/enemy/motion.ts';
import type { Aid, Hazard, PieceKind } from '../pieces/registry.ts';
import { SPRING_WIDTH } from '../pieces/spring.ts';
import type { Area } from '../stored/level.ts';
import { DANGER, WOOD } from './colours.ts';
import { dashes, eye, figure, mass } from './figures.ts';

/** A character of the text export, and the tile that it goes in. */
export interface Sign extends Point {
  readonly sign: string;
}

/** How a kind of piece is shown in the text and the SVG export. */
interface Drawing<Spec> {
  signs(spec: Spec, area: Area): Sign[];
  svg(spec: Spec, area: Area): Child;
}

type SpecOf<Kind, Spec = Hazard | Aid> = Spec extends { kind: infer Kinds }
  ? Kind extends Kinds
    ? Spec
    : never
  : never;

const across = (text: string, { x, y }: Point): Sign[] => [...text].map((sign, at) => ({ sign, x: x + at, y }));
const down = (text: string, { x, y }: Point): Sign[] => [...text].map((sign, at) => ({ sign, x, y: y + at }));
const block = (box: Box, fill: string, rx = 0.25): Child => tag('rect', { ...box, rx, fill });
const shape = (d: string, fill: string): Child => tag('path', { d, fill });
const line = (d: string, stroke: string, width: number): Child =>
  tag('path', { d, stroke, 'stroke-width': width, ...ROUND_LINE });

/** A silhouette is about a tile wide, with the middle of its feet at the origin. */
function enemy(sign: string, silhouette: string, eyes = [eye(-0.17, -0.55), eye(0.13, -0.55)]): Drawing<Enemy> {
  return {
    signs: ({ x, y }) => [{ sign, x, y: y - 1 }],
    svg: ({ x, y, reach }) => [
      reach > 0 && dashes(`M${x - reach} ${y - 0.4}h${2 * reach}`, PALETTE.ink, 0.15),
      figure({ x, y }, shape(silhouette, PALETTE.ink), eyes),
    ],
  };
}

/** The guardian's feet, at the far end of its arena. */
function lairOf({ box, floor, heading = 1 }: Area): Point {
  return { x: box.x + box.width / 2 + heading * (box.width / 2 - 1.5), y: floor[0] };
}

const DRAWINGS: { readonly [Kind in PieceKind]: Drawing<SpecOf<Kind>> } = {
  turret: enemy('t', 'M-.5 0v-.5a.5.5 0 0 1 1 0v.5zM-.3-.75h-.6v.35h.6z'),
  leaper: enemy('l', 'M0-.1l-.45-.5.15-.2-.05-.45.35.25.35-.25-.05.45.15.2zM-.4 0l.4-.3.4.3z'),
  burrower: enemy('b', 'M-.7 0l.3-.25v-.95h.8v.95l.3.25z'),
  spiker: enemy('s', 'M-.55 0l-.15-.6.3.1v-.5l.25.25.15-.45.15.45.25-.25v.5l.3-.1-.15.6z'),
  walker: enemy('w', 'M-.35 0v-.2a.5.5 0 1 1 .7 0v.2h-.25v-.1h-.2v.1z'),
  thorn: enemy('^', 'M-.6 0l.15-.8.25.45.2-.85.2.85.25-.45.15.8z', []),
  sleeper: enemy('z', 'M-.6 0a.6.7 0 0 1 1.2 0z', []),
  moving: {
    signs: (_, { box }) => across('~'.repeat(box.width), box),
    svg: ({ dx, dy }, { box: { x, y, width } }) => [
      dashes(`M${x + width / 2} ${y + 0.35}l${dx} ${dy}`, PALETTE.goal, 0.25),
      tag('g', { opacity: 0.3 }, block({ x: x + dx, y: y + dy, width, height: 0.7 }, PALETTE.goal, 0.35)),
      block({ x, y, width, height: 0.7 }, PALETTE.goal, 0.35),
    ],
  },
  falling: {
    signs: (_, { box }) => across('%'.repeat(box.width), box),
    svg: (_, { box: { x, y, width } }) =>
      mass(Array.from({ length: width }, (_, at) => `M${x + at + 0.15} ${y}h.7l-.15 .8h-.4z`).join(''), WOOD, 0.15),
  },
  key: {
    signs: (spec) => across('k', spec),
    svg({ x, y }) {
      const key = 'M-.2 0a.35.35 0 1 0 0 .01H.9v.4M.5 0v.3';
      return figure({ x: x + 0.5, y: y + 0.4 }, line(key, PALETTE.ink, 0.42), line(key, PALETTE.coin, 0.22));
    },
  },
  door: {
    signs: ({ x, y }) => down('D'.repeat(DOOR_TILES), { x, y: y - DOOR_TILES }),
    svg: ({ x, y }) => [
      block({ x: x - 0.15, y: y - DOOR_TILES, width: 1.3, height: DOOR_TILES }, PALETTE.coin),
      shape(`M${x + 0.4} ${y - 1.5}a.3.3 0 1 1 .2 0l.15.6h-.5z`, PALETTE.ink),
    ],
  },
  stalactite: {
    signs: ({ x, top }) => across('v', { x, y: top }),
    svg: ({ x, top }) => shape(`M${x - 0.6} ${top}h1.2l-.6 1.8z`, DANGER),
  },
  spring: {
    signs: ({ x, y }) => across('A'.repeat(SPRING_WIDTH), { x, y: y - 1 }),
    svg: ({ x, y }) => line(`M${x + 0.2} ${y - 0.2}h1.6m-1.3-.6l.5-.5.5.5`, '#14855e', 0.45),
  },
  wall: {
    signs: ({ x, y, height, side }) => down('|'.repeat(height), { x: x - side, y }),
    svg: ({ x, y, height, side }) => block({ x: x + (side === 1 ? -0.2 : 0.5), y, width: 0.7, height }, '#35d69b'),
  },
  conveyor: {
    signs: ({ x, y, width, speed }) => across((speed < 0 ? '<' : '>').repeat(width), { x, y: y - 1 }),
    svg({ x, y, width, speed }) {
      const tip = 0.3 * Math.sign(speed);
      const chevrons = Array.from({ length: width }, (_, at) => `M${x + at + 0.5 - tip / 2} ${y}l${tip} .3 ${-tip} .3`);
      return [
        block({ x, y: y - 0.25, width, height: 1.1 }, PALETTE.ink, 0.5),
        line(chevrons.join(''), PALETTE.coin, 0.18),
      ];
    },
  },
  press: {
    signs: ({ x, y, top }) => across('P', { x, y: Math.max(top, y - 4) }),
    svg({ x, y, top }) {
      const head = Math.max(top, y - 4);
      return [
        shape(`M${x - 0.2} ${top}V${head}h-.65v1h1.7v-1h-.65V${top}z`, PALETTE.ink),
        shape(`M${x - 0.85} ${head + 1}l.28.6.28-.6.29.6.29-.6.28.6.28-.6z`, DANGER),
      ];
    },
  },
  blocks: {
    signs: ({ colours }, { box }) => across(colours, box),
    svg: ({ colours }, { box: { x, y } }) =>
      [...colours].map((colour, at) => {
        const box = { x: x + at + 0.03, y, width: 0.94, height: 0.94 };
        return colour === '0' ? block(box, '#ffbe45', 0.4) : block(box, '#1f8fb0', 0.05);
      }),
  },
  guardian: {
    signs: (_, area) => across('G', { ...lairOf(area), y: area.floor[0] - 1 }),
    svg: (_, area) =>
      figure(
        lairOf(area),
        shape('M-.8-1l-.4-1.2.7.5.1-.5.2.3.2-.5.2.5.2-.3.1.5.7-.5-.4 1.2z', DANGER),
        shape('M-.9 0a1.05 1.05 0 1 1 1.8 0z', PALETTE.ink),
        [eye(-0.3, -0.9), eye(0.3, -0.9)],
      ),
  },
};

export function drawingOf({ kind }: Hazard | Aid): Drawing<Hazard | Aid> {
  return DRAWINGS[kind];
}
