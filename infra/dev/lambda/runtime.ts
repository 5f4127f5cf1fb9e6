/** Stands in for Lambda's Node runtime. Its arguments are a bundle and the name of a handler. */
import { once } from "node:events";
import { Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import type { AwsLambda, Prelude } from "../../../functions/lambda/function-url.ts";
import type { Invocation, Output } from "./local-function.ts";

function send(output: Output): void {
  process.send?.(output);
}

class ResponseStream extends Writable {
  prelude: Prelude | undefined;

  override _write(bytes: Uint8Array, _encoding: string, done: () => void): void {
    // As on Lambda, a response that is never written to loses its status and headers.
    if (this.prelude) send({ kind: "prelude", prelude: this.prelude });
    this.prelude = undefined;
    send({ kind: "chunk", bytes });
    once(process, "message").then(() => done());
  }
}

const streaming = new Set<unknown>();
const awslambda: AwsLambda = {
  streamifyResponse(handler) {
    streaming.add(handler);
    return handler;
  },
  HttpResponseStream: { from: (stream, prelude) => Object.assign(stream, { prelude }) },
};
Object.assign(globalThis, { awslambda });

const [bundle, name] = process.argv.slice(2);
const loading = import(pathToFileURL(bundle).href);

async function invoke({ payload, deadline }: Invocation): Promise<Output> {
  try {
    const handler = (await loading)[name];
    const context = { getRemainingTimeInMillis: () => deadline - Date.now() };
    const rest = streaming.has(handler) ? [new ResponseStream(), context] : [context];
    return { kind: "result", payload: JSON.stringify((await handler(JSON.parse(payload), ...rest)) ?? null) };
  } catch (thrown) {
    process.stderr.write(`${name}: ${thrown}\n`);
    return { kind: "error", message: String(thrown) };
  }
}

process.on("message", async (message: Invocation | "more") => {
  if (message !== "more") send(await invoke(message));
});
process.on("disconnect", () => process.exit());
