/** The console's files as one, which lies beside each bundle: a line of JSON that lists them, then their bytes. */
import { concatBytes, decodeText, encodeText } from "../../core/columns/bytes.ts";

export const ARCHIVE_NAME = "console.bin";

export interface Archive {
  /** Changes whenever a file does. It is in their addresses, so that browsers may keep them for good. */
  readonly version: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

type Listing = [version: string, sizes: [name: string, size: number][]];

export function pack({ version, files }: Archive): Uint8Array {
  const listing: Listing = [version, Array.from(files, ([name, bytes]) => [name, bytes.length])];
  return concatBytes([encodeText(`${JSON.stringify(listing)}\n`), ...files.values()]);
}

export function unpack(bytes: Uint8Array): Archive {
  let at = bytes.indexOf("\n".charCodeAt(0)) + 1;
  const [version, sizes]: Listing = JSON.parse(decodeText(bytes.subarray(0, at)));
  const files = new Map<string, Uint8Array>();
  for (const [name, size] of sizes) {
    files.set(name, bytes.subarray(at, at + size));
    at += size;
  }
  return { version, files };
}
