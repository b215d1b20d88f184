import { wrap } from 'comlink';
import { InputError } from '../../core/errors.ts';
import type { Jobs } from './jobs.ts';

/** A job that nobody waits for any more gets this long to end, as a new worker is slow to start. */
const PATIENCE_MS = 250;

type AnyJobs = Record<keyof Jobs, (...given: unknown[]) => unknown>;

interface Thread {
  readonly jobs: Promise<AnyJobs>;
  readonly failed: Promise<never>;
  stop(): void;
}

function startThread(): Thread {
  // A frame without `allow-same-origin` has no origin, and may start no worker.
  if (typeof Worker === 'undefined' || origin === 'null')
    return { jobs: import('./jobs.ts').then(({ JOBS }) => JOBS as AnyJobs), failed: new Promise(() => {}), stop() {} };
  const worker = new Worker(new URL('./jobs.worker.ts', import.meta.url), { type: 'module' });
  const failed = new Promise<never>((_, reject) =>
    worker.addEventListener('error', () => reject(new Error('The level checker could not be loaded.'))),
  );
  return { jobs: Promise.resolve(wrap(worker) as AnyJobs), failed, stop: () => worker.terminate() };
}

/** Runs one job at a time in a worker of its own. A new job replaces the last, which then gives nothing. */
export class JobRunner {
  private thread?: Thread;
  private running?: Promise<unknown>;
  private asked = 0;

  async run<Name extends keyof Jobs>(
    name: Name,
    ...given: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>> | undefined> {
    const turn = ++this.asked;
    if (this.running) await Promise.race([this.running, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    if (turn !== this.asked) return undefined;
    if (this.running) this.stopThread();

    this.thread ??= startThread();
    const { jobs, failed } = this.thread;
    const result = Promise.race([jobs.then((all) => all[name](...given)), failed]);
    const running = Promise.allSettled([result]).then(() => {
      if (this.running === running) this.running = undefined;
    });
    this.running = running;
    await running;
    if (turn !== this.asked) return undefined;
    // An error keeps its name on the way from the worker, but not its class.
    return result.catch((error: Error) => {
      throw error.name === 'InputError' ? new InputError(error.message) : error;
    }) as never;
  }

  stop(): void {
    this.asked++;
    this.stopThread();
  }

  private stopThread(): void {
    this.thread?.stop();
    this.thread = this.running = undefined;
  }
}
