import { expect, onTestFinished } from "vitest";
import { nodeRuntime } from "../../../functions/node/runtime.ts";
import { sourcesOf } from "../../../functions/sources/sources.ts";
import { testEngine } from "../../support/engine.ts";
import { s3Server } from "../../support/s3-server.ts";

/** An engine whose own S3 service is a new server. By default it may reach the bucket `b`. */
export async function withBucket({ allowed = (_url) => "s3://b", pageSize = 1000, host = {} } = {}) {
  const server = await s3Server({ pageSize });
  onTestFinished(server.close);
  const env = {
    GRANARY_SOURCES: allowed(server.url),
    AWS_ENDPOINT_URL_S3: server.url,
    AWS_ACCESS_KEY_ID: "HOSTKEY",
    AWS_SECRET_ACCESS_KEY: "host-secret",
  };
  const engine = await testEngine({ sources: sourcesOf(env, await nodeRuntime()), ...host });
  const put = (key, contents) => server.objects.set(`b/${key}`, Buffer.from(contents));
  const watch = (sql) => server.watch(() => engine.run(sql));
  return { ...engine, server, put, watch };
}

export const code = (kind) => expect.objectContaining({ kind });
