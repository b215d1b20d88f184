import { signal } from '@preact/signals';
import { InputError } from '../../core/errors.ts';
import type { GameId } from '../../core/registry.ts';
import { type PartialTuning, resolveTuning } from '../../core/tuning/tuning.ts';
import { startLevelWorker } from '../../play/level-worker.ts';

export const SAMPLE_SIZE = 200;

/** Shares no factor with the size, so striding by it visits every difficulty once, and the plot fills in evenly. */
const STRIDE = 77;

export interface Measurement {
  readonly asked: number;
  /** Missing where no level could be proven. */
  readonly rating?: number;
  readonly refusal?: string;
}

export interface Sample {
  readonly game: GameId;
  readonly tuning: PartialTuning;
  readonly tuned: readonly Measurement[];
  readonly defaults: readonly Measurement[];
}

export const sample = signal<Sample | undefined>(undefined);
/** While a sample is being drawn, the function that stops it. */
export const stopSampling = signal<(() => void) | undefined>(undefined);

/** A seed always gives one level, so no measurement need be made twice. */
const known = new Map<string, Measurement[]>();

export function sectionKey(game: GameId, tuning: PartialTuning): string {
  return JSON.stringify([game, resolveTuning(tuning)[game]]);
}

/** Makes the same seeds under a tuning and under the defaults, in a worker of its own so that play goes on. */
export async function drawSample(game: GameId, tuning: PartialTuning): Promise<void> {
  stopSampling.value?.();
  const worker = startLevelWorker();
  const stop = (): void => {
    worker.stop();
    if (stopSampling.value === stop) stopSampling.value = undefined;
  };
  stopSampling.value = stop;

  async function measure(under: PartialTuning, count: number): Promise<Measurement[]> {
    const key = sectionKey(game, under);
    const soFar = known.get(key) ?? [];
    known.set(key, soFar);
    const index = count - 1;
    const asked = ((index * STRIDE) % SAMPLE_SIZE) / (SAMPLE_SIZE - 1);
    try {
      soFar[index] ??= {
        asked,
        rating: (await worker.generate(game, { seed: `sample-${index}`, difficulty: asked, tuning: under })).rating,
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      soFar[index] = { asked, refusal: error.message };
    }
    return soFar.slice(0, count);
  }

  sample.value = { game, tuning, tuned: [], defaults: [] };
  try {
    for (let count = 1; count <= SAMPLE_SIZE; count++) {
      sample.value = { game, tuning, tuned: await measure(tuning, count), defaults: await measure({}, count) };
    }
  } finally {
    stop();
  }
}
