/** Several blocks in one run of bytes. Each is preceded by its length in eight bytes, which keeps it aligned. */
import { decodeBlock, encodeBlock } from "./binary.ts";
import type { Block } from "./block.ts";
import { asBytes } from "./bytes.ts";

const LENGTH_BYTES = 8;

export class BlockList {
  readonly pieces: Uint8Array[] = [];
  byteLength = 0;

  add(block: Block): void {
    const bytes = encodeBlock(block);
    this.pieces.push(asBytes(Uint32Array.of(bytes.length, 0)), bytes);
    this.byteLength += LENGTH_BYTES + bytes.length;
  }
}

export function* decodeBlockList(bytes: Uint8Array): Generator<Block> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at < bytes.length; ) {
    const end = at + LENGTH_BYTES + view.getUint32(at, true);
    yield decodeBlock(bytes.subarray(at + LENGTH_BYTES, end));
    at = end;
  }
}
