/** A Lambda function on this machine: one process for each invocation under way, reused while warm. */
import { type ChildProcess, fork } from "node:child_process";
import { on, once } from "node:events";
import { join } from "node:path";
import type { Prelude } from "../../../functions/lambda/function-url.ts";

/** What a process sends, once it is sent an event as JSON and a deadline. After a chunk, it waits for a message that asks for more. */
export type Output =
  | { readonly kind: "prelude"; readonly prelude: Prelude }
  | { readonly kind: "chunk"; readonly bytes: Uint8Array }
  | { readonly kind: "result"; readonly payload: string }
  | { readonly kind: "error"; readonly message: string };

const TIMEOUT_MILLISECONDS = 900_000;
const MAX_CONCURRENCY = 64;

export class LocalFunction {
  readonly #start: () => ChildProcess;
  readonly #processes = new Set<ChildProcess>();
  #idle: ChildProcess[] = [];

  constructor(bundle: string, handler: string, env: NodeJS.ProcessEnv) {
    const runtime = join(import.meta.dirname, "runtime.mjs");
    this.#start = () => fork(runtime, [bundle, handler], { env, execArgv: [], serialization: "advanced" });
  }

  get isThrottled(): boolean {
    return this.#processes.size - this.#idle.length >= MAX_CONCURRENCY;
  }

  /** The last output is a result or an error. A reader that stops early ends the process. */
  async *invoke(payload: string): AsyncGenerator<Output, void> {
    const child = this.#idle.pop() ?? this.#coldStart();
    const timeout = setTimeout(() => child.kill("SIGKILL"), TIMEOUT_MILLISECONDS);
    let last: Output | undefined;
    try {
      child.send({ payload, deadline: Date.now() + TIMEOUT_MILLISECONDS }, ignoreFailure);
      for await (const [output] of on(child, "message", { close: ["exit"] })) {
        if (output.kind === "result" || output.kind === "error") {
          last = output;
          break;
        }
        yield output;
        if (output.kind === "chunk") child.send("more", ignoreFailure);
      }
    } finally {
      clearTimeout(timeout);
      if (last?.kind === "result" && child.connected) this.#idle.push(child);
      else child.kill("SIGKILL");
    }
    yield last ?? { kind: "error", message: "The process ended without an answer" };
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#processes].map((child) => child.kill("SIGKILL") && once(child, "exit")));
  }

  #coldStart(): ChildProcess {
    const child = this.#start();
    this.#processes.add(child);
    child.once("exit", () => {
      this.#processes.delete(child);
      this.#idle = this.#idle.filter((other) => other !== child);
    });
    return child;
  }
}

/** A send fails only when the process has died, which its exit reports. */
function ignoreFailure(): void {}
