/** Runs tasks on Durable Objects, the one way for a Worker to use more than its own thread. */
import type { TaskRunner } from "../../core/host.ts";

/** The part of a Durable Object namespace that we use. */
export interface ScannerNamespace {
  getByName(name: string, options: { locationHint?: string }): { fetch: typeof fetch };
}

/** More objects than one query uses at once, so that its tasks seldom queue behind each other. */
const OBJECTS = 16;

export class ScannerPool implements TaskRunner {
  readonly width = 8;
  readonly maxPayloadBytes = 8 << 20;
  readonly minTaskBytes = 1 << 20;
  readonly #namespace: ScannerNamespace;
  readonly #region: string | undefined;
  #turn = 0;

  constructor(namespace: ScannerNamespace, region: string | undefined) {
    this.#namespace = namespace;
    this.#region = region;
  }

  async run(task: Uint8Array, signal: AbortSignal): Promise<Uint8Array> {
    // An object stays where it was first used, so each region has its own names.
    const name = `${this.#region ?? "anywhere"}-${this.#turn++ % OBJECTS}`;
    // A stub may be dead after a failure, so none is kept. A retry also lands on another object.
    const scanner = this.#namespace.getByName(name, { locationHint: this.#region });
    const response = await scanner.fetch("https://scanner/", { method: "POST", body: task, signal });
    if (!response.ok) throw new Error(`A scanner answered with status ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  }
}
