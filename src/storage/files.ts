import { signal } from '@preact/signals';
import { InputError } from '../core/errors.ts';
import { checkFileSize, decodeText } from '../core/formats/decode.ts';
import type { FileKind } from '../core/formats/file-kind.ts';

const DOWNLOAD_GRACE_MS = 10_000;

/** The last file sent from a frame that may not download. The browser drops such a file, and tells nobody. */
export const doubtfulDownload = signal<{ readonly name: string; readonly text?: string } | undefined>(undefined);

/** A frame on another site cannot read its own sandbox. */
function surelyDownloads(): boolean {
  return window === window.top || !!window.frameElement?.matches(':not([sandbox]), [sandbox~=allow-downloads]');
}

export function download(name: string, contents: string | Uint8Array, type = 'application/json'): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  if (!surelyDownloads()) doubtfulDownload.value = { name, text: typeof contents === 'string' ? contents : undefined };
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}

/** Reads a chosen or dropped file however it was saved, and parses it. Errors name the file. */
export async function readChosenFile<Result>(
  file: File,
  wanted: readonly FileKind[],
  parse: (text: string) => Result | Promise<Result>,
): Promise<Result> {
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    (await import('../core/formats/file-kind.ts')).checkKind(bytes, wanted);
    return await parse(decodeText(bytes));
  } catch (error) {
    if (error instanceof InputError || error instanceof DOMException)
      throw new InputError(`${file.name}: ${error.message}`);
    throw error;
  }
}
