/**
 * A task's reply: its blocks, then an outcome, then the reply's length and a marker. Only a reply that
 * ends so is believed, which is what keeps a broken connection from passing for a short answer.
 *
 * Blocks that do not fit in the reply go to the bucket first, in objects that the outcome lists.
 */

import type { Blocks } from "../columns/block.ts";
import { BlockList, decodeBlockList } from "../columns/block-list.ts";
import { asBytes, concatBytes } from "../columns/bytes.ts";
import { decodeData, encodeData } from "../columns/plain-data.ts";
import type { ErrorName } from "../error-codes.ts";
import { fail, type QueryError } from "../errors.ts";
import type { ExecContext } from "../exec/context.ts";
import type { Figures } from "../exec/profile.ts";
import type { Progress } from "../query.ts";
import { randomId } from "../runtime.ts";
import type { ObjectStore } from "../store/object-store.ts";
import { fetchScratch, type Task } from "./task.ts";

const END_MARKER = 0x21444e45;
const TRAILER_BYTES = 12;
/** Room kept for the outcome. */
const SPARE_BYTES = 64 << 10;

export type Outcome =
  | { readonly progress: Progress; readonly stored: readonly string[]; readonly figures?: Figures }
  | { readonly error: { readonly kind: ErrorName; readonly message: string } };

export interface Reply {
  readonly outcome: Outcome;
  readonly blocks: Uint8Array;
}

export async function encodeReply(blocks: Blocks, task: Task, context: ExecContext): Promise<Uint8Array> {
  const room = Math.min(task.maxReplyBytes - SPARE_BYTES, context.memoryBytes / 16);
  const stored: string[] = [];
  let list = new BlockList();
  for await (const block of blocks) {
    list.add(block);
    if (list.byteLength <= room) continue;
    const key = task.scratch + randomId(context.random);
    await context.store.put(key, concatBytes(list.pieces));
    stored.push(key);
    list = new BlockList();
  }
  return seal(list, { progress: context.progress, stored, figures: context.profile?.figures });
}

export function encodeFailure({ kind, message }: QueryError): Uint8Array {
  return seal(new BlockList(), { error: { kind, message } });
}

function seal({ pieces, byteLength }: BlockList, outcome: Outcome): Uint8Array {
  const tail = encodeData(outcome);
  const trailer = Uint32Array.of(byteLength, byteLength + tail.length + TRAILER_BYTES, END_MARKER);
  return concatBytes([...pieces, tail, asBytes(trailer)]);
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
  for (const key of stored) yield* decodeBlockList(await fetchScratch(store, key));
  yield* decodeBlockList(inline);
}
