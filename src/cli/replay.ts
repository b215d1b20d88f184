import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { CHALLENGE_PARAMETER, parseChallenge, recordingIn } from '../core/challenge/challenge.ts';
import { levelOfLink } from '../core/challenge/linked-level.ts';
import { InputError, messageOf } from '../core/errors.ts';
import { kindOf } from '../core/formats/file-kind.ts';
import { readJsonEntries } from '../core/formats/json-lines.ts';
import { holdsJson } from '../core/formats/json-text.ts';
import type { Level } from '../core/games/level.ts';
import { generate, parseLevel } from '../core/games/levels.ts';
import { proveLevel } from '../core/games/platformer/prove-level.ts';
import type { Pack } from '../core/games/platformer/sharing/pack.ts';
import { packIn } from '../core/games/platformer/sharing/read-pack.ts';
import { gameOf, parseGameId } from '../core/games/registry.ts';
import { checkInput, MOST_INPUTS, type View } from '../core/games/round.ts';
import { levelCodeIn, parametersOf } from '../core/links.ts';
import { isHumanPace, lastViewOf } from '../core/recording/playback.ts';
import { isRecording, parseRecording } from '../core/recording/read-recording.ts';
import { type Recording, recordingOf, slowedText } from '../core/recording/recording.ts';
import { aboutFile, readFile } from './files.ts';
import { asksForLevel, LEVEL_FILES, type LevelFileOptions, levelsOf, playable } from './level-files.ts';
import { print } from './output.ts';
import { withLevelFileOptions } from './platformer-options.ts';
import { NOT_ACHIEVED } from './prove.ts';

const LINK = /^\s*<?(?:https?:\/\/|\S*\?\S*=)/;

async function readLink(link: string): Promise<Recording> {
  const code = parametersOf(link).get(CHALLENGE_PARAMETER);
  if (code === null) throw new InputError(`the link holds no run: a challenge link has ?${CHALLENGE_PARAMETER}=`);
  const challenge = parseChallenge(code);
  const game = parseGameId(challenge.recipe.game, 'the challenge link’s game');
  const { level } = await levelOfLink(challenge, challenge.recipe.tuning, async (tuning) => ({
    level: generate(game, { ...challenge.recipe, tuning }),
  }));
  const recording = recordingIn(challenge, gameOf(game), level);
  if (recording) return recording;
  throw new InputError(
    'this version of Flowpath makes another level from the link’s recipe, so its run cannot be replayed; ' +
      'a recording file holds its level, and plays in every version',
  );
}

/** Each level's run, or its proof if it has none. */
function entriesOf({ levels }: Pack): (Level | Recording)[] {
  return levels.map(({ level, run, ...about }) =>
    run ? recordingOf(level, { inputs: run }, about) : proveLevel(level).level,
  );
}

/** A file's levels and recordings, or the challenge link that it holds. */
function readEntries(text: string): (Level | Recording)[] | string {
  const linked = holdsJson(text) ? undefined : packIn(text);
  if (linked) return entriesOf(linked);
  if (LINK.test(text.slice(0, 500)) && !holdsJson(text)) return text;
  return readJsonEntries(text, (value) => {
    const pack = packIn(value);
    return pack ? entriesOf(pack) : [isRecording(value) ? parseRecording(value) : parseLevel(value)];
  }).flat();
}

/** Whether a file holds levels that have no solution yet: a map, a text, or any level for another hero. */
function needsProof(text: string, options: LevelFileOptions): boolean {
  const kind = kindOf(new TextEncoder().encode(text));
  const isChallenge = !holdsJson(text) && LINK.test(text.slice(0, 500)) && levelCodeIn(text) === undefined;
  if (!asksForLevel(options)) return kind === 'map' || !(holdsJson(text) || isChallenge || levelCodeIn(text));
  if (isChallenge || kind === 'recording') throw new InputError('a run is replayed with its own hero and abilities');
  return true;
}

function afterInputs(level: Level, inputs: string): View {
  const game = gameOf(level.game);
  try {
    if (inputs.length > MOST_INPUTS) throw new InputError(`the limit is ${MOST_INPUTS} inputs`);
    for (const input of inputs) checkInput(input, game.inputs);
  } catch (error) {
    throw new InputError(`--inputs: ${messageOf(error)}`);
  }
  const round = game.start(level);
  for (const input of inputs) round.step(input);
  return round.view();
}

function afterRun(recording: Recording): View {
  const last = lastViewOf(gameOf(recording.level.game), recording);
  if (!isHumanPace(recording, last))
    console.error('This run is faster than hands can play, so its time does not count.');
  if (recording.speed !== undefined) console.error(`This run was played${slowedText(recording)}.`);
  return last;
}

async function replay(source: string, options: LevelFileOptions & { readonly inputs?: string }): Promise<void> {
  const inputs = options.inputs?.replace(/\s/g, '');
  const isLink = LINK.test(source) && levelCodeIn(source) === undefined && !existsSync(source);
  const text = isLink ? source : readFile(source, ['level', 'recording', 'pack', 'map'], String);
  if (needsProof(text, options)) {
    for (const found of await levelsOf(source, text, options)) {
      const { level, isProven } = inputs === undefined ? playable(found) : { level: found.read(), isProven: true };
      if (!isProven) process.exitCode = NOT_ACHIEVED;
      await print(JSON.stringify(afterInputs(level, inputs ?? level.solution)));
    }
    return;
  }
  const read = isLink ? source : aboutFile(source, () => readEntries(text));
  for (const entry of typeof read === 'string' ? [await readLink(read)] : read) {
    const level = 'level' in entry ? entry.level : entry;
    const last =
      'level' in entry && inputs === undefined ? afterRun(entry) : afterInputs(level, inputs ?? level.solution);
    await print(JSON.stringify(last));
  }
}

export function addReplay(program: Command): void {
  const command = program
    .command('replay')
    .description('play a challenge link, or each level or recording in a file, and print the last view as JSON')
    .argument('<file-or-link>', `a recording, a link, ${LEVEL_FILES}`)
    .option(
      '--inputs <string>',
      "one character an input; spaces are left out (default: the run, or the level's solution)",
    );
  withLevelFileOptions(command).action(replay);
}
