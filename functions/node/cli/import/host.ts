/** Lets an import read this machine's files. */
import { createHash } from "node:crypto";
import { closeSync, createReadStream, openSync, readSync } from "node:fs";
import { stat } from "node:fs/promises";
import { changedMeanwhile } from "../../../import/file.ts";
import type { ImportHost, StoredFile } from "../../../import/host.ts";

export const onDisk: Pick<ImportHost, "open" | "sha256"> = { open, sha256: () => createHash("sha256") };

async function open(path: string): Promise<StoredFile> {
  const status = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" ? new Error("There is no such file") : error;
  });
  if (!status.isFile()) throw new Error("It is not a regular file, and an import reads its files twice");
  const { size } = status;
  return {
    size,
    chunks: () => createReadStream(path, { end: size - 1 }),
    read(start, end) {
      const bytes = new Uint8Array(end - start);
      const descriptor = openSync(path, "r");
      try {
        return readSync(descriptor, bytes, 0, bytes.length, start) < bytes.length
          ? changedMeanwhile()
          : bytes;
      } finally {
        closeSync(descriptor);
      }
    },
  };
}
