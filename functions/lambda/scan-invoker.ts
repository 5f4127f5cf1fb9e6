/** Runs tasks by invoking the scan function. Payloads are JSON, so bytes travel as one base64 string. */
import { asBytes, decodeText } from "../../core/columns/bytes.ts";
import type { TaskRunner } from "../../core/host.ts";
import { AwsClient, accountOfEnvironment, serviceUrl } from "../node/aws.ts";

export const MAX_PAYLOAD_BYTES = 6 << 20;

export class ScanInvoker implements TaskRunner {
  /** Well under a new account's concurrency quota, which waiting queries share with their scans. */
  readonly width = 8;
  /** The coordinator holds a reply for each. */
  readonly mostWidth = 64;
  /** Leaves room for the quotes. */
  readonly maxPayloadBytes = ((MAX_PAYLOAD_BYTES - 4) / 4) * 3;
  readonly minTaskBytes = 1 << 20;
  readonly #client: AwsClient;
  readonly #url: URL;

  constructor(functionName: string) {
    const account = accountOfEnvironment();
    const service = serviceUrl("lambda", "AWS_ENDPOINT_URL_LAMBDA", account.region);
    this.#client = new AwsClient("lambda", account);
    this.#url = new URL(`${service}/2015-03-31/functions/${encodeURIComponent(functionName)}/invocations`);
  }

  async run(task: Uint8Array, signal: AbortSignal): Promise<Uint8Array> {
    const request = { method: "POST", url: this.#url, body: `"${toBase64(task)}"`, signal } as const;
    const { status, headers, body } = await this.#client.send(request);
    const text = decodeText(body);
    if (status !== 200)
      throw new Error(`Lambda refused a scan with ${headers["x-amzn-errortype"] ?? status}: ${text}`);
    // A function that crashed still gives status 200.
    if (headers["x-amz-function-error"]) throw new Error(`The scan function failed: ${text}`);
    return fromBase64(JSON.parse(text));
  }
}

export function toBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
}

export function fromBase64(text: string): Uint8Array {
  return asBytes(Buffer.from(text, "base64"));
}
