import { InputError } from '../errors.ts';
import { listed } from '../wording.ts';

interface Kind {
  readonly name: string;
  /** Where to take it. The page and the command say the same, so this names no flag. */
  readonly advice: string;
  /** Tried on the start of the file, a byte to a character. */
  readonly signature?: RegExp;
  /** Tried on JSON, which is not parsed: a damaged file, or one from a newer version, is known too. */
  readonly keys?: RegExp;
}

const SNIFFED_BYTES = 1 << 20;
const LINES_ABOVE_A_HEADER = 50;
const TO_PNG = 'save it as a PNG, or open it in the Workshop';
const TO_PROVE = 'take it to “Open a map…” on the overlay’s Level tab, or to `flowpath prove`';

/** The first that fits is the file's kind, so one that can hold another comes before it. */
const KINDS = {
  png: {
    name: 'a PNG picture',
    advice: 'the Workshop and `flowpath rate` read a picture of a maze',
    signature: /^\x89PNG/,
  },
  jpeg: { name: 'a JPEG picture', advice: TO_PNG, signature: /^\xff\xd8\xff/ },
  gif: { name: 'a GIF picture', advice: TO_PNG, signature: /^GIF8[79]a/ },
  webp: { name: 'a WebP picture', advice: TO_PNG, signature: /^RIFF.{4}WEBP/s },
  bmp: { name: 'a BMP picture', advice: TO_PNG, signature: /^BM.{4}\0{4}/s },
  avif: { name: 'an AVIF or HEIC picture', advice: TO_PNG, signature: /^.{4}ftyp(avif|hei[cx]|mif1)/s },
  svg: { name: 'an SVG picture', advice: TO_PNG, signature: /^(\xef\xbb\xbf)?\s*(<[?!][^<]*)*<svg[\s>]/ },
  pdf: { name: 'a PDF', advice: 'to bring a maze from it, save a picture of the maze as a PNG', signature: /^%PDF-/ },
  office: {
    name: 'an office document',
    advice: 'save it as CSV or as plain text',
    signature: /^PK..[^ -~].*(\[Content_Types\]\.xml|vnd\.oasis\.opendocument)/s,
  },
  zip: { name: 'a zip archive', advice: 'unpack it, and open the file inside', signature: /^PK..[^ -~]/s },
  study: {
    name: 'a study export',
    advice: 'take it to `flowpath analyse`',
    keys: /"participants"\s*:\s*\[|"participant"\s*:/,
  },
  save: {
    name: 'a save',
    advice: 'take it to “Import save” in Settings',
    keys: /"erasedAt"\s*:|"rounds"\s*:\s*\[/,
  },
  pack: {
    name: 'a shared level or pack',
    advice: 'drop it on the title screen, or take it to `flowpath prove`',
    keys: /"kind"\s*:\s*"pack"/,
  },
  recording: {
    name: 'a recording',
    advice: 'take it to “Open a recording” on the title screen, or to `flowpath replay`',
    keys: /"kind"\s*:\s*"recording"/,
  },
  map: {
    name: 'a Tiled or LDtk map',
    advice: TO_PROVE,
    signature: /^(\xef\xbb\xbf)?\s*(<[?!][^<]*)*<map[\s/>]/,
    keys: /"tilesets"\s*:/,
  },
  level: { name: 'a level', advice: TO_PROVE, keys: /"game"\s*:\s*"/ },
  maze: {
    name: 'a plain maze',
    advice: 'take it to the Workshop, or to `flowpath rate`',
    keys: /"(walls|passages)"\s*:/,
  },
  tuning: {
    name: 'a tuning',
    advice: 'take it to “Import…” on the overlay’s Presets tab, or give it to a command as its tuning',
    keys: /"(dodge|lantern|adventure|portals|platformer|controller)"\s*:\s*\{|"preset"\s*:/,
  },
  model: {
    name: 'a choice model',
    advice: 'it goes in the tuning field lantern.model',
    keys: /"trees"\s*:\s*\[\s*\{\s*"feature"/,
  },
} satisfies Record<string, Kind>;

export type FileKind = keyof typeof KINDS;

export const nameOfKind = (kind: FileKind): string => KINDS[kind].name;

function isStudyHeader(line: string): boolean {
  const names = line.split(/[,;\t|]/).map((name) => name.toLowerCase().replace(/[^a-z]/g, ''));
  return names.includes('study') && names.includes('participant');
}

/** What a file looks like, whatever its name and its encoding. */
export function kindOf(bytes: Uint8Array): FileKind | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4096));
  // This also drops the zeros of UTF-16.
  const text = new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES)).replace(/[^\t\n\r -~]+/g, '');
  const isJson = /^[ \t]*[[{]/m.test(text);
  const found = Object.entries<Kind>(KINDS).find(
    ([, { signature, keys }]) => signature?.test(start) || (isJson && keys?.test(text)),
  );
  if (found) return found[0] as FileKind;
  return text.split(/\r*\n|\r/, LINES_ABOVE_A_HEADER).some(isStudyHeader) ? 'study' : undefined;
}

/** Refuses a file that is plainly of another kind than those `wanted`, and says where to take it. */
export function checkKind(
  bytes: Uint8Array,
  wanted: readonly FileKind[],
  job = listed(wanted.map(nameOfKind), 'or'),
): void {
  const kind = kindOf(bytes);
  if (!kind || wanted.includes(kind)) return;
  throw new InputError(`this is ${KINDS[kind].name}, not ${job}; ${KINDS[kind].advice}`);
}
