import type { Notices } from '../../app/notices.ts';
import { InputError } from '../../core/errors.ts';
import { checkFileSize } from '../../core/formats/decode.ts';
import { kindOf } from '../../core/formats/file-kind.ts';
import { orNotice } from './problems.ts';

const PICTURE_TYPES: Readonly<Record<string, string>> = {
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  bmp: 'image/bmp',
  avif: 'image/avif',
  svg: 'image/svg+xml',
};
/** In pixels. A photograph is shrunk to this, and an SVG is drawn at it. */
const LONGEST_SIDE = 2000;

async function asPng(bytes: Uint8Array, type: string): Promise<Uint8Array> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(new Blob([bytes as BlobPart], { type })) });
  try {
    await image.decode();
    const [width, height] = [image.naturalWidth || LONGEST_SIDE, image.naturalHeight || LONGEST_SIDE];
    const scale = Math.min(type === PICTURE_TYPES.svg ? Infinity : 1, LONGEST_SIDE / Math.max(width, height));
    const canvas = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
    canvas.getContext('2d', { willReadFrequently: true })?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  } catch {
    throw new InputError('this browser cannot open the picture; save it as a PNG');
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Hands on a file's bytes, and any picture that the browser can open as a PNG. What goes wrong becomes a notice. */
export function takeFile(notices: Notices, file: File, take: (bytes: Uint8Array) => void): Promise<void> {
  const read = async (): Promise<void> => {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const kind = kindOf(bytes);
    const isRarePicture = !kind && file.type.startsWith('image/') && bytes.includes(0);
    const type = isRarePicture ? file.type : kind && PICTURE_TYPES[kind];
    take(type ? await asPng(bytes, type) : bytes);
  };
  return orNotice(notices, read, file.name);
}
