// Stands in for Lambda's Node runtime. Its arguments are a bundle and the name of a handler, and
// local-function.ts describes its messages. It is JavaScript because stripping types would slow every cold start.
import { once } from "node:events";
import { Writable } from "node:stream";
import { pathToFileURL } from "node:url";

class ResponseStream extends Writable {
  _write(bytes, _encoding, done) {
    // As on Lambda, a response that is never written to loses its status and headers.
    if (this.prelude) process.send({ kind: "prelude", prelude: this.prelude });
    this.prelude = undefined;
    process.send({ kind: "chunk", bytes });
    once(process, "message").then(() => done());
  }
}

const streaming = new Set();
globalThis.awslambda = {
  streamifyResponse(handler) {
    streaming.add(handler);
    return handler;
  },
  HttpResponseStream: { from: (stream, prelude) => Object.assign(stream, { prelude }) },
};

const [bundle, name] = process.argv.slice(2);
const loading = import(pathToFileURL(bundle).href);

async function invoke({ payload, deadline }) {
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

process.on("message", async (message) => {
  if (message !== "more") process.send(await invoke(message));
});
process.on("disconnect", () => process.exit());
