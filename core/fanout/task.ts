/** A scan task: plain data that any process with the bucket can run, any number of times. */

import type { Block } from "../columns/block.ts";
import { BlockList, decodeBlockList } from "../columns/block-list.ts";
import { concatBytes } from "../columns/bytes.ts";
import { decodeData, encodeData } from "../columns/plain-data.ts";
import { fail } from "../errors.ts";
import { mapInputs } from "../plan/build.ts";
import type { Plan } from "../plan/plan.ts";
import type { Settings } from "../settings/index.ts";
import { type ObjectStore, StoreError } from "../store/object-store.ts";
import type { SharedDictionary } from "./dictionaries.ts";

/** During a deployment, a coordinator can meet a scan function of another release. */
const PROTOCOL = 1;

export interface Task {
  readonly plan: Plan;
  readonly settings: Settings;
  readonly database: string;
  readonly queryId: string;
  readonly startedAt: number;
  readonly dictionaries?: readonly SharedDictionary[];
  /** The folder for whatever does not fit in the reply. The coordinator removes it. */
  readonly scratch: string;
  readonly maxReplyBytes: number;
}

/** `lengths` are those of the block lists that follow the envelope, one for each `blocks` node of the plan. */
type Envelope = { readonly protocol: number } & (
  | { readonly task: Task; readonly lengths: readonly number[] }
  | { readonly storedAt: string }
);

/** JSON never has this byte in it. */
const END_OF_ENVELOPE = 0;

export function encodeTask(task: Task): Uint8Array {
  const lists: BlockList[] = [];
  const plan = mapBlocks(task.plan, (blocks) => {
    const list = new BlockList();
    for (const block of blocks) list.add(block);
    lists.push(list);
    return [];
  });
  const lengths = lists.map(({ byteLength }) => byteLength);
  return pack(
    { protocol: PROTOCOL, task: { ...task, plan }, lengths },
    lists.flatMap(({ pieces }) => pieces),
  );
}

/** Stands in for a task too large to send. */
export function encodeTaskPointer(key: string): Uint8Array {
  return pack({ protocol: PROTOCOL, storedAt: key }, []);
}

function pack(envelope: Envelope, attached: readonly Uint8Array[]): Uint8Array {
  return concatBytes([encodeData(envelope), Uint8Array.of(END_OF_ENVELOPE), ...attached]);
}

export async function decodeTask(bytes: Uint8Array, store: ObjectStore): Promise<Task> {
  let at = bytes.indexOf(END_OF_ENVELOPE);
  const envelope = decodeData(bytes.subarray(0, at++)) as Envelope;
  if (envelope.protocol !== PROTOCOL) fail("UNKNOWN_FORMAT_VERSION", "The task comes from another release");
  if ("storedAt" in envelope) return decodeTask(await fetchScratch(store, envelope.storedAt), store);
  const lengths = [...envelope.lengths];
  const plan = mapBlocks(envelope.task.plan, () => {
    const start = at;
    at += lengths.shift() as number;
    return [...decodeBlockList(bytes.subarray(start, at))];
  });
  return { ...envelope.task, plan };
}

function mapBlocks(plan: Plan, replace: (blocks: readonly Block[]) => readonly Block[]): Plan {
  return plan.kind === "blocks"
    ? { ...plan, blocks: replace(plan.blocks) }
    : mapInputs(plan, (input) => mapBlocks(input, replace));
}

export async function fetchScratch(store: ObjectStore, key: string): Promise<Uint8Array> {
  const bytes = await store.get(key);
  if (!bytes) throw new StoreError(`Temporary object ${key} is missing`, false);
  return bytes;
}
