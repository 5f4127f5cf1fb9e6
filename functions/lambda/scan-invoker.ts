/** Runs tasks by invoking the scan function. Payloads are JSON, so bytes travel as one base64 string. */
import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { asBytes } from "../../core/columns/bytes.ts";
import type { TaskRunner } from "../../core/host.ts";

export const MAX_PAYLOAD_BYTES = 6 << 20;

export class ScanInvoker implements TaskRunner {
  /** Well under a new account's concurrency quota, which waiting queries share with their scans. */
  readonly width = 8;
  /** Leaves room for the quotes. */
  readonly maxPayloadBytes = ((MAX_PAYLOAD_BYTES - 4) / 4) * 3;
  readonly minTaskBytes = 1 << 20;
  readonly #client = new LambdaClient({ maxAttempts: 1 });
  readonly #functionName: string;

  constructor(functionName: string) {
    this.#functionName = functionName;
  }

  async run(task: Uint8Array, abortSignal: AbortSignal): Promise<Uint8Array> {
    const Payload = JSON.stringify(toBase64(task));
    const command = new InvokeCommand({ FunctionName: this.#functionName, Payload });
    const reply = await this.#client.send(command, { abortSignal });
    const text = reply.Payload?.transformToString() ?? "";
    // A function that crashed still gives status 200.
    if (reply.FunctionError) throw new Error(`The scan function failed: ${text}`);
    return fromBase64(JSON.parse(text));
  }
}

export function toBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
}

export function fromBase64(text: string): Uint8Array {
  return asBytes(Buffer.from(text, "base64"));
}
