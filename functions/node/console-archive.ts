import { readFile } from "node:fs/promises";
import { ARCHIVE_NAME } from "../console/archive.ts";

/** The build puts it beside each bundle. */
export function bundledConsole(bundle: string | URL = import.meta.url): Promise<Uint8Array> {
  return readFile(new URL(ARCHIVE_NAME, bundle));
}
