/** HTTP requests to sources. Messages never quote a query string, a header or a body. */
import { cancellation, fail } from "../../core/errors.ts";
import { type ByteRange, StoreError } from "../../core/store/object-store.ts";
import { type Contents, type FileInfo, fileChanged } from "../../core/store/sources.ts";
import { type AllowList, parseUrl, withoutSecrets } from "./allow-list.ts";

const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

type HeaderValues = Record<string, string>;

export interface Message {
  readonly method: "GET" | "HEAD" | "PUT" | "POST" | "DELETE";
  readonly headers?: HeaderValues;
  readonly body?: Uint8Array | string;
}

export interface Connection {
  readonly allowed: AllowList;
  readonly signal?: AbortSignal;
  /** Adds credentials to a request's headers. */
  authorize?(url: URL, message: Message): Promise<HeaderValues>;
}

/** The caller has checked `first`. Each redirect is checked here, and credentials stay with the first origin. */
export async function send(first: URL, message: Message, connection: Connection): Promise<Response> {
  const { allowed, signal, authorize } = connection;
  const isRead = message.method === "GET" || message.method === "HEAD";
  let [url, hasLeft] = [first, false];
  for (let redirects = 0; ; redirects++) {
    const own = authorize && !hasLeft ? await authorize(url, message) : message.headers;
    const init = {
      ...message,
      headers: { ...own, "accept-encoding": "identity" },
      redirect: "manual",
      signal,
    };
    const response = await fetch(url.origin + url.pathname + url.search, init as RequestInit).catch(
      (cause) => {
        throw networkFailure(url.origin, cause, signal);
      },
    );
    const location = response.headers.get("location");
    if (!isRead || !REDIRECTS.includes(response.status) || location === null) return response;
    await response.body?.cancel();
    if (redirects === MOST_REDIRECTS)
      fail("TOO_MANY_REDIRECTS", `${withoutSecrets(first)} redirects too often`);
    url = parseUrl(location, url);
    allowed.check(url, `The redirect to ${withoutSecrets(url)}`);
    hasLeft ||= url.origin !== first.origin;
  }
}

export function mayPass({ status }: Response): boolean {
  return PASSING_STATUSES.includes(status);
}

export function networkFailure(place: string, thrown: unknown, signal?: AbortSignal): Error {
  if (signal?.aborted) return cancellation(signal);
  const code = (thrown as { cause?: { code?: string } }).cause?.code;
  return new StoreError(`The connection to ${place} failed${code ? `: ${code}` : ""}`, true);
}

export function plainEtag(etag: string | null | undefined): string | undefined {
  return etag?.replace(/^W\/|"/g, "") || undefined;
}

export function versionOf({ headers }: Response): Pick<FileInfo, "etag" | "modified"> {
  const modified = Date.parse(headers.get("last-modified") ?? "") || undefined;
  return { etag: plainEtag(headers.get("etag")), modified };
}

export function rangeHeader(range?: ByteRange): HeaderValues {
  return range ? { range: `bytes=${range.offset}-${range.offset + range.length - 1}` } : {};
}

/** The contents that answer a GET of `file`, provided that they are of the version it describes. */
export async function contentsOf(
  response: Response,
  file: FileInfo,
  range: ByteRange | undefined,
  signal: AbortSignal | undefined,
): Promise<Contents> {
  const { etag, modified } = versionOf(response);
  const [, start, size] = /^bytes (\d+)-\d+\/(\d+)$/.exec(response.headers.get("content-range") ?? "") ?? [];
  // Ranges must all be of one version. A page that is made anew for each request is read in one piece.
  const isSame = file.etag ? etag === file.etag : modified === file.modified;
  const isChanged = !response.ok || (file.hasRanges && !isSame) || (size && Number(size) !== file.size);
  const isDecoded = isEncoded(response);
  const isOtherRange = range && (isDecoded || Number(start ?? 0) !== range.offset);
  if (!isChanged && !isOtherRange) return { chunks: chunksOf(response, signal), isDecoded };
  await response.body?.cancel();
  throw isChanged
    ? fileChanged()
    : new StoreError("The server did not send the range that was asked for", false);
}

/** If so, `fetch` decompresses the body, whatever was asked for. */
export function isEncoded({ headers }: Response): boolean {
  return /gzip|deflate|br|zstd/i.test(headers.get("content-encoding") ?? "");
}

/** Whether the answer to a GET means that the file is gone, or shorter than it was. */
export function isGone({ status }: Response): boolean {
  return status === 404 || status === 416;
}

async function* chunksOf({ body }: Response, signal?: AbortSignal): AsyncIterable<Uint8Array> {
  try {
    if (body) yield* body;
  } catch (thrown) {
    throw networkFailure("the source", thrown, signal);
  }
}
