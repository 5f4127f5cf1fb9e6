/**
 * Keeps `s3()` and `url()` from being a way around the grants, into Granary's own store.
 *
 * A bucket has many addresses, and a Worker does not know any of its own. So the objects of a store are told
 * by the shape of their keys, wherever they are, and only the administrator may reach them as files.
 */
import { fail } from "../errors.ts";
import type { Address, FileInfo, Volume } from "../store/sources.ts";

/** As docs/storage-format.md lays them out. */
const STORED_KEYS = [
  /\/(log\/\d{15}|latest|sweep|probe)$/i,
  /\/(parts|manifests)\/[0-9a-f]{32}-\d+(\/|$)/i,
  /\/tmp\/([0-9a-f]{32}|running|sessions|inserts)\//i,
  /\/iceberg\/[^/]+\/metadata\//i,
  /\/query\.log\/\d{15}-/i,
];
/** Granary reads whatever it finds in these folders. */
const NOT_TO_WRITE = /\/(log|query\.log|function\.data)\//i;

/** As the most lenient server would read it. */
function pathOf(key: string, kind: Address["kind"]): string {
  const path = kind === "url" && URL.canParse(key) ? new URL(key).pathname : key;
  const decoded = path.replace(/%(?:25)*([0-7][0-9a-f])/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  const segments = decoded.split(/[/\\]/).map((segment) => segment.split(";")[0]);
  return `/${segments.filter(Boolean).join("/")}`;
}

function isStored(key: string, kind: Address["kind"]): boolean {
  const path = pathOf(key, kind);
  return STORED_KEYS.some((shape) => shape.test(path));
}

function refuse(): never {
  fail(
    "ACCESS_DENIED",
    "That path is like those of Granary's own store, which only the administrator may reach as files",
  );
}

export function checkOutsideStore(key: string, kind: Address["kind"]): string {
  return isStored(key, kind) ? refuse() : key;
}

/** Listings leave the store's objects out, and naming one is refused. */
export function outsideStore(volume: Volume, kind: Address["kind"]): Volume {
  const [list, upload] = [volume.list?.bind(volume), volume.upload?.bind(volume)];
  const isOutside = ({ key }: FileInfo): boolean => !isStored(key, kind);
  return {
    pattern: volume.pattern,
    list:
      list &&
      (async (...place) => {
        const { files, next } = await list(...place);
        return { files: files.filter(isOutside), next };
      }),
    stat: (key) => volume.stat(checkOutsideStore(key, kind)),
    read: (file, range) => (isOutside(file) ? volume.read(file, range) : refuse()),
    upload:
      upload &&
      ((key, overwrites) =>
        NOT_TO_WRITE.test(pathOf(key, kind)) ? refuse() : upload(checkOutsideStore(key, kind), overwrites)),
  };
}
