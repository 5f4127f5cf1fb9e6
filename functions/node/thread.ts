/** The far side of the thread pool. If a task throws, the thread dies and the pool starts another. */
import { parentPort, workerData } from "node:worker_threads";
import { Engine } from "../../core/engine.ts";
import { threadHost } from "./host.ts";

const engine = threadHost(workerData).then((host) => new Engine(host));
let current = new AbortController();

parentPort?.on("message", async (message: Uint8Array | "cancel") => {
  if (message === "cancel") return current.abort();
  current = new AbortController();
  const { signal } = current;
  const reply = await (await engine).runTask(message, signal);
  parentPort?.postMessage(reply, [reply.buffer as ArrayBuffer]);
});
