import { signal } from '@preact/signals';
import type { Designer } from '../../app/designer.ts';
import { readyLevel } from '../../app/level-supply.ts';
import type { FileProof } from '../../core/design/prove.ts';
import { readChosenFile } from '../../storage/files.ts';
import { Workers } from './workers/workers.ts';

/** Proves a map or a level from a file, and plays it. The level on the stage stays if there is no route. */
export class MapImport {
  /** The name of the file that is being proven. */
  readonly proving = signal<string | undefined>(undefined);
  readonly last = signal<{ readonly name: string; readonly proof: FileProof } | undefined>(undefined);

  private workers?: Workers;

  constructor(private readonly designer: Designer) {}

  async open(file: File): Promise<void> {
    this.cancel();
    const workers = new Workers(1);
    this.workers = workers;
    this.last.value = undefined;
    this.proving.value = file.name;
    const tuning = this.designer.values.value;
    const prove = (text: string): Promise<FileProof> => workers.run(async (tasks) => tasks.proveFile(text, tuning));
    const proof = await readChosenFile(file, ['map', 'level'], prove).finally(
      () => this.workers === workers && this.cancel(),
    );
    this.last.value = { name: file.name, proof };
    if ('level' in proof) await this.designer.play(readyLevel(proof.level));
  }

  cancel(): void {
    this.workers?.stop();
    this.workers = undefined;
    this.proving.value = undefined;
  }
}
