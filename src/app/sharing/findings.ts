import { type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Findings } from '../../core/games/platformer/sharing/examine.ts';
import type { SharedLevel } from '../../core/games/platformer/sharing/pack.ts';
import { JobRunner } from '../maker/job-runner.ts';

interface Job {
  readonly shared: SharedLevel;
  readonly findings: Signal<Findings | undefined>;
}

const runner = new JobRunner();
const jobs = new WeakMap<SharedLevel, Job>();
const waiting: Job[] = [];
let isWorking = false;

async function work(): Promise<void> {
  if (isWorking) return;
  isWorking = true;
  try {
    for (let job = waiting.shift(); job; job = waiting.shift())
      job.findings.value = await runner.run('examine', job.shared.level, job.shared.run);
  } finally {
    isWorking = false;
    runner.stop();
  }
}

/** A level's proof and measure, which a worker finds for one level after another. */
export function findingsOf(shared: SharedLevel): ReadonlySignal<Findings | undefined> {
  const known = jobs.get(shared);
  if (known) return known.findings;
  const job = { shared, findings: signal<Findings | undefined>(undefined) };
  jobs.set(shared, job);
  waiting.push(job);
  void work();
  return job.findings;
}

/** The same, ahead of all that wait. */
export function findNow(shared: SharedLevel): Promise<Findings> {
  const findings = findingsOf(shared);
  waiting.sort((a, b) => Number(b.shared === shared) - Number(a.shared === shared));
  return new Promise((resolve) => findings.subscribe((found) => found && resolve(found)));
}

/** Easiest first, and those that cannot be measured last. */
export async function byDifficulty<Item>(
  items: readonly Item[],
  sharedOf: (item: Item) => SharedLevel,
): Promise<Item[]> {
  const found = await Promise.all(items.map((item) => findNow(sharedOf(item))));
  const rankOf = (item: Item): number => found[items.indexOf(item)].measured ?? 2;
  return items.toSorted((a, b) => rankOf(a) - rankOf(b));
}
