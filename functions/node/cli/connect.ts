/** Finds the engine that a command talks to: one in this process, or one behind a URL. */
import type { Engine } from "../../../core/engine.ts";
import { joinInput } from "../../http/request.ts";
import { nodeHost } from "../host.ts";
import { bundledKernels } from "../kernels.ts";
import { runRemotely, type Statement } from "./remote.ts";

export const connectionOptions = {
  store: { type: "string" },
  url: { type: "string" },
  database: { type: "string" },
} as const;

export async function openEngine(store: string): Promise<Engine> {
  const { Engine } = await import("../../../core/engine.ts");
  return new Engine(await nodeHost({ store, kernels: bundledKernels() }));
}

/** Runs a statement and gives its output. */
export async function* run(
  { store, url }: { store?: string; url?: string },
  statement: Statement,
): AsyncGenerator<Uint8Array> {
  if (url && !store) {
    yield* runRemotely(url, statement);
  } else if (store && !url) {
    const { sql, data, database, format } = statement;
    const engine = await openEngine(store);
    const input = data ? joinInput(sql, data) : sql;
    yield* (await engine.query({ input, database, defaultFormat: format })).body;
  } else {
    throw new Error("Give either --store or --url");
  }
}
