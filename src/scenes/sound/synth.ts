import { effect, signal } from '@preact/signals';

export interface Tone {
  readonly wave: OscillatorType | 'noise';
  /** In hertz. For noise, the cut-off of its filter. */
  readonly pitch: number;
  /** The pitch that it slides to. */
  readonly to?: number;
  readonly seconds: number;
  /** Seconds from the start of the sound. */
  readonly at?: number;
  readonly gain?: number;
}

/** A sound effect is a few tones, each with a quick attack and a natural decay. */
export type Sound = readonly Tone[];

export interface Mixer {
  readonly context: AudioContext;
  readonly effects: GainNode;
  readonly music: GainNode;
  readonly noise: AudioBuffer;
}

const ATTACK_SECONDS = 0.006;
const SILENCE = 0.0005;
/** The same sound twice within this time is heard once, not twice as loud. */
const ECHO_SECONDS = 0.03;

/** The page sets these from the player's settings. */
export const volumes = signal({ muted: false, effectsVolume: 0.8, musicVolume: 0.5 });

let mixer: Mixer | undefined;
const lastPlayed = new WeakMap<Sound, number>();

function createMixer(): Mixer {
  const context = new AudioContext();
  const limiter = new DynamicsCompressorNode(context);
  limiter.connect(context.destination);
  const [effects, music] = [new GainNode(context), new GainNode(context)];
  effects.connect(limiter);
  music.connect(limiter);
  effect(() => {
    const { muted, effectsVolume, musicVolume } = volumes.value;
    effects.gain.value = muted ? 0 : effectsVolume ** 2;
    music.gain.value = muted ? 0 : musicVolume ** 2;
  });
  const noise = context.createBuffer(1, context.sampleRate, context.sampleRate);
  noise.copyToChannel(
    Float32Array.from({ length: noise.length }, () => 2 * Math.random() - 1),
    0,
  );
  return { context, effects, music, noise };
}

/** Call on every key and tap. A browser warns about sound before a gesture, and not every key counts as one. */
export function wakeSound(): void {
  if (navigator.userActivation?.hasBeenActive === false || typeof AudioContext === 'undefined') return;
  mixer ??= createMixer();
  if (mixer.context.state !== 'running') mixer.context.resume().catch(() => undefined);
}

/** Call when the page is shown again. iOS may then be silent, whatever state it reports (Phaser issue 6829). */
export function restartSound(): void {
  const context = mixer?.context;
  context
    ?.suspend()
    .then(() => context.resume())
    .catch(() => undefined);
}

/** The mixer, once sound has started. */
export function runningMixer(): Mixer | undefined {
  return mixer?.context.state === 'running' ? mixer : undefined;
}

export function playTone({ context, noise }: Mixer, output: AudioNode, tone: Tone, time: number): void {
  const { wave, pitch, to = pitch, seconds, at = 0, gain = 0.25 } = tone;
  const [start, end] = [time + at, time + at + seconds];
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain.setValueAtTime(0, start).linearRampToValueAtTime(gain, start + ATTACK_SECONDS);
  envelope.gain.exponentialRampToValueAtTime(SILENCE, end);

  const source =
    wave === 'noise'
      ? new AudioBufferSourceNode(context, { buffer: noise, loop: true })
      : new OscillatorNode(context, { type: wave });
  const pitched = source instanceof OscillatorNode ? source : source.connect(new BiquadFilterNode(context));
  const { frequency } = pitched as OscillatorNode | BiquadFilterNode;
  frequency.setValueAtTime(pitch, start).exponentialRampToValueAtTime(to, end);
  pitched.connect(envelope).connect(output);
  source.onended = () => envelope.disconnect();
  source.start(start);
  source.stop(end);
}

export function playSound(sound: Sound): void {
  const running = runningMixer();
  if (!running) return;
  const now = running.context.currentTime;
  if (now - (lastPlayed.get(sound) ?? -1) < ECHO_SECONDS) return;
  lastPlayed.set(sound, now);
  for (const tone of sound) playTone(running, running.effects, tone, now);
}
