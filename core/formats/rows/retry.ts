/**
 * Parses chunks that are cut anywhere.
 *
 * A parser sees a cursor over the bytes at hand. When a row or a block runs past them, it is thrown away and
 * read again, but only once twice as many bytes are there, so even a very long one costs linear time.
 * It follows that a parser must not change its own state before its last look at the cursor.
 */
import { BLOCK_ROWS, sliceBlock } from "../../columns/block.ts";
import { ByteWriter } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import type { InputBlock } from "../format.ts";
import { Cursor, END, UNFINISHED } from "../text/cursor.ts";

/** `parse` leaves the cursor at the first byte that has to be offered again. Its blocks must not share the bytes. */
export async function* parseChunks(
  input: AsyncIterable<Uint8Array>,
  parse: (cursor: Cursor) => Iterable<InputBlock>,
): AsyncGenerator<InputBlock> {
  const held = new ByteWriter();
  let wanted = 0;
  for await (const chunk of input) {
    held.bytes(chunk);
    if (held.length < wanted) continue;
    const cursor = new Cursor(held.finish(), 0, held.length, false);
    yield* parse(cursor);
    held.buffer.copyWithin(0, cursor.at, held.length);
    held.length -= cursor.at;
    wanted = 2 * held.length;
  }
  yield* parse(new Cursor(held.finish(), 0, held.length));
}

/** What is unfinished is held twice over while its buffer grows, and again in its columns. */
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
