import type { Label } from './graph.ts';
import type { Production } from './production.ts';

const MAIN_PATH: readonly Label[] = ['start', 'main', 'goal'];
const ANY: readonly Label[] = [...MAIN_PATH, 'branch'];

// biome-ignore format: a table reads best with a side to a line
export const PAPER_PRODUCTIONS = {
  start: {
    rule: 'Start',
    left: { nodes: {}, arcs: [] },
    right: { nodes: { s: 'start', e: 'goal' }, arcs: [['s', 'e']] },
  },
  'add-linear': {
    rule: 'Add, linear (main path)',
    left: { nodes: { e: ['goal'], a: ['start', 'main'] }, arcs: [['a', 'e']] },
    right: { nodes: { e: 'same', a: 'same', n: 'main' }, arcs: [['a', 'n'], ['n', 'e']] },
  },
  'add-non-linear': {
    rule: 'Add, non-linear',
    left: { nodes: { a: MAIN_PATH, b: ['main'] }, arcs: [['a', 'b']] },
    right: { nodes: { a: 'same', b: 'same', t: 'tip' }, arcs: [['a', 'b'], ['a', 't']] },
  },
  'add-linear-branch': {
    rule: 'Add, linear (secondary path)',
    left: { nodes: { a: ['tip'] }, arcs: [] },
    right: { nodes: { a: 'branch', t: 'tip' }, arcs: [['a', 't']] },
  },
  'link-paths': {
    rule: 'Link, different paths',
    left: { nodes: { t: ['tip'], b: MAIN_PATH }, arcs: [] },
    right: { nodes: { t: 'branch', b: 'same' }, arcs: [['t', 'b']] },
  },
  'link-paths-one-way': {
    rule: 'Link, different paths, one-way',
    left: { nodes: { t: ['tip'], b: MAIN_PATH }, arcs: [] },
    right: { nodes: { t: 'branch', b: 'same' }, arcs: [['t', 'b', 'one-way']] },
  },
  'link-same-path': {
    rule: 'Link, same path',
    left: { nodes: { a: MAIN_PATH, b: ['main'], c: MAIN_PATH }, arcs: [['a', 'b'], ['b', 'c']], closed: ['b'] },
    right: { nodes: { a: 'same', b: 'same', c: 'same' }, arcs: [['a', 'b'], ['b', 'c'], ['a', 'c']] },
  },
  'change-direction': {
    rule: 'Change direction',
    left: { nodes: { a: ANY, b: ANY }, arcs: [['a', 'b', 'two-way']] },
    right: { nodes: { a: 'same', b: 'same' }, arcs: [['a', 'b', 'one-way']] },
  },
  delete: {
    rule: 'Delete',
    left: { nodes: { a: MAIN_PATH, b: ['main'], c: MAIN_PATH }, arcs: [['a', 'b'], ['b', 'c']], closed: ['b'] },
    right: { nodes: { a: 'same', c: 'same' }, arcs: [['a', 'c']] },
  },
  end: {
    rule: 'End',
    left: { nodes: { e: ['goal'] }, arcs: [], reaches: 'e' },
    right: { nodes: { e: 'end' }, arcs: [] },
  },
} as const satisfies Record<string, Production>;

/** The paper's, and those that the worlds share. */
// biome-ignore format: a table reads best with a side to a line
export const PRODUCTIONS = {
  ...PAPER_PRODUCTIONS,
  'lock-and-key': {
    rule: 'Lock a door, and open the path to its key',
    left: { nodes: { a: MAIN_PATH, b: MAIN_PATH }, arcs: [['a', 'b']] },
    right: { nodes: { a: 'same', b: 'same', t: 'tip' }, arcs: [['a', 'b', 'one-way', 'door'], ['a', 't']] },
  },
  'lock-and-ability': {
    rule: 'Bar the way with terrain, and open the path to the ability that passes it',
    left: { nodes: { a: MAIN_PATH, b: MAIN_PATH }, arcs: [['a', 'b']] },
    right: { nodes: { a: 'same', b: 'same', t: 'tip' }, arcs: [['a', 'b', 'one-way', 'ability'], ['a', 't']] },
  },
  room: {
    rule: 'Go on through a room that needs abilities',
    left: { nodes: { a: MAIN_PATH, b: MAIN_PATH }, arcs: [['a', 'b']] },
    right: { nodes: { a: 'same', b: 'same' }, arcs: [['a', 'b', 'one-way', 'room']] },
  },
  shaft: {
    rule: 'Drop down a shaft',
    left: { nodes: { a: MAIN_PATH, b: MAIN_PATH }, arcs: [['a', 'b']] },
    right: { nodes: { a: 'same', b: 'same' }, arcs: [['a', 'b', 'one-way', 'shaft']] },
  },
  annex: {
    rule: 'Go up a storey, or round by an annex',
    left: { nodes: { a: MAIN_PATH, b: MAIN_PATH }, arcs: [['a', 'b']] },
    right: {
      nodes: { a: 'same', b: 'same', t: 'branch', u: 'branch' },
      arcs: [['a', 'b', 'two-way', 'storey'], ['a', 't'], ['t', 'u', 'two-way', 'storey'], ['u', 'b']],
    },
  },
  storey: {
    rule: 'Go on in another storey',
    left: { nodes: { a: ANY, b: ANY }, arcs: [['a', 'b', 'two-way']] },
    right: { nodes: { a: 'same', b: 'same' }, arcs: [['a', 'b', 'two-way', 'storey']] },
  },
  arena: {
    rule: 'Put gates on the last area before the end',
    left: { nodes: { e: ['goal'], b: ['main'], a: MAIN_PATH }, arcs: [['a', 'b'], ['b', 'e']], closed: ['b'] },
    right: { nodes: { e: 'same', b: 'same', a: 'same' }, arcs: [['a', 'b', 'two-way', 'gate'], ['b', 'e', 'two-way', 'gate']] },
  },
} as const satisfies Record<string, Production>;

export type ProductionName = keyof typeof PRODUCTIONS;
