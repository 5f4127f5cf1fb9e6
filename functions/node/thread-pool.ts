/** Runs tasks on worker threads, one task to a thread. Threads start when first needed. */
import { Worker } from "node:worker_threads";
import type { TaskRunner } from "../../core/host.ts";

interface Job {
  readonly task: Uint8Array;
  resolve(reply: Uint8Array): void;
  reject(reason: unknown): void;
}

export class ThreadPool implements TaskRunner {
  readonly width: number;
  readonly maxPayloadBytes = 1 << 30;
  readonly minTaskBytes = 256 << 10;
  readonly sharesMemory = true;
  readonly #script: URL;
  readonly #workerData: unknown;
  /** Every living thread, with the job that it is running. */
  readonly #threads = new Map<Worker, Job | undefined>();
  readonly #waiting = new Set<Job>();

  /** The script answers each task with one message, or dies. The message "cancel" asks it to hurry. */
  constructor(script: URL, workerData: unknown, width: number) {
    this.#script = script;
    this.#workerData = workerData;
    this.width = width;
  }

  run(task: Uint8Array, signal: AbortSignal): Promise<Uint8Array> {
    let cancel: () => void;
    return new Promise<Uint8Array>((resolve, reject) => {
      signal.throwIfAborted();
      const job = { task, resolve, reject };
      cancel = () => this.#cancel(job, signal.reason);
      signal.addEventListener("abort", cancel);
      this.#waiting.add(job);
      this.#dispatch();
    }).finally(() => signal.removeEventListener("abort", cancel));
  }

  /** A running task is only asked to stop, because a warm thread is worth more than the wait. */
  #cancel(job: Job, reason: unknown): void {
    job.reject(reason);
    this.#waiting.delete(job);
    for (const [thread, running] of this.#threads) if (running === job) thread.postMessage("cancel");
  }

  #dispatch(): void {
    for (const job of this.#waiting) {
      const thread = this.#freeThread();
      if (!thread) return;
      this.#waiting.delete(job);
      this.#assign(thread, job);
    }
  }

  #freeThread(): Worker | undefined {
    for (const [thread, job] of this.#threads) if (!job) return thread;
    return this.#threads.size < this.width ? this.#startThread() : undefined;
  }

  #assign(thread: Worker, job: Job): void {
    this.#threads.set(thread, job);
    thread.ref();
    thread.postMessage(job.task, [job.task.buffer as ArrayBuffer]);
  }

  #startThread(): Worker {
    const thread = new Worker(this.#script, { workerData: this.#workerData });
    const bury = (reason: unknown): void => {
      this.#threads.get(thread)?.reject(reason);
      this.#threads.delete(thread);
      this.#dispatch();
    };
    thread.on("error", bury);
    thread.on("exit", (code) => bury(new Error(`A scan thread exited with code ${code}`)));
    thread.on("message", (reply: Uint8Array) => {
      if (!this.#threads.has(thread)) return;
      this.#threads.get(thread)?.resolve(reply);
      this.#threads.set(thread, undefined);
      // An idle thread must not keep the process alive.
      thread.unref();
      this.#dispatch();
    });
    return thread;
  }
}
