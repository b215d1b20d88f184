import type { Meaning } from './legend.ts';

/** What the characters of one kind of text level mean. */
export interface Alphabet {
  /** For all but ours: whose it is. */
  readonly source?: string;
  readonly signs: Readonly<Partial<Record<Meaning, string>>>;
  /** Solid, with this piece on top. */
  readonly topped?: Readonly<Record<string, Meaning>>;
  /** Characters that are more than they are taken for, by what is said of them. */
  readonly caveats?: Readonly<Record<string, string>>;
}

/** `+` is the trail of a solution. */
export const OURS: Alphabet = {
  signs: {
    ...{ air: '. -+', backdrop: ':', rock: '#', crate: 'X', plank: '=', pit: '!' },
    ...{ start: 'S', goal: 'E', coin: 'o', checkpoint: 'C' },
    ...{ turret: 't', leaper: 'l', burrower: 'b', spiker: 's', walker: 'w', thorn: '^', sleeper: 'z' },
    ...{ moving: '~', falling: '%', blocks: '01', stalactite: 'v', press: 'P', guardian: 'G' },
    ...{ key: 'k', door: 'D', spring: 'A', wall: '|', conveyor: '<>' },
    ...{ crystal: '$', cracked: '&', pickup: 'fdc' },
  },
};

const MARIO: Alphabet = {
  source: 'the Mario AI Framework and the Video Game Level Corpus',
  signs: {
    ...{ air: '- .|12', rock: 'X#SCULDQ!?@t<>[]bT*B', plank: '%', start: 'M', goal: 'F', coin: 'o' },
    ...{ walker: 'gEkr', spiker: 'y', leaper: 'GKRY' },
  },
  topped: { T: 'burrower', '*': 'turret', B: 'turret' },
  caveats: {
    'Hidden blocks are taken as air': '12',
    'Enemies are played as the nearest of ours, and keep near their place': 'gEkryGKRYT*B',
  },
};

const KID_ICARUS: Alphabet = {
  source: "the Video Game Level Corpus's Kid Icarus",
  signs: { air: '-D', rock: '#', plank: 'TM', pit: 'H' },
  caveats: { 'Doors are taken as air': 'D', 'The track of a moving platform is taken as a plank': 'M' },
};

const MEGA_MAN: Alphabet = {
  source: "the Video Game Level Corpus's Mega Man",
  signs: { air: '-~tDWwLl+*U', rock: '#@B', plank: 'AM', pit: 'HC', ladder: '|', start: 'P' },
  caveats: {
    'Ground that moves, breaks or vanishes is taken to stay': 'AMB',
    'Water and doors are taken as air': '~D',
  },
};

const LODE_RUNNER: Alphabet = {
  source: "the Video Game Level Corpus's Lode Runner",
  signs: { air: '.', rock: 'Bb', ladder: '#-', coin: 'G', walker: 'E', start: 'M' },
  caveats: { 'Bricks are not dug through': 'b' },
};

export function meaningsOf({ signs }: Alphabet): Map<string, Meaning> {
  const entries = Object.entries(signs) as [Meaning, string][];
  return new Map(entries.flatMap(([meaning, all]) => [...all].map((sign) => [sign, meaning] as const)));
}

/** The first that knows most of the characters. They share many, so the shape of the level tells too. */
export function alphabetOf(rows: readonly string[], legend: ReadonlyMap<string, Meaning>): Alphabet {
  const text = rows.join('');
  const used = [...new Set(text)].filter((sign) => !legend.has(sign));
  const has = (sign: string): boolean => used.includes(sign);
  const count = (sign: string): number => (has(sign) ? text.split(sign).length - 1 : 0);
  const unknownTo = (alphabet: Alphabet): number => used.filter((sign) => !meaningsOf(alphabet).has(sign)).length;

  const hasOurEnds = count('S') === 1 && count('E') === 1;
  if (has('.') && has('B') && !has('S') && unknownTo(LODE_RUNNER) === 0) return LODE_RUNNER;
  if (!has('-')) return !hasOurEnds && has('M') && has('F') ? MARIO : OURS;
  if (hasOurEnds && has('#') && !has('F') && unknownTo(OURS) <= unknownTo(MARIO)) return OURS;
  const isTall = rows.length > rows[0].length;
  const all = [...(isTall ? [KID_ICARUS] : []), MARIO, OURS, KID_ICARUS, MEGA_MAN];
  return all.reduce((best, alphabet) => (unknownTo(alphabet) < unknownTo(best) ? alphabet : best));
}
