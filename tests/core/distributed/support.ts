import { afterAll, expect, vi } from "vitest";
import { clustersOf } from "../../../functions/clusters/clusters.ts";
import { createApp } from "../../../functions/http/app.ts";
import { nodeRuntime } from "../../../functions/node/runtime.ts";
import { testEngine } from "../../support/engine.ts";
import { MemoryStore } from "../../support/memory-store.ts";

export const PASSWORD = "s3cr3t pässword";

const replica = (name) => ({ url: `http://${name}.test`, password: PASSWORD });
const shards = [
  { replicas: [replica("a")] },
  { weight: 2, internal_replication: true, replicas: [replica("b1"), replica("b2")] },
  { replicas: [replica("c")] },
];
const CLUSTERS = {
  three: shards,
  one: [shards[0]],
  mirrored: [{ replicas: [replica("a"), replica("c")] }],
  limited: [{ replicas: [{ url: "http://a.test", user: "guest", password: "guest's own" }] }],
};

/**
 * Deployments `front`, `a`, `b1`, `b2` and `c`, of which `b1` and `b2` share a store. `fetch` is replaced, so they
 * reach one another's HTTP apps and nothing else. A function in `faults[name]` stands between a caller and that
 * deployment, and `calls` has every request.
 */
export async function testCluster(overrides = {}) {
  const { clock } = await nodeRuntime();
  const shared = new MemoryStore(clock);
  const nodes = {};
  for (const name of ["front", "a", "b1", "b2", "c"]) {
    const db = await testEngine({
      store: name.startsWith("b") ? shared : new MemoryStore(clock),
      clusters: clustersOf({ GRANARY_CLUSTERS: JSON.stringify(CLUSTERS) }),
      ...(name === "front" && overrides),
    });
    const lines = async (sql, request) =>
      (await db.run(sql, request)).trimEnd().replaceAll("\t", " ").replaceAll("\n", ", ");
    const refuses = (sql, kind, request) => expect(db.run(sql, request)).rejects.toMatchObject({ kind });
    nodes[name] = { ...db, lines, refuses, app: createApp(db.engine, { password: PASSWORD }) };
  }
  const [faults, calls] = [{}, []];
  // Test files share a process.
  afterAll(() => vi.unstubAllGlobals());
  vi.stubGlobal("fetch", async (url, init) => {
    const name = new URL(url).hostname.replace(".test", "");
    calls.push({ name, body: Buffer.from(init.body) });
    const pass = () => nodes[name].app.fetch(new Request(url, init));
    return faults[name] ? faults[name](pass) : pass();
  });
  async function onShards(...statements) {
    for (const sql of statements) for (const name of ["a", "b1", "c"]) await nodes[name].run(sql);
  }
  const eachShard = (sql) => Promise.all(["a", "b1", "c"].map((name) => nodes[name].lines(sql)));
  /** The deployments that `work` called. */
  async function called(work) {
    calls.length = 0;
    await work();
    return calls
      .map(({ name }) => name)
      .sort()
      .join();
  }
  return { ...nodes, faults, calls, called, onShards, eachShard };
}

export const down = () => Promise.reject(new TypeError("fetch failed", { cause: { code: "ECONNREFUSED" } }));

/** The request takes effect, but its answer is lost. */
export const mute = (pass) => pass().then(down);

/** Only the first `share` of the answer arrives. Then the connection breaks, or ends as if nothing were amiss. */
export const cutAt = (share, isClean) => async (pass) => {
  const response = await pass();
  const bytes = new Uint8Array(await response.arrayBuffer());
  async function* start() {
    yield bytes.subarray(0, Math.floor(bytes.length * share));
    if (!isClean) throw new TypeError("terminated");
  }
  return new Response(ReadableStream.from(start()), response);
};
