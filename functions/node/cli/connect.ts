/** Finds the engine that a command talks to: one in this process, or one behind a URL. */
import type { Engine } from "../../../core/engine.ts";
import type { Host } from "../../../core/host.ts";
import { joinInput } from "../../http/request.ts";
import { type NodeOptions, nodeHost } from "../host.ts";
import { bundledKernels } from "../kernels.ts";
import { runRemotely, type Statement } from "./remote.ts";

export const connectionOptions = {
  store: { type: "string" },
  url: { type: "string" },
  database: { type: "string" },
} as const;

export async function openEngine(
  store: string,
  { hasLocalFiles, logger }: Pick<NodeOptions, "hasLocalFiles"> & Pick<Host, "logger"> = {},
): Promise<Engine> {
  const { Engine } = await import("../../../core/engine.ts");
  return new Engine({ ...(await nodeHost({ store, kernels: bundledKernels(), hasLocalFiles })), logger });
}

/** Runs a statement and gives its output. */
export type Connection = (statement: Statement) => AsyncIterable<Uint8Array>;

export async function connect({ store, url }: { store?: string; url?: string }): Promise<Connection> {
  if (url && !store) return (statement) => runRemotely(url, statement);
  if (store && !url) return connectTo(await openEngine(store, { hasLocalFiles: true }));
  throw new Error("Give either --store or --url");
}

export function connectTo(engine: Engine): Connection {
  return async function* ({ sql, data, database, format, settings }) {
    const input = data ? joinInput(sql, data) : sql;
    yield* (await engine.query({ input, database, settings, defaultFormat: format })).body;
  };
}
