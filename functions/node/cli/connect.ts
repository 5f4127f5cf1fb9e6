/** Finds the engine that a command talks to: one in this process, or one behind a URL. */

import { ADMINISTRATOR } from "../../../core/access/access.ts";
import type { Engine } from "../../../core/engine.ts";
import type { Host } from "../../../core/host.ts";
import type { Credentials } from "../../../core/query.ts";
import { joinInput } from "../../http/request.ts";
import { type NodeOptions, nodeHost } from "../host.ts";
import { bundledKernels } from "../kernels.ts";
import { runRemotely, type Statement } from "./remote.ts";

export const connectionOptions = {
  store: { type: "string" },
  url: { type: "string" },
  database: { type: "string" },
  user: { type: "string" },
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

export async function connect({
  store,
  url,
  user,
}: {
  store?: string;
  url?: string;
  user?: string;
}): Promise<Connection> {
  if (!store === !url) throw new Error("Give either --store or --url");
  // Whoever can open the store is its administrator.
  const needsPassword = user !== undefined && (url || user !== ADMINISTRATOR);
  const credentials = needsPassword
    ? { user, password: await (await import("./password.ts")).passwordOf(user) }
    : undefined;
  if (url) return (statement) => runRemotely(url, statement, credentials);
  return connectTo(await openEngine(store as string, { hasLocalFiles: true }), credentials);
}

export function connectTo(engine: Engine, credentials?: Credentials): Connection {
  return async function* ({ sql, data, format, onEnd, ...request }) {
    const input = data ? joinInput(sql, data) : sql;
    const result = await engine.query({ ...request, input, credentials, defaultFormat: format });
    yield* result.body;
    onEnd?.({ ...result.progress, hasResult: result.format !== undefined });
  };
}
