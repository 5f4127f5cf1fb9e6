import type { Access } from "../access/access.ts";
import { concatBytes } from "../columns/bytes.ts";
import { fail, QueryError } from "../errors.ts";
import { oneChunk } from "../formats/chunk-reader.ts";
import { limiting } from "../store/limited-store.ts";
import { meteredVolume } from "../store/metered-store.ts";
import { type ByteRange, StoreError } from "../store/object-store.ts";
import { retrying } from "../store/retrying-store.ts";
import type { Address, Contents, FileInfo, Volume } from "../store/sources.ts";
import type { Sender } from "../store/wrap-requests.ts";
import type { FileContext } from "./source.ts";
import { outsideStore } from "./store-guard.ts";

/** A volume whose requests are retried and limited in number. */
export interface OpenVolume extends Volume {
  readonly address: Address;
  /** The range must lie within the file. */
  bytes(file: FileInfo, range: ByteRange): Promise<Uint8Array>;
  /** For a small file of known size. Unlike `read`, it also retries a transfer that breaks off. */
  whole(file: FileInfo): Promise<Contents>;
}

/** For whoever gives an address. A table that has one stored needs only the right to the table. */
export function demandSource(use: "READ" | "WRITE", { kind }: Address, access: Access): void {
  access.demand(`${use} ON ${kind.toUpperCase() as Uppercase<typeof kind>}`);
}

export function openVolume(address: Address, context: FileContext): OpenVolume {
  const { sources, signal, concurrentRequests } = context;
  const bare = sources?.(address, signal) ?? fail("ACCESS_DENIED", "This host reads no external files");
  const whole = address.kind === "s3" ? (context.meters ?? []).reduce(meteredVolume, bare) : bare;
  const volume = context.access.isAdministrator ? whole : outsideStore(whole, address.kind);
  const [retry, limit] = [retrying(context), limiting(concurrentRequests, signal)];
  const send: Sender = (request) => retry(() => limit(request));
  const list = volume.list?.bind(volume);
  return {
    address,
    pattern: volume.pattern,
    list: list && ((prefix, depth, page) => send(() => list(prefix, depth, page))),
    stat: (key) => send(() => volume.stat(key)),
    read: (file, range) => send(() => volume.read(file, range)),
    bytes: (file, range) => send(async () => exactly(range.length, await volume.read(file, range))),
    whole: (file) => send(async () => buffered(file.size as number, await volume.read(file))),
    upload: volume.upload?.bind(volume),
  };
}

async function buffered(size: number, contents: Contents): Promise<Contents> {
  if (contents.isDecoded) return contents;
  return { chunks: oneChunk(await exactly(size, contents)) };
}

async function exactly(length: number, { chunks }: Contents): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    size += chunk.length;
    if (size > length) break;
  }
  if (size < length) throw new StoreError("The file's contents were cut short", true);
  return concatBytes(pieces).subarray(0, length);
}

/** Adds the file to the message of a failure. */
export function inFile({ path }: FileInfo, thrown: unknown): unknown {
  return thrown instanceof QueryError ? thrown.at(`in file ${path}`) : thrown;
}

/** Results come in the items' order, with at most `width` of them begun and not yet taken. */
export async function* inOrder<T, R>(
  items: Iterable<T>,
  width: number,
  begin: (item: T) => Promise<R>,
): AsyncGenerator<R> {
  const begun: Promise<R>[] = [];
  for (const item of items) {
    const result = begin(item);
    // The failure is met when its turn comes, and that may be never.
    result.catch(() => undefined);
    if (begun.push(result) >= width) yield await (begun.shift() as Promise<R>);
  }
  while (begun.length > 0) yield await (begun.shift() as Promise<R>);
}
