/**
 * Parses chunks that are cut anywhere.
 *
 * A parser sees a cursor over the bytes at hand. When a row or a block runs past them, it is thrown away and
 * read again, but only once twice as many bytes are there, so even a very long one costs linear time.
 * It follows that a parser must not change its own state before its last look at the cursor.
 */
import { BLOCK_ROWS, sliceBlock } from "../../columns/block.ts";
import { asBytes, concatBytes } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import type { InputBlock } from "../format.ts";
import { Cursor, END, UNFINISHED } from "../text/cursor.ts";

/** `parse` leaves the cursor at the first byte that has to be offered again. */
export async function* parseChunks(
  input: AsyncIterable<Uint8Array>,
  parse: (cursor: Cursor) => Iterable<InputBlock>,
): AsyncGenerator<InputBlock> {
  let pieces: Uint8Array[] = [];
  let size = 0;
  let wanted = 0;
  for await (const chunk of input) {
    pieces.push(chunk);
    size += chunk.length;
    if (size < wanted) continue;
    const cursor = new Cursor(pieces.length === 1 ? asBytes(chunk) : concatBytes(pieces), 0, size, false);
    yield* parse(cursor);
    size -= cursor.at;
    pieces = size > 0 ? [cursor.bytes.subarray(cursor.at)] : [];
    wanted = 2 * size;
  }
  yield* parse(new Cursor(concatBytes(pieces), 0, size));
}

/** What is unfinished is held twice over while it is joined, and again in its columns. */
export function isTooLong({ at, end }: Cursor, memoryBytes: number): boolean {
  return 4 * (end - at) > memoryBytes;
}

/** For formats that give a column at a time, so that no row is known before the whole block is. */
export function parseBlocks(
  input: AsyncIterable<Uint8Array>,
  memoryBytes: number,
  readBlock: (cursor: Cursor) => InputBlock,
): AsyncIterable<InputBlock> {
  return parseChunks(input, function* (cursor) {
    let start = cursor.at;
    try {
      for (; cursor.peek() !== END; start = cursor.at) yield* inSlices(readBlock(cursor));
    } catch (thrown) {
      if (thrown !== UNFINISHED) throw thrown;
      cursor.at = start;
    }
    if (isTooLong(cursor, memoryBytes))
      fail("MEMORY_LIMIT_EXCEEDED", `A block has more than ${cursor.end - start} bytes. Send smaller ones`);
  });
}

export function* inSlices(block: InputBlock): Generator<InputBlock> {
  for (let start = 0; start < block.rows; start += BLOCK_ROWS) {
    const end = Math.min(block.rows, start + BLOCK_ROWS);
    const omitted = block.omitted?.map((mask) => mask?.subarray(start, end));
    yield { ...sliceBlock(block, start, end), fields: block.fields, omitted };
  }
}
