import { signal } from '@preact/signals';
import type { Designer } from '../../app/designer.ts';
import { readyLevel } from '../../app/level-supply.ts';
import type { ChosenProof } from '../../core/design/prove.ts';
import { checkFileSize } from '../../core/formats/decode.ts';
import { readChosenFile } from '../../storage/files.ts';
import { Workers } from './workers/workers.ts';

/** What a map refers to. Files are otherwise told by their content, but these are never the one to prove. */
const COMPANION = /\.(tsx|tsj|tx|tj|ldtkl|png|jpe?g)$/i;
const PICTURE = /\.(png|jpe?g)$/i;
const HOLDS_LEVELS = /<map[\s>]|"layers"\s*:|"game"\s*:/;

async function mainOf(files: readonly File[]): Promise<File> {
  const others = files.filter(({ name }) => !COMPANION.test(name));
  for (const file of others)
    if (others.length > 1 && HOLDS_LEVELS.test(await file.slice(0, 1 << 20).text())) return file;
  return others[0] ?? files[0];
}

/** Proves a map or a level from a file, and plays it. The level on the stage stays if there is no route. */
export class MapImport {
  /** The name of the file that is being proven. */
  readonly proving = signal<string | undefined>(undefined);
  readonly last = signal<{ readonly name: string; readonly proof: ChosenProof } | undefined>(undefined);
  /** Those last given, which can be read again with another legend, or for another of their levels. */
  readonly files = signal<readonly File[]>([]);
  /** As typed. */
  readonly legend = signal('');

  private workers?: Workers;

  constructor(private readonly designer: Designer) {}

  /** `given` is a map, with any files that it refers to. */
  async open(given: readonly File[], index = 0): Promise<void> {
    this.cancel();
    const workers = new Workers(1);
    this.workers = workers;
    this.last.value = undefined;
    this.files.value = given;
    const file = await mainOf(given);
    if (this.workers !== workers) return;
    this.proving.value = file.name;
    const tuning = this.designer.values.value;
    const prove = async (text: string): Promise<ChosenProof> => {
      const files: Record<string, ArrayBuffer> = {};
      for (const other of given.filter((each) => each !== file && !PICTURE.test(each.name))) {
        checkFileSize(other.size);
        files[other.name] = await other.arrayBuffer();
      }
      return workers.run(async (tasks) => tasks.proveFile(text, tuning, files, this.legend.value, index));
    };
    const proof = await readChosenFile(file, ['map', 'level', 'pack'], prove).finally(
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
