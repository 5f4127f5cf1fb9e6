import { asBytes, concatBytes } from "../columns/bytes.ts";

/** Takes runs of bytes from chunks that are cut anywhere. It holds only what has arrived, whatever is asked for. */
export class ChunkReader {
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #cutShort: () => never;
  #rest: Uint8Array = new Uint8Array(0);

  constructor(chunks: AsyncIterable<Uint8Array>, cutShort: () => never) {
    this.#chunks = chunks[Symbol.asyncIterator]();
    this.#cutShort = cutShort;
  }

  async hasMore(): Promise<boolean> {
    while (this.#rest.length === 0) {
      const next = await this.#chunks.next();
      if (next.done) return false;
      this.#rest = asBytes(next.value);
    }
    return true;
  }

  /** At least one byte, and at most `count`. */
  async some(count: number): Promise<Uint8Array> {
    if (!(await this.hasMore())) this.#cutShort();
    const piece = this.#rest.subarray(0, count);
    this.#rest = this.#rest.subarray(piece.length);
    return piece;
  }

  async bytes(count: number): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (let left = count; left > 0; left -= pieces[pieces.length - 1].length)
      pieces.push(await this.some(left));
    return pieces.length === 1 ? pieces[0] : concatBytes(pieces);
  }

  async skip(count: number): Promise<void> {
    for (let left = count; left > 0; ) left -= (await this.some(left)).length;
  }

  async unsigned(width: number): Promise<number> {
    return littleEndian(await this.bytes(width));
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}

/** Rounded if it is 2^53 or more. */
export function littleEndian(bytes: Uint8Array): number {
  return bytes.reduceRight((value, byte) => 256 * value + byte, 0);
}

export async function* oneChunk(bytes: Uint8Array): AsyncIterable<Uint8Array> {
  yield bytes;
}

export async function* followedBy(
  first: Uint8Array,
  chunks: AsyncIterator<Uint8Array>,
): AsyncIterable<Uint8Array> {
  if (first.length > 0) yield first;
  yield* { [Symbol.asyncIterator]: () => chunks };
}
