import { fail } from "../../core/errors.ts";
import type { Runtime } from "../../core/runtime.ts";
import type { ObjectStore } from "../../core/store/object-store.ts";
import { FolderStore } from "./folder-store.ts";
import { openS3Store } from "./s3-store.ts";

/** `location` is a folder or `s3://bucket/prefix`. */
export function openStore(location: string, runtime: Runtime): ObjectStore {
  if (location.startsWith("s3://")) return openS3Store(location, runtime);
  if (location === "" || location.includes("://")) {
    fail("BAD_ARGUMENTS", `A store is a folder or s3://bucket/prefix, not '${location}'`);
  }
  return new FolderStore(location);
}
