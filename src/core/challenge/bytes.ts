import { deflateSync, inflateSync } from 'fflate';

/** A part is read as it was written. */
interface PartForm {
  /** In bytes, unpacked. */
  readonly largest: number;
  readonly dictionary?: Uint8Array;
}

const USUAL_PART: PartForm = { largest: 64 * 1024 };

/** Whole numbers, seven bits to a byte (LEB128), and deflated parts that are preceded by their length. */
export class ByteWriter {
  private readonly written: number[] = [];

  get bytes(): Uint8Array {
    return Uint8Array.from(this.written);
  }

  number(value: number): this {
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.written.push(128 + (rest % 128));
    this.written.push(rest);
    return this;
  }

  /** Throws a `RangeError` for a part that `ByteReader` would refuse. */
  part(bytes: Uint8Array, { largest, dictionary } = USUAL_PART): this {
    if (bytes.length > largest) throw new RangeError('a part is too large');
    const deflated = deflateSync(bytes, { level: 9, dictionary });
    this.number(deflated.length);
    for (const byte of deflated) this.written.push(byte);
    return this;
  }

  text(text: string, form?: PartForm): this {
    return this.part(new TextEncoder().encode(text), form);
  }

  numbers(values: readonly number[]): this {
    return this.part(values.reduce((writer, value) => writer.number(value), new ByteWriter()).bytes);
  }
}

/** Throws if the bytes are not what a `ByteWriter` wrote. */
export class ByteReader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get finished(): boolean {
    return this.at >= this.bytes.length;
  }

  number(): number {
    for (let value = 0, scale = 1; !this.finished && scale < 2 ** 35; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte % 128) * scale;
      if (byte < 128) return value;
    }
    throw new RangeError('a number has no end');
  }

  part({ largest, dictionary } = USUAL_PART): Uint8Array {
    const length = this.number();
    const deflated = this.bytes.subarray(this.at, this.at + length);
    this.at += length;
    const bytes = inflateSync(deflated, { out: new Uint8Array(largest + 1), dictionary });
    if (bytes.length > largest) throw new RangeError(`it unpacks to more than ${largest} bytes`);
    return bytes;
  }

  text(form?: PartForm): string {
    return new TextDecoder().decode(this.part(form));
  }

  numbers(): number[] {
    const reader = new ByteReader(this.part());
    const values: number[] = [];
    while (!reader.finished) values.push(reader.number());
    return values;
  }
}
