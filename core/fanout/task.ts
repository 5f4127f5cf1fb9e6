/** A scan task: plain data that any process with the bucket can run, any number of times. */

import { BlockList } from "../columns/block-list.ts";
import { fail } from "../errors.ts";
import { mapInputs } from "../plan/build.ts";
import type { Plan } from "../plan/plan.ts";
import type { Settings } from "../settings/index.ts";
import { type ObjectStore, StoreError } from "../store/object-store.ts";
import type { SharedDictionary } from "./dictionaries.ts";
import { decodeMessage, encodeMessage } from "./message.ts";
import type { Splitting } from "./outbox.ts";

/** During a deployment, a coordinator can meet a scan function of another release. */
const PROTOCOL = 2;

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
  readonly splitting?: Splitting;
}

type Envelope = { readonly protocol: number } & ({ readonly task: Task } | { readonly storedAt: string });

export function encodeTask(task: Task): Uint8Array {
  return encodeMessage({ protocol: PROTOCOL, task: { ...task, plan: withBlocksEncoded(task.plan) } });
}

/** Stands in for a task too large to send. */
export function encodeTaskPointer(key: string): Uint8Array {
  return encodeMessage({ protocol: PROTOCOL, storedAt: key });
}

export async function decodeTask(bytes: Uint8Array, store: ObjectStore): Promise<Task> {
  const envelope = decodeMessage(bytes) as Envelope;
  if (envelope.protocol !== PROTOCOL) fail("UNKNOWN_FORMAT_VERSION", "The task comes from another release");
  return "task" in envelope ? envelope.task : decodeTask(await fetchScratch(store, envelope.storedAt), store);
}

function withBlocksEncoded(plan: Plan): Plan {
  if (plan.kind !== "blocks") return mapInputs(plan, withBlocksEncoded);
  const list = new BlockList();
  for (const block of plan.blocks) list.add(block);
  return { kind: "pieces", fields: plan.fields, operator: plan.operator, pieces: [list] };
}

export async function fetchScratch(store: ObjectStore, key: string): Promise<Uint8Array> {
  const bytes = await store.get(key);
  if (!bytes) throw new StoreError(`Temporary object ${key} is missing`, false);
  return bytes;
}
