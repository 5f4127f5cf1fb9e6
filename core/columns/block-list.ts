/** Several blocks in one run of bytes. Each is preceded by its length in eight bytes, which keeps it aligned. */
import { blockChunks, decodeBlock } from "./binary.ts";
import type { Block } from "./block.ts";
import { concatBytes, wordBytes } from "./bytes.ts";

const LENGTH_BYTES = 8;

export class BlockList {
  /** The bytes, not yet joined. They share memory with the blocks. */
  readonly chunks: Uint8Array[] = [];
  byteLength = 0;

  static of(bytes: Uint8Array): BlockList {
    const list = new BlockList();
    list.#push([bytes]);
    return list;
  }

  add(block: Block): void {
    const chunks = blockChunks(block);
    const length = chunks.reduce((total, chunk) => total + chunk.length, 0);
    this.#push([wordBytes(length, 0), ...chunks]);
  }

  append({ chunks }: BlockList): void {
    this.#push(chunks);
  }

  blocks(): Block[] {
    const bytes = this.chunks.length === 1 ? this.chunks[0] : concatBytes(this.chunks);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const blocks: Block[] = [];
    for (let at = 0; at < bytes.length; ) {
      const end = at + LENGTH_BYTES + view.getUint32(at, true);
      blocks.push(decodeBlock(bytes.subarray(at + LENGTH_BYTES, end)));
      at = end;
    }
    return blocks;
  }

  #push(chunks: readonly Uint8Array[]): void {
    for (const chunk of chunks) {
      this.chunks.push(chunk);
      this.byteLength += chunk.length;
    }
  }
}
