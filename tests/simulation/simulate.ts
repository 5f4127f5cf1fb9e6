/** Writers, a reader, mutations, merges and clean-up on one table, each in a process that may crash. */
import assert from "node:assert";
import { Engine } from "../../core/engine.ts";
import { nodeRuntime } from "../../functions/node/runtime.ts";
import { Dice } from "../generated/dice.ts";
import { kernels } from "../support/kernels.ts";
import { keysOf } from "../support/wrap-store.ts";
import { audit } from "./audit.ts";
import { Model, ROWS_PER_BATCH } from "./model.ts";
import { RETENTION, World } from "./world.ts";

const { codecs } = await nodeRuntime();

/** What a statement may fail with when the bucket misbehaves, or it outlasts the retention. */
const EXCUSABLE = /S3_ERROR|UNKNOWN_STATUS_OF_INSERT|ABORTED|is missing|does not retain|FILE_DOESNT_EXIST/;

/** Throws if a promise is broken. `tamper` wraps each process's store. Resolves to the world as it ends. */
export async function simulate(seed, tamper = (store) => store) {
  const dice = new Dice(seed);
  const world = new World(dice);
  const model = new Model();
  const limits = {
    concurrentRequests: 6,
    memoryBytes: 1 << 24,
    cacheBytes: 1 << 20,
    snapshotBytes: dice.pick(2000, 4000, undefined),
  };
  const newClient = (skew = dice.pick(0, 0, dice.below(2 * RETENTION) - RETENTION)) =>
    new Client(world, (onCrash) => {
      const { store, ...runtime } = world.newProcess({ skew, onCrash });
      return new Engine({
        ...runtime,
        codecs,
        kernels,
        limits,
        store: tamper(store),
        retentionSeconds: RETENTION / 1000,
      });
    });

  const pace = dice.pick(100, RETENTION / 10, RETENTION);
  const repeat = async (times, act) => {
    const client = newClient();
    for (let i = 0; i < times; i++) {
      await world.sleep(dice.below((pace * 6) / times));
      await act(client);
    }
  };
  const upkeep = async (client) => {
    await (dice.oneIn(4) ? client.run("OPTIMIZE TABLE t") : client.maintain(dice.pick(0, 10)));
    await audit(world.bucket, codecs);
  };

  const owner = newClient(0);
  await world.run(
    owner.run("CREATE TABLE t (batch UInt8, row UInt8, updates UInt8) PARTITION BY row > 0 ORDER BY batch"),
  );
  world.isCalm = false;
  await world.run(
    Promise.all([
      ...[1, 2, 3].map(() => repeat(2, (client) => insert(client, model, dice))),
      repeat(3, (client) => read(client, model)),
      repeat(dice.below(3), (client) => mutate(client, model, dice)),
      ...[1, 2].map(() => repeat(3, upkeep)),
    ]),
  );
  world.isCalm = true;
  await world.run(windDown(owner, world, model));
  return world;
}

async function insert(client, model, dice) {
  const batch = model.newBatch();
  const rows = Array.from({ length: ROWS_PER_BATCH }, (_, row) => `(${batch.number}, ${row}, 0)`);
  const sql = `INSERT INTO t VALUES ${rows}`;
  if (dice.oneIn(3)) {
    const { error } = await client.run(sql);
    batch.isRefused = error !== undefined && !/crash|UNKNOWN_STATUS_OF_INSERT/.test(error);
    batch.isStored ||= !error;
    return;
  }
  // Now and then even an acknowledgement is lost on its way to the client.
  for (let isHeard = false; !isHeard; ) {
    const { error } = await client.run(sql, { insert_deduplication_token: `batch ${batch.number}` });
    batch.isStored ||= !error;
    isHeard = !error && !dice.oneIn(8);
  }
}

async function read(client, model) {
  const check = model.beginRead();
  const { text, error } = await client.run("SELECT * FROM t FORMAT JSONEachRow");
  if (!error) check(text.split("\n").filter(Boolean).map(JSON.parse));
}

async function mutate(client, model, dice) {
  const batch = dice.pick(undefined, ...model.batches.filter(({ isStored }) => isStored));
  const settings = { mutations_sync: "1" };
  if (batch && dice.oneIn(2)) {
    batch.isDoomed = true;
    batch.isGone ||= !(await client.run(`ALTER TABLE t DELETE WHERE batch = ${batch.number}`, settings))
      .error;
  } else {
    const acknowledge = model.beginUpdate();
    if (!(await client.run("ALTER TABLE t UPDATE updates = updates + 1 WHERE 1", settings)).error)
      acknowledge();
  }
}

/** With no more faults, maintenance must come to rest, and leave just the rows and what holds them. */
async function windDown(client, world, model) {
  for (let round = 0, before = ""; ; round++) {
    await world.sleep(3 * RETENTION);
    await client.maintain(60);
    const after = String(await keysOf(world.bucket, "default/log/"));
    if (after === before && (await audit(world.bucket, codecs)).length === 0) break;
    assert(round < 8, `maintenance goes on for ever, or leaves ${await audit(world.bucket, codecs)}`);
    before = after;
  }
  const { text: live } = await client.run("SELECT count() FROM system.parts");
  assert((await keysOf(world.bucket, "default/parts/")).length === 2 * Number(live), "old parts stay");
  await read(client, model);
}

/** Talks to one process, which is started again when it crashes. */
class Client {
  #world;
  #start;
  #engine;
  #onCrash;

  constructor(world, start) {
    this.#world = world;
    this.#start = start;
  }

  run(input, settings) {
    return this.#call(async (engine) => {
      let text = "";
      for await (const chunk of (await engine.query({ input, settings })).body) text += Buffer.from(chunk);
      return { text };
    });
  }

  async maintain(seconds) {
    const { failures = [] } = await this.#call((engine) => engine.maintain({ seconds }));
    for (const failure of failures) this.#excuse(failure);
  }

  #call(work) {
    const engine = this.#engine ?? this.#start(() => this.#crash(engine));
    this.#engine = engine;
    return new Promise((resolve, reject) => {
      this.#onCrash = () => resolve({ error: "crash" });
      work(engine)
        .catch((thrown) => ({ error: this.#excuse(String(thrown)) }))
        .then(resolve, reject);
    });
  }

  #crash(engine) {
    if (engine !== this.#engine) return;
    this.#engine = undefined;
    this.#onCrash();
  }

  #excuse(error) {
    assert(!this.#world.isCalm && EXCUSABLE.test(error), `unexpected: ${error}`);
    return error;
  }
}
