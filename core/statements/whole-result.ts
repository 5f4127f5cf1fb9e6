/** `wait_end_of_query`: no byte of a result leaves before its last one is made, so every failure gets a status. */
import { TEMPORARY_PREFIX } from "../catalog/keys.ts";
import { concatBytes } from "../columns/bytes.ts";
import { randomId } from "../runtime.ts";
import { StoreError } from "../store/object-store.ts";
import type { QueryContext } from "./context.ts";

const MOST_HELD_BYTES = 32 << 20;

/** What does not fit in memory waits under `tmp/`, where clean-up finds it if the query dies. */
export async function* wholeResult(
  chunks: AsyncIterable<Uint8Array>,
  context: QueryContext,
): AsyncIterable<Uint8Array> {
  const { store, cleaner, progress } = context;
  const limit = Math.min(context.memoryBytes / 12, MOST_HELD_BYTES);
  const prefix = `${TEMPORARY_PREFIX}${randomId(context.random)}/`;
  const keys: string[] = [];
  const held: Uint8Array[] = [];
  let heldBytes = 0;
  try {
    for await (const chunk of chunks) {
      held.push(chunk);
      heldBytes += chunk.length;
      if (heldBytes <= limit) continue;
      const key = prefix + keys.length;
      keys.push(key);
      await store.put(key, concatBytes(held.splice(0)));
      progress.spilledBytes += heldBytes;
      heldBytes = 0;
    }
    for (const key of keys) {
      const bytes = await store.get(key);
      if (!bytes) throw new StoreError(`Temporary object ${key} is missing`, false);
      yield bytes;
    }
    yield* held;
  } finally {
    if (keys.length > 0) await cleaner.delete(keys).catch(() => undefined);
  }
}
