import * as v from 'valibot';
import { between, check, isRecord, listOf } from '../../../check.ts';
import { InputError } from '../../../errors.ts';
import { levelCodeIn } from '../../../links.ts';
import { cleanName } from '../../../recording/recording.ts';
import { levelEntries } from '../../level.ts';
import { INPUTS } from '../buttons.ts';
import { PLATFORMER_LEVEL } from '../stored/schema.ts';
import { unpackCode } from './code.ts';
import { bareLevel, MOST_PACK_LEVELS, PACK_FORMAT, type Pack } from './pack.ts';

const LONGEST_TITLE = 100;

const line = (longest?: number): v.GenericSchema<string | undefined> =>
  v.optional(
    v.pipe(
      v.string(),
      v.transform((text) => cleanName(text, longest) || undefined),
    ),
  );

const SHARED_LEVEL = v.object({
  level: v.pipe(
    v.unknown(),
    v.transform((level) => (isRecord(level) ? { ...level, solution: '' } : level)),
    PLATFORMER_LEVEL,
    v.transform(bareLevel),
  ),
  run: v.optional(
    v.pipe(
      levelEntries('platformer', INPUTS).solution,
      v.transform((run) => run || undefined),
    ),
  ),
  name: line(),
  speed: v.optional(between(0, 1)),
});

const PACK = v.object({
  format: v.literal(PACK_FORMAT),
  title: line(LONGEST_TITLE),
  levels: listOf(SHARED_LEVEL, 1, MOST_PACK_LEVELS),
});

/** Checks a pack file's JSON. No level of it has a solution: a proof is never taken on trust. */
export function parsePack(document: unknown): Pack {
  if (isRecord(document) && typeof document.format === 'number' && document.format > PACK_FORMAT)
    throw new InputError(`the pack has format ${document.format}, from a newer version of Flowpath`);
  const { title, levels } = check(PACK, document, 'pack');
  return { title, levels };
}

/** The pack in a text that has a level link, or in a pack file's JSON. Anything else gives `undefined`. */
export function packIn(document: unknown): Pack | undefined {
  const code = typeof document === 'string' ? levelCodeIn(document) : undefined;
  if (code !== undefined) return parsePack(unpackCode(code));
  return isRecord(document) && document.kind === 'pack' ? parsePack(document) : undefined;
}
