import { InputError } from '../core/errors.ts';
import { checkFileSize, decodeText } from '../core/formats/decode.ts';

const DOWNLOAD_GRACE_MS = 10_000;

export function download(name: string, contents: string | Uint8Array, type = 'application/json'): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}

/** Reads a chosen or dropped file however it was saved, and parses it. Errors name the file. */
export async function readChosenFile<Result>(
  file: File,
  parse: (text: string) => Result | Promise<Result>,
): Promise<Result> {
  try {
    checkFileSize(file.size);
    return await parse(decodeText(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    if (error instanceof InputError || error instanceof DOMException)
      throw new InputError(`${file.name}: ${error.message}`);
    throw error;
  }
}
