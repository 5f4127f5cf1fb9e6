/** Replays recorded cases against anything that can run SQL. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readCases } from "./case-file.ts";
import { changesState, DATABASE, FORMAT, judge } from "./judge.ts";

const listed = readFileSync(join(import.meta.dirname, "known-differences.txt"), "utf8").split("\n");
const knownDifferences = new Set(listed.filter((line) => /^\w/.test(line)).map((line) => line.split(":")[0]));

/**
 * `send(sql, database)` gives `{ output }` or `{ error, message }`. The result describes each surprise:
 * a case that fails, or one that passes although it is listed as a known difference.
 */
export async function surprisesIn(file, send) {
  const surprises = [];
  let isDirty = true;
  for (const { name, steps } of readCases(file)) {
    if (isDirty) await resetDatabase(send);
    isDirty = steps.some(({ sql }) => changesState(sql));
    const failure = await firstFailure(steps, send);
    const isKnown = knownDifferences.has(`${file}/${name}`);
    if (isKnown && !failure) surprises.push(`${name} passes, so it should leave known-differences.txt`);
    if (!isKnown && failure) surprises.push(`${name}: ${failure}`);
  }
  return surprises;
}

export async function resetDatabase(send) {
  for (const sql of [`DROP DATABASE IF EXISTS ${DATABASE} SYNC`, `CREATE DATABASE ${DATABASE}`]) {
    const { message } = await send(sql, "default");
    if (message) throw new Error(message);
  }
}

async function firstFailure(steps, send) {
  for (const step of steps) {
    const difference = judge(step, await send(step.sql, DATABASE));
    if (difference) return `${step.sql.slice(0, 300)}\n${difference}`;
  }
  return undefined;
}

export function inProcess(db, settings = {}) {
  return (sql, database) =>
    db.query(sql, { database, defaultFormat: FORMAT, settings }).then(
      ({ bytes }) => ({ output: bytes }),
      (error) => ({ error: error.code, message: String(error) }),
    );
}

/** Credentials and settings go in the URL. */
export function overHttp(endpoint) {
  return async (sql, database) => {
    const url = new URL(endpoint);
    url.searchParams.set("database", database);
    url.searchParams.set("default_format", FORMAT);
    const response = await fetch(url, { method: "POST", body: sql });
    const output = Buffer.from(await response.arrayBuffer());
    if (response.ok) return { output };
    return { error: Number(response.headers.get("x-clickhouse-exception-code")), message: output.toString() };
  };
}
