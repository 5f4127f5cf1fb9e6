/** Talks to the host that served the page, and to no other. */
import { concatBytes } from "../../../core/columns/bytes.ts";
import { untilException } from "../../http/exception-block.ts";

/** Plain data, so that a worker can be given it. It is never stored. */
export interface Account {
  readonly endpoint: string;
  readonly user: string;
  readonly password: string;
}

export interface Answer {
  readonly text: string;
  readonly headers: Headers;
}

/** The server's refusal, as opposed to a failure to reach it. */
export class ServerError extends Error {
  readonly status: number;
  /** ClickHouse's name for it, or empty. */
  readonly kind: string;
  /** The message without its code and name. */
  readonly reason: string;

  constructor(text: string, status: number) {
    super(text.trim() || `HTTP status ${status}`);
    const [, reason = this.message, kind = ""] =
      /^Code: \d+\. DB::Exception: (.*)\. \((\w+)\)$/s.exec(this.message) ?? [];
    this.status = status;
    this.kind = kind;
    this.reason = reason;
  }
}

const MOST_ANSWER_MEBIBYTES = 128;

export async function post(
  { endpoint, user, password }: Account,
  body: string | Blob,
  parameters: Readonly<Record<string, string>>,
  signal?: AbortSignal,
): Promise<Answer> {
  const credentials = btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)));
  const response = await fetch(`${endpoint}?${new URLSearchParams(parameters)}`, {
    method: "POST",
    // Under a text type, a Lambda function URL would mangle bytes that are not UTF-8.
    headers: { Authorization: `Basic ${credentials}`, "Content-Type": "application/octet-stream" },
    // Otherwise the 401 for a missing password would bring up the browser's own prompt.
    credentials: password ? "same-origin" : "omit",
    body,
    signal,
  }).catch((cause) => {
    throw new Error("The server did not answer", { cause });
  });
  if (!response.ok) throw new ServerError(await response.text(), response.status);
  return { text: await wholeText(response), headers: response.headers };
}

/** Throws unless all of the answer has come. */
async function wholeText({ body, headers }: Response): Promise<string> {
  if (!body) return "";
  const pieces: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const piece of untilException(chunksOf(body), headers.get("X-ClickHouse-Exception-Tag"))) {
      pieces.push(piece);
      size += piece.length;
      if (size > MOST_ANSWER_MEBIBYTES << 20)
        throw new Error(
          `The result is larger than ${MOST_ANSWER_MEBIBYTES} MiB. Ask for fewer rows or columns`,
        );
    }
  } catch (thrown) {
    throw new ServerError((thrown as Error).message, 200);
  }
  return new TextDecoder().decode(concatBytes(pieces));
}

/** Safari cannot iterate over a stream. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}
