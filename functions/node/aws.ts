/**
 * Signed requests to AWS. Loading its SDK takes longer than most queries, and `fetch` compiles a parser of
 * its own on first use, so this is aws4fetch's signer over node:http.
 */
import type { Agent, IncomingHttpHeaders, IncomingMessage } from "node:http";
import { AwsV4Signer } from "aws4fetch";
import { concatBytes, encodeText } from "../../core/columns/bytes.ts";
import type { Keys } from "../../core/store/sources.ts";
import { ownService } from "../sources/sources.ts";

export interface Account {
  readonly region: string;
  /** Asked for each request, since keys expire. */
  keys(): Promise<Keys>;
}

export interface AwsRequest {
  readonly method: "GET" | "PUT" | "POST" | "DELETE";
  readonly url: URL;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Uint8Array | string;
  readonly signal?: AbortSignal;
}

export interface AwsReply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Uint8Array;
}

/** A Lambda function has 1,024 file descriptors. */
const MOST_SOCKETS = 128;

export class AwsClient {
  readonly #service: string;
  readonly #account: Account;
  readonly #idleMilliseconds: number | undefined;
  readonly #signingKeys = new Map<string, ArrayBuffer>();
  #agent: Agent | undefined;

  /** A client talks to one endpoint. Without `idleMilliseconds`, it waits for as long as that takes. */
  constructor(service: string, account: Account, idleMilliseconds?: number) {
    this.#service = service;
    this.#account = account;
    this.#idleMilliseconds = idleMilliseconds;
  }

  /** Rejects only if there is no whole reply. */
  async send({ method, url, signal, ...request }: AwsRequest): Promise<AwsReply> {
    const body = typeof request.body === "string" ? encodeText(request.body) : request.body;
    const headers = await this.#sign({ method, url, headers: request.headers }, body);
    const transport = process.getBuiltinModule(url.protocol === "https:" ? "node:https" : "node:http");
    const { Agent, request: open } = transport as typeof import("node:http");
    this.#agent ??= new Agent({ keepAlive: true, maxSockets: MOST_SOCKETS });
    const options = { method, headers, signal, agent: this.#agent, timeout: this.#idleMilliseconds };
    return new Promise((resolve, reject) => {
      const outgoing = open(url, options, (incoming) => readReply(incoming).then(resolve, reject));
      outgoing.on("timeout", () => outgoing.destroy(silence(url)));
      outgoing.on("error", reject).end(body);
    });
  }

  async #sign({ method, url, headers }: AwsRequest, body?: Uint8Array): Promise<Record<string, string>> {
    const hash = process.getBuiltinModule("node:crypto").hash("sha256", body ?? "");
    const signer = new AwsV4Signer({
      ...(await this.#account.keys()),
      service: this.#service,
      region: this.#account.region,
      cache: this.#signingKeys,
      method,
      url: url.href,
      headers: { ...headers, "x-amz-content-sha256": hash },
    });
    return Object.fromEntries((await signer.sign()).headers);
  }
}

async function readReply(incoming: IncomingMessage): Promise<AwsReply> {
  const chunks: Uint8Array[] = [];
  await new Promise((resolve, reject) => {
    incoming.on("data", (chunk) => chunks.push(chunk));
    incoming.on("end", resolve).on("error", reject);
  });
  return { status: incoming.statusCode ?? 0, headers: incoming.headers, body: concatBytes(chunks) };
}

function silence({ host }: URL): Error {
  return Object.assign(new Error(`${host} has stopped answering`), { code: "ETIMEDOUT" });
}

/** The account that the variables name, as they always do on Lambda. */
export function accountOfEnvironment(): Account {
  const { region = "us-east-1", keys } = ownService(process.env);
  return { region, keys: async () => keys ?? Promise.reject(new Error("AWS_ACCESS_KEY_ID is not set")) };
}

/** `variable` may name another endpoint. */
export function serviceUrl(service: string, variable: `AWS_ENDPOINT_URL_${string}`, region: string): string {
  const domain = region.startsWith("cn-") ? "amazonaws.com.cn" : "amazonaws.com";
  const endpoint = process.env[variable] || process.env.AWS_ENDPOINT_URL;
  return endpoint?.replace(/\/+$/, "") || `https://${service}.${region}.${domain}`;
}
