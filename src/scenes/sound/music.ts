import { PIECES, type Piece, type PieceName } from './pieces.ts';
import { playTone, runningMixer, type Tone } from './synth.ts';

/** Notes are booked on the audio clock this far ahead, so a busy frame cannot make them late. */
const LOOK_AHEAD_SECONDS = 0.35;
const BOOKING_MS = 120;
/** A note rings on past its written length. */
const RING = 2.2;
const SEMITONES = 'C D EF G A B';

let current: PieceName | undefined;
let timer: ReturnType<typeof setInterval> | undefined;

function pitchOf(note: string): number {
  const semitone = SEMITONES.indexOf(note[0]) + (note[1] === '#' ? 1 : 0) + 12 * Number(note.at(-1));
  return 440 * 2 ** ((semitone - 57) / 12);
}

/** For each eighth note of the loop, the tones that start on it. */
function arrange({ voices }: Piece, eighthSeconds: number): Tone[][] {
  const steps: Tone[][] = [];
  for (const { wave, gain, notes } of voices) {
    const words = notes.trim().split(/\s+/);
    words.forEach((word, step) => {
      steps[step] ??= [];
      if (word === '-' || word === '.') return;
      let length = 1;
      while (words[step + length] === '-') length++;
      steps[step].push({ wave, gain, pitch: pitchOf(word), seconds: length * eighthSeconds * RING });
    });
  }
  return steps;
}

/** Loops a piece, or with none falls silent. */
export function playMusic(name: PieceName | undefined): void {
  if (name === current) return;
  current = name;
  clearInterval(timer);
  if (!name) return;

  const eighthSeconds = 30 / PIECES[name].beatsPerMinute;
  const steps = arrange(PIECES[name], eighthSeconds);
  let step = 0;
  let time = 0;
  timer = setInterval(() => {
    const mixer = runningMixer();
    if (!mixer || document.hidden) return;
    const now = mixer.context.currentTime;
    for (time = Math.max(time, now); time < now + LOOK_AHEAD_SECONDS; time += eighthSeconds) {
      for (const tone of steps[step++ % steps.length]) playTone(mixer, mixer.music, tone, time);
    }
  }, BOOKING_MS);
}
