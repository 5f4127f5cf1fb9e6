/** A scan task: plain data that any process with the bucket can run, any number of times. */
import { decodeData, encodeData } from "../columns/plain-data.ts";
import { fail } from "../errors.ts";
import type { Plan } from "../plan/plan.ts";
import type { Settings } from "../settings/index.ts";
import { type ObjectStore, StoreError } from "../store/object-store.ts";

/** During a deployment, a coordinator can meet a scan function of another release. */
const PROTOCOL = 1;

export interface Task {
  readonly plan: Plan;
  readonly settings: Settings;
  readonly database: string;
  readonly queryId: string;
  readonly startedAt: number;
  /** The folder for whatever does not fit in the reply. The coordinator removes it. */
  readonly scratch: string;
  readonly maxReplyBytes: number;
}

type Envelope = { readonly protocol: number } & ({ readonly task: Task } | { readonly storedAt: string });

export function encodeTask(task: Task): Uint8Array {
  return encodeData({ protocol: PROTOCOL, task } satisfies Envelope);
}

/** Stands in for a task too large to send. */
export function encodeTaskPointer(key: string): Uint8Array {
  return encodeData({ protocol: PROTOCOL, storedAt: key } satisfies Envelope);
}

export async function decodeTask(bytes: Uint8Array, store: ObjectStore): Promise<Task> {
  const envelope = decodeData(bytes) as Envelope;
  if (envelope.protocol !== PROTOCOL) fail("UNKNOWN_FORMAT_VERSION", "The task comes from another release");
  return "task" in envelope ? envelope.task : decodeTask(await fetchScratch(store, envelope.storedAt), store);
}

export async function fetchScratch(store: ObjectStore, key: string): Promise<Uint8Array> {
  const bytes = await store.get(key);
  if (!bytes) throw new StoreError(`Temporary object ${key} is missing`, false);
  return bytes;
}
