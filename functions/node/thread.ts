/** The far side of the thread pool. If a task throws, the thread dies and the pool starts another. */
import { parentPort, workerData } from "node:worker_threads";
import { Engine } from "../../core/engine.ts";
import { threadHost } from "./host.ts";

const engine = new Engine(await threadHost(workerData));
let current = new AbortController();

parentPort?.on("message", async (message: Uint8Array | "cancel") => {
  if (message === "cancel") return current.abort();
  current = new AbortController();
  const reply = await engine.runTask(message, current.signal);
  parentPort?.postMessage(reply, [reply.buffer as ArrayBuffer]);
});
