import { ByteReader, ByteWriter } from '../../../challenge/bytes.ts';
import { readRun, writeRun } from '../../../challenge/pack-run.ts';
import { seal, unseal } from '../../../challenge/seal.ts';
import { InputError, messageOf } from '../../../errors.ts';
import type { AnyPlatformerLevel } from '../stored/level.ts';
import { bareLevel, MOST_PACK_LEVELS, PACK_FORMAT, type Pack } from './pack.ts';

/** Room for a pack of 30 usual levels. Browsers take more. */
export const LONGEST_LEVEL_LINK = 46_000;

/** Deflate starts from this text, so that what most levels say costs a few bytes. Every link needs it: never edit it. */
const DICTIONARY = [
  '"hero":{"tile":32,"width":24,"height":44,"gravity":1000,"run":200,"jump":480},"abilities":["double-jump","dash","wall-jump"]',
  '{"kind":"guardian","phases":[["wave"],["charge","leap"],["charge","bolts"]],"warningTicks":32,"tiredTicks":160,"speed":10.8,"boltsApart":4,',
  '{"kind":"pickup","ability":{"kind":"crystal"{"kind":"cracked"{"kind":"door"{"kind":"key"{"kind":"wall","height":,"side":-1',
  '{"kind":"blocks","colours":"0011","period":120,{"kind":"stalactite","sight":{"kind":"conveyor","width":3,"speed":',
  '{"kind":"press","top":,"period":90,"offset":{"kind":"spring","height":{"kind":"moving","dx":0,"dy":0,"period":{"kind":"falling","x":',
  '{"kind":"leaper"{"kind":"shooter"{"kind":"spiker"{"kind":"flyer"{"kind":"walker"{"kind":"thorn","x":.5,"y":,"reach":0,"period":1,"offset":0,"heading":-1,"zone":1},',
  '"caves""tower""works""keep"},"run":"name":"title":"zones":[{"x":,"floor":[]}],"oneRow":true,"signposts":[{"x":.35,"heading":1,"ways":[{"x":.65,"reward":"coin"}]}]',
  '{"level":{"format":3,"game":"platformer","seed":"","world":"islands","difficulty":0.5,"rating":0.,"coins":[{"x":}],"start":{"x":},"goal":{"x":},"parSeconds":15,',
  '"rules":{"hearts":3,"respawnTicks":36,"runSpeed":9,"acceleration":90,"airControl":0.65,"gravity":90,"apexGravity":0.5,"fallSpeed":18,',
  '"jumpSpeed":13,"jumpTicks":12,"coyoteTicks":6,"bufferTicks":6,"cornerTiles":0.4,"warningTicks":27,"leapTiles":3,"shotSpeed":10,',
  '"crumbleTicks":30,"restoreTicks":120},"weights":{"v1":0.5,"v2":0.5,"w1":0.9,"w2":0.1,"x1":0.5,"x2":0.15,"x3":0.35},"pieces":[{"kind":"}],"checkpoints":[{"x":',
].join('');

const NOTES = { dictionary: new TextEncoder().encode(DICTIONARY), largest: 256 * 1024 };
/** As many tiles as can be proven. */
const TILES = { largest: 301_000 };

function codeOf({ title, levels }: Pack<AnyPlatformerLevel>): string {
  const writer = new ByteWriter().number(PACK_FORMAT).number(levels.length);
  writer.text(title ?? '');
  for (const { level, run = '', name, speed } of levels) {
    const { tiles, solution, ...rest } = bareLevel(level);
    writer.text(JSON.stringify({ level: rest, name, speed }), NOTES).text(tiles.join('\n'), TILES);
    writeRun(writer, { inputs: run }, 0);
  }
  return seal(writer.bytes);
}

/** A link to the page at `site` that holds the levels themselves, or `undefined` if they are too large for one. */
export function packLink(site: string, pack: Pack<AnyPlatformerLevel>): string | undefined {
  try {
    const link = `${site}#level=${codeOf(pack)}`;
    return link.length <= LONGEST_LEVEL_LINK ? link : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** What a link's code holds, in the form of a pack file, and not yet checked. */
export function unpackCode(code: string): unknown {
  if (code.length > 2 * LONGEST_LEVEL_LINK)
    throw new InputError(`the level link is too large: no real one has more than ${LONGEST_LEVEL_LINK} characters`);
  try {
    const reader = new ByteReader(unseal(code, 'level link', 'its file'));
    const [format, length] = [reader.number(), reader.number()];
    if (format > PACK_FORMAT) throw new InputError('the level link is from a newer version of Flowpath');
    if (length > MOST_PACK_LEVELS)
      throw new InputError(`the level link has ${length} levels, but the limit is ${MOST_PACK_LEVELS}`);
    const title = reader.text();
    const levels = Array.from({ length }, () => {
      const { level, ...notes } = JSON.parse(reader.text(NOTES));
      return { ...notes, level: { ...level, tiles: reader.text(TILES).split('\n') }, run: readRun(reader).inputs };
    });
    return { format, kind: 'pack', title, levels };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`the level link is damaged: ${messageOf(error)}`);
  }
}
