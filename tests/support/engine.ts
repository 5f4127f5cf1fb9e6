import { TEMPORARY_PREFIX } from "../../core/catalog/keys.ts";
import { concatBytes } from "../../core/columns/bytes.ts";
import { Engine } from "../../core/engine.ts";
import { assert } from "../../core/errors.ts";
import { nodeRuntime } from "../../functions/node/runtime.ts";
import { kernels } from "./kernels.ts";
import { MemoryStore } from "./memory-store.ts";

/**
 * An engine on a store in memory, whose scan tasks go to a second engine. Anything in `overrides` replaces
 * that part of the host, and `limits` and `tasks` are merged.
 */
export async function testEngine(overrides = {}) {
  const runtime = await nodeRuntime();
  const host = {
    ...runtime,
    kernels,
    store: new MemoryStore(runtime.clock),
    ...overrides,
    limits: { concurrentRequests: 6, memoryBytes: 1 << 30, cacheBytes: 16 << 20, ...overrides.limits },
  };
  const worker = new Engine({
    ...host,
    store: overrides.tasks?.sharesMemory ? host.store : forScans(host.store),
    tasks: undefined,
  });
  const tasks = {
    width: 3,
    maxPayloadBytes: 4 << 20,
    minTaskBytes: 1 << 20,
    run: (task) => worker.runTask(task),
    ...overrides.tasks,
  };
  const engine = new Engine({ ...host, tasks });

  /** The result's bytes and counters. `request` holds further fields of a QueryRequest. */
  async function query(input, request = {}) {
    const { body, progress } = await engine.query({ input, ...request });
    const chunks = [];
    for await (const chunk of body) chunks.push(chunk);
    return { bytes: Buffer.from(concatBytes(chunks)), progress };
  }

  /** The result as text, which is TabSeparated unless the statement has a FORMAT. */
  const run = async (input, request) => (await query(input, request)).bytes.toString();

  return { engine, worker, host, store: host.store, query, run };
}

/** The role in infra/aws/stack.ts lets the scan function change nothing outside `tmp/`, so only threads may here. */
function forScans(store) {
  const allowed = (keys) => [keys].flat().every((key) => key.startsWith(TEMPORARY_PREFIX));
  const guarded =
    (method) =>
    (keys, ...rest) => {
      assert(
        !/^(put|create|upload|delete)$/.test(method) || allowed(keys),
        "a scan task writes only under tmp/",
      );
      return store[method](keys, ...rest);
    };
  return new Proxy(store, {
    get: (_, name) => (typeof store[name] === "function" ? guarded(name) : store[name]),
  });
}

/** Settings under which every operator that can spill does. */
export const alwaysSpill = {
  max_bytes_before_external_group_by: "1",
  max_bytes_before_external_sort: "1",
  max_bytes_before_external_join: "1",
};
