/** What the doctor asks of a deployment. A check resolves to what it saw, or throws what is wrong. */
import { gzipSync } from "node:zlib";
import type { Answer, Patient } from "./patient.ts";

export interface Check {
  readonly name: string;
  /** The later checks would only fail for the same reason. */
  readonly isVital?: boolean;
  run(patient: Patient): Promise<string>;
}

/** Something that works, but not as well as it should. */
export class Warning extends Error {}

const WRITERS = 6;
const SCANNED_ROWS = 200_000;
const TIMINGS = 3;
/** Past the 6 MiB that Lambda sends without streaming. */
const LONG_RESULT_MEBIBYTES = 7;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

function expect(condition: boolean, problem: string): void {
  if (!condition) throw new Error(problem);
}

const reach: Check = {
  name: "Address",
  isVital: true,
  async run(patient) {
    const { protocol, hostname } = patient.url;
    expect(
      protocol === "https:" || LOOPBACK.test(hostname),
      "It is not HTTPS, so the password would be readable on its way",
    );
    const response = await patient.fetch("ping", {});
    expect(
      (await response.text()) === "Ok.\n",
      `/ping answers with status ${response.status}, and not as Granary does`,
    );
    return protocol === "https:" ? "It answers over HTTPS" : "It answers on this machine";
  },
};

const strangers: Check = {
  name: "Strangers",
  async run(patient) {
    const guess = { "X-ClickHouse-Key": crypto.randomUUID() };
    for (const [who, headers] of [
      ["without a password", {}],
      ["with a wrong password", guess],
    ] as const) {
      const response = await patient.fetch("", { method: "POST", headers, body: "SELECT 1" });
      await response.body?.cancel();
      expect(!response.ok, `A query ${who} is answered. Set GRANARY_PASSWORD where Granary runs`);
      expect(
        [401, 403].includes(response.status),
        `A query ${who} gets status ${response.status}, not a refusal`,
      );
    }
    return "Queries with no password or a wrong one are refused";
  },
};

const password: Check = {
  name: "Password",
  isVital: true,
  async run(patient) {
    await patient.query("SELECT 1");
    await patient.query("SELECT 1", { usesBasic: true }).catch(() => {
      throw new Warning("Basic authorization does not get through. Clients must send X-ClickHouse-Key");
    });
    return "It is accepted as Basic authorization and as X-ClickHouse-Key";
  },
};

const writes: Check = {
  name: "Writes",
  isVital: true,
  async run(patient) {
    const { milliseconds } = await patient.createTable();
    return `A commit takes ${Math.round(milliseconds)} ms, and its empty answer keeps its headers`;
  },
};

/** The engine itself tries whether a create-only write can be repeated. Only a race shows that it is atomic. */
const races: Check = {
  name: "Conditional writes",
  async run(patient) {
    const writers = Array.from({ length: WRITERS }, (_, i) => i);
    // All must end before a failure is reported, or one could still be writing during the clean-up.
    const outcomes = await Promise.allSettled(
      writers.map((i) => patient.query(`INSERT INTO ${patient.table} VALUES ('race', ${i}, '')`)),
    );
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
    const { text } = await patient.query(`SELECT n FROM ${patient.table} WHERE kind = 'race' ORDER BY n`);
    const stored = text.split("\n").filter(Boolean);
    expect(
      `${stored}` === `${writers}`,
      `${WRITERS} inserts at once left ${stored.length} rows. This store loses data`,
    );
    return `${WRITERS} inserts at once are each stored once`;
  },
};

const compression: Check = {
  name: "Compressed inserts",
  async run(patient) {
    const insert = (type: string): Promise<Answer> =>
      patient.query(`INSERT INTO ${patient.table} FORMAT CSV`, {
        data: gzipSync(`gzip,0,${type}\n`),
        headers: { "Content-Encoding": "gzip", "Content-Type": type },
      });
    await insert("application/octet-stream");
    await insert("text/plain").catch(() => {
      throw new Warning("The platform mangles gzip under a text type. Send it as application/octet-stream");
    });
    return "Gzip arrives whole, under a binary and under a text type";
  },
};

const fanOut: Check = {
  name: "Fan-out",
  async run(patient) {
    const rows = `SELECT 'scan', number, toString(cityHash64(number)) FROM numbers(${SCANNED_ROWS})`;
    await patient.query(`INSERT INTO ${patient.table} ${rows}`);
    const scan = `SELECT count(), sum(sipHash64(text)) FROM ${patient.table} SETTINGS`;
    const alone = await quickest(patient, `${scan} max_threads = 1`);
    const spread = await quickest(patient, `${scan} min_bytes_per_task = 1`);
    const tasks = Number(spread.summary.remote_tasks);
    expect(tasks > 0, "No scan task came back from another thread, object or function");
    expect(spread.text === alone.text, "A scan in tasks gives another answer than one in place");
    return `A scan takes ${Math.round(spread.milliseconds)} ms in ${tasks} tasks, and ${Math.round(alone.milliseconds)} ms in place`;
  },
};

const latency: Check = {
  name: "Latency",
  async run(patient) {
    const bare = await quickest(patient, "SELECT 1");
    const keyed = await quickest(patient, `SELECT text FROM ${patient.table} WHERE kind = 'scan' AND n = 7`);
    return `SELECT 1 takes ${Math.round(bare.milliseconds)} ms, and one row by its key ${Math.round(keyed.milliseconds)} ms`;
  },
};

const streaming: Check = {
  name: "Streaming",
  async run(patient) {
    const lines = (mebibytes: number, filter = ""): string =>
      `SELECT repeat('x', 1023) FROM numbers(${mebibytes * 1024}) ${filter} SETTINGS max_block_size = 256`;
    const { text, milliseconds } = await patient.query(lines(LONG_RESULT_MEBIBYTES));
    expect(text.length === LONG_RESULT_MEBIBYTES << 20, `A long result was cut to ${text.length} bytes`);
    const failure = await patient.query(lines(3, "WHERE NOT throwIf(number = 3000)")).then(() => "", String);
    expect(failure !== "", "A result that fails on its way looks whole");
    return `${LONG_RESULT_MEBIBYTES} MiB arrive in ${Math.round(milliseconds)} ms, and a late error shows`;
  },
};

export const checks = [reach, strangers, password, writes, races, compression, fanOut, latency, streaming];

async function quickest(patient: Patient, sql: string): Promise<Answer> {
  const answers: Answer[] = [];
  for (let i = 0; i < TIMINGS; i++) answers.push(await patient.query(sql));
  return answers.reduce((a, b) => (b.milliseconds < a.milliseconds ? b : a));
}
