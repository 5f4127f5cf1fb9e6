/**
 * A task's reply: its blocks, then an outcome, then the reply's length and a marker. Only a reply that
 * ends so is believed, which is what keeps a broken connection from passing for a short answer.
 *
 * Blocks that do not fit in the reply go to the bucket first, in objects that the outcome lists.
 */
import { decodeBlock, encodeBlock } from "../columns/binary.ts";
import type { Block, Blocks } from "../columns/block.ts";
import { asBytes, concatBytes } from "../columns/bytes.ts";
import { decodeData, encodeData } from "../columns/plain-data.ts";
import type { ErrorName } from "../error-codes.ts";
import { fail, type QueryError } from "../errors.ts";
import type { ExecContext } from "../exec/context.ts";
import type { Progress } from "../query.ts";
import { randomId } from "../runtime.ts";
import type { ObjectStore } from "../store/object-store.ts";
import { fetchScratch, type Task } from "./task.ts";

const END_MARKER = 0x21444e45;
const TRAILER_BYTES = 12;
/** Room kept for the outcome. */
const SPARE_BYTES = 64 << 10;
const MOST_HELD_BYTES = 8 << 20;

export type Outcome =
  | { readonly progress: Progress; readonly stored: readonly string[] }
  | { readonly error: { readonly kind: ErrorName; readonly message: string } };

export interface Reply {
  readonly outcome: Outcome;
  readonly blocks: Uint8Array;
}

export async function encodeReply(blocks: Blocks, task: Task, context: ExecContext): Promise<Uint8Array> {
  const room = Math.min(task.maxReplyBytes - SPARE_BYTES, Math.max(MOST_HELD_BYTES, context.memoryBytes / 8));
  const stored: string[] = [];
  let [pieces, size] = [[] as Uint8Array[], 0];
  for await (const block of blocks) {
    const bytes = encodeBlock(block);
    // Eight bytes of length keep every block aligned.
    pieces.push(asBytes(Uint32Array.of(bytes.length, 0)), bytes);
    size += 8 + bytes.length;
    if (size <= room) continue;
    const key = task.scratch + randomId(context.random);
    await context.store.put(key, concatBytes(pieces));
    stored.push(key);
    [pieces, size] = [[], 0];
  }
  return seal(pieces, size, { progress: context.progress, stored });
}

export function encodeFailure({ kind, message }: QueryError): Uint8Array {
  return seal([], 0, { error: { kind, message } });
}

function seal(blocks: readonly Uint8Array[], blockBytes: number, outcome: Outcome): Uint8Array {
  const tail = encodeData(outcome);
  const trailer = Uint32Array.of(blockBytes, blockBytes + tail.length + TRAILER_BYTES, END_MARKER);
  return concatBytes([...blocks, tail, asBytes(trailer)]);
}

export function decodeReply(bytes: Uint8Array): Reply {
  const trailer = new Uint8Array(TRAILER_BYTES);
  trailer.set(bytes.subarray(-TRAILER_BYTES));
  const [blockBytes, length, marker] = new Uint32Array(trailer.buffer);
  if (marker !== END_MARKER || length !== bytes.length)
    fail("NETWORK_ERROR", "A scan task's reply was cut short");
  const outcome = decodeData(bytes.subarray(blockBytes, -TRAILER_BYTES)) as Outcome;
  return { outcome, blocks: bytes.subarray(0, blockBytes) };
}

export async function* blocksOfReply(
  stored: readonly string[],
  inline: Uint8Array,
  store: ObjectStore,
): Blocks {
  for (const key of stored) yield* unpack(await fetchScratch(store, key));
  yield* unpack(inline);
}

function* unpack(bytes: Uint8Array): Generator<Block> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at < bytes.length; ) {
    const end = at + 8 + view.getUint32(at, true);
    yield decodeBlock(bytes.subarray(at + 8, end));
    at = end;
  }
}
