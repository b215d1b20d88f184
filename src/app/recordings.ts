import { parseJson } from '../core/formats/decode.ts';
import { holdsJson } from '../core/formats/json-text.ts';
import { packIn } from '../core/games/platformer/sharing/read-pack.ts';
import { levelCodeIn } from '../core/links.ts';
import { parseRecording } from '../core/recording/read-recording.ts';
import type { App } from './app.ts';
import { readyLevel } from './level-supply.ts';
import { thenHome, UNCOUNTED } from './policy.ts';
import { type Rival, rivalOf } from './race.ts';

/** Goes to the screen that offers to race or watch a recording, or shows a pack. Rejects with an `InputError` if the text is neither. */
export async function openRecording(app: App, text: string): Promise<void> {
  const document = holdsJson(text) || levelCodeIn(text) === undefined ? parseJson(text) : text;
  const pack = packIn(document);
  if (pack) {
    app.address.show();
    return (await import('./sharing/shared-levels.ts')).openPack(
      app,
      pack,
      app.home.peek() === 'levels' ? 'levels' : 'title',
    );
  }
  const recording = parseRecording(document);
  app.openedRecording.value = rivalOf(await app.ports.loadRules(recording.level.game), recording);
  app.address.show();
  app.open('recording');
}

export async function playRecording(app: App, rival: Rival, how: 'race' | 'watch'): Promise<void> {
  const { level } = rival.recording;
  await app.startRound(readyLevel(level), {
    ...thenHome(app),
    ...(how === 'watch'
      ? { kind: 'watch', watched: rival, nextRival: rival }
      : { kind: 'play', uncounted: UNCOUNTED.recording, rival, teach: true }),
  });
}
