import { isRecord } from '../../../check.ts';
import { InputError, quote } from '../../../errors.ts';
import { parseJson } from '../../../formats/decode.ts';
import { listed } from '../../../wording.ts';
import { PIECE_KINDS, type PieceKind } from '../pieces/registry.ts';
import { TILE } from '../tiles.ts';

const MARKS = ['start', 'goal', 'coin', 'checkpoint'] as const;
const UNMODELLED = ['ladder', 'slope', 'unknown'] as const;

/** What something in a file is to the game. */
export type Meaning = keyof typeof TILE | (typeof MARKS)[number] | (typeof UNMODELLED)[number] | PieceKind;

/** What a text level's characters, or a map's classes, names, layers or tile numbers, mean. */
export type Legend = Readonly<Record<string, string>>;

const MEANINGS: readonly string[] = [...Object.keys(TILE), ...MARKS, ...UNMODELLED, ...PIECE_KINDS];

/** Whether it fills tiles, and is not a mark that stands among them. */
export function isPainted(meaning: Meaning): boolean {
  return meaning in TILE || UNMODELLED.some((each) => each === meaning);
}

const anyOf = (words: string): RegExp => new RegExp(`\\b(${words.replace(/\s+/g, '|').replaceAll('_', ' ?')})s?\\b`);
/** A spawn may be an enemy's and a flower may bite, so these count only with no other word that tells. */
const allOf = (words: string): RegExp => new RegExp(`^(${anyOf(words).source} ?)+$`);

const FILLERS = anyOf('the is a an of point position pos location marker obj object tile layer level lvl next main p');

/**
 * The words that public Tiled and LDtk projects use, where `_` is a space or nothing. The first that fits wins, so
 * a "spike wall" hurts and a "background wall" does not block.
 */
const WORDS: readonly (readonly [Meaning, RegExp])[] = [
  [
    'pit',
    anyOf(`pit spike spiky lava acid hazard hazardous danger dangerous deadly death dead_zone die kill killer killzone
      killbox lethal hurt harm harmful damage damaging trap saw fire poison thorn`),
  ],
  [
    'unknown',
    anyOf(`enemy enemie monster mob boss foe baddie water moving movable falling crumble crumbling disappearing dynamic
      fake secret gate spring trampoline bounce bouncy conveyor elevator teleport teleporter`),
  ],
  ['ladder', anyOf('ladder climb climbable vine rope')],
  ['slope', anyOf('slope ramp incline')],
  ['plank', anyOf('plank one_way jump_through jump_thru pass_through drop_through semi_solid solid_top top_only')],
  ['air', /background|\bbg\b|decor|deco\b|scenery|parallax|\b(backdrop|shadows?|shading|camera|non? ?(solid|colli))/],
  ['checkpoint', anyOf('check_point save_point respawn')],
  ['coin', anyOf('coin gem crystal diamond jewel collectible collectable fruit cherry')],
  [
    'rock',
    anyOf(`rock solid collide collision collider collidable colliding blocked blocking impassable obstacle wall ground
      floor ceiling terrain platform block brick stone dirt turf crate static bound boundary`),
  ],
  ['start', allOf('start starting spawn spawn_point start_point player player_start player_spawn hero entrance entry')],
  ['goal', allOf('goal exit finish finish_line end ending flag flag_pole win victory door portal zone area trigger')],
  [
    'air',
    allOf(`air empty none sky cloud tree bush flower plant sign light lighting torch art detail prop text note label
      sound music waypoint path room item pickup power_up heart health star chest`),
  ],
];

/** Words of the goal that do not name one by themselves. */
const VAGUE = allOf('zone area trigger door portal');

export function wordsOf(name: string): string {
  const parted = name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  return (parted.match(/[a-z]+/g) ?? []).join(' ');
}

/** What people usually mean by these names, which are all of one thing. */
export function usualMeaning(...names: readonly string[]): Meaning | undefined {
  const phrases = names.map((name) => wordsOf(name).replace(new RegExp(FILLERS, 'g'), '').replace(/ +/g, ' ').trim());
  const whole = names.map(wordsOf);
  const fits = (meaning: Meaning, words: RegExp): boolean =>
    phrases.some(
      (phrase, at) => (words.test(phrase) || words.test(whole[at])) && !(meaning === 'goal' && VAGUE.test(phrase)),
    );
  return WORDS.find(([meaning, words]) => fits(meaning, words))?.[0];
}

/** Usual words will do too. `wall` is one of those, and not the piece that is jumped off. */
export function checkLegend(legend: unknown = {}): Map<string, Meaning> {
  if (!isRecord(legend)) throw new InputError(`legend must be an object, as {"g": "walker"}, but is ${quote(legend)}`);
  return new Map(
    Object.entries(legend).map(([key, word]) => {
      const isOwn = MEANINGS.includes(word as string) && word !== 'wall';
      const meaning = isOwn ? (word as Meaning) : typeof word === 'string' && usualMeaning(word);
      if (meaning) return [key, meaning];
      throw new InputError(`the legend's ${quote(key)} must be ${listed(MEANINGS, 'or')}, but is ${quote(word)}`);
    }),
  );
}

/** As a person types it: JSON, or `g=walker,Q=rock`. */
export function parseLegend(text: string): Legend {
  if (text.trimStart().startsWith('{')) return parseJson(text) as Legend;
  const pair = /(.[^=]*)=([^,]+)(?:, *|$)/gy;
  if (text.replace(pair, '').trim() !== '')
    throw new InputError(`a legend must be JSON, or look like g=walker,Q=rock, but is ${quote(text)}`);
  return Object.fromEntries([...text.matchAll(pair)].map(([, key, meaning]) => [key, meaning]));
}

const LONGEST_LEGEND = 20;

export function legendToFillIn(keys: readonly string[]): string {
  const entries = keys.slice(0, LONGEST_LEGEND).map((key) => `${quote(key)}: "?"`);
  return `Fill in a legend with air, rock, plank, pit, coin, start, goal or a piece such as walker: {${entries.join(', ')}}`;
}
