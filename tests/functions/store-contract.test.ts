import { randomBytes } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { PART_BYTES } from "../../core/store/multipart-upload.ts";
import type { ObjectStore } from "../../core/store/object-store.ts";
import { R2Store } from "../../functions/cloudflare/r2-store.ts";
import { openStore } from "../../functions/node/open-store.ts";
import { nodeRuntime } from "../../functions/node/runtime.ts";
import { startS3, temporaryFolder } from "../support/hosts.ts";
import { MemoryStore } from "../support/memory-store.ts";
import { s3Server } from "../support/s3-server.ts";

const runtime = await nodeRuntime();
const bytes = (text) => new TextEncoder().encode(text);
const folder = temporaryFolder();
const [s3, smallS3] = [await startS3(), await s3Server()];

/** A store reads the variables at its first request. */
function openOn({ env }, location) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  return openStore(location, runtime);
}

afterAll(async () => {
  vi.unstubAllEnvs();
  folder.remove();
  smallS3.close();
  await s3.stop();
});

describe.each([
  ["memory", () => new MemoryStore(runtime.clock)],
  ["a folder", () => openStore(`${folder.path}/not/yet/made`, runtime)],
  ["S3", () => openOn(s3, "s3://granary/some/prefix/")],
  ["the S3 that other tests use", () => openOn(smallS3, "s3://granary/some/prefix/")],
  ["the R2 binding", async () => new R2Store(await s3.binding(), runtime)],
])("a store on %s", (_name, open) => {
  let store: ObjectStore;
  const keysOf = async (options) => (await store.list(options)).map(({ key }) => key);
  const putAll = (keys) => Promise.all(keys.map((key) => store.put(key, bytes(key))));

  beforeAll(async () => {
    store = await open();
  });

  test("gives back what was last put, as a plain Uint8Array", async () => {
    expect(await store.get("get/a")).toBeUndefined();
    await store.put("get/a", bytes("first"));
    await store.put("get/a", bytes("..second").subarray(2));
    await store.put("get/empty", bytes(""));
    expect(await store.get("get/a")).toStrictEqual(bytes("second"));
    expect(await store.get("get/empty")).toStrictEqual(bytes(""));
    expect(await store.get("get")).toBeUndefined();
    expect(await store.get("get/a/b")).toBeUndefined();
  });

  test("reads ranges, cut short at the end", async () => {
    await store.put("range/a", bytes("0123456789"));
    const read = (offset, length) => store.get("range/a", { offset, length });
    expect(await read(2, 3)).toEqual(bytes("234"));
    expect(await read(7, 100)).toEqual(bytes("789"));
    expect(await read(4, 0)).toEqual(bytes(""));
    expect(await read(50, 5)).toEqual(bytes(""));
    expect(await store.get("range/absent", { offset: 0, length: 1 })).toBeUndefined();
  });

  test("lets exactly one of many rivals create a key", async () => {
    const rivals = [..."abcdefgh"];
    const won = await Promise.all(rivals.map((rival) => store.create("create/key", bytes(rival))));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await store.get("create/key")).toEqual(bytes(rivals[won.indexOf(true)]));
  });

  test("lists in byte order, by prefix, start and limit", async () => {
    const keys = ["B", "a-b", "a/1", "a/2/x", "a0", "b", "\uff5e", "😀"].map((key) => `list/${key}`);
    await putAll([...keys, "listing"]);
    expect(await keysOf({ prefix: "list/" })).toEqual(keys);
    expect(await keysOf({ prefix: "list/a" })).toEqual(keys.slice(1, 5));
    expect(await keysOf({ prefix: "list/", limit: 1 })).toEqual(["list/B"]);
    expect(await keysOf({ prefix: "list/", startAfter: "list/a/1", limit: 2 })).toEqual(keys.slice(3, 5));
    expect(await keysOf({ prefix: "nothing/" })).toEqual([]);

    const [info] = await store.list({ prefix: "listing" });
    expect(info.size).toBe(7);
    expect(Math.abs(info.modified - Date.now())).toBeLessThan(3_600_000);
  });

  test("keeps awkward keys apart", async () => {
    const keys = ["%2e", "%41", "&<é>", ".hidden", "A", "a b", "a+b", "a\\b", "q?#"].map(
      (key) => `odd/${key}`,
    );
    await putAll(keys);
    expect(await keysOf({ prefix: "odd/" })).toEqual(keys);
    for (const key of keys) expect(await store.get(key)).toEqual(bytes(key));
  });

  test("has a folder only while an object is in it", async () => {
    await putAll(["tree/a/1", "tree/a/deep/2", "tree/b/1", "tree/file"]);
    expect(await store.folders("tree/")).toEqual(["a", "b"]);
    expect(await store.folders("")).toContain("tree");
    await store.delete(["tree/b/1", "tree/a/1", "tree/never"]);
    await store.delete([]);
    expect(await store.folders("tree/")).toEqual(["a"]);
    expect(await keysOf({ prefix: "tree/" })).toEqual(["tree/a/deep/2", "tree/file"]);
  });

  test.each([0, 1000, 2 * PART_BYTES + 17])(
    "shows an upload of %i bytes only when complete",
    async (size) => {
      const key = `upload/${size}`;
      const data = randomBytes(size);
      const upload = store.upload(key);
      for (let start = 0; start < size; start += 3_000_001)
        await upload.write(data.subarray(start, start + 3_000_001));
      expect(await keysOf({ prefix: key })).toEqual([]);
      await upload.complete();
      expect(data.equals(await store.get(key))).toBe(true);
    },
  );

  test("reads back what is written to the infrequent class", async () => {
    await store.put("cold/small", Uint8Array.of(7), "infrequent");
    const upload = store.upload("cold/large", "infrequent");
    await upload.write(new Uint8Array(PART_BYTES + 1).fill(7));
    await upload.complete();
    for (const key of ["cold/small", "cold/large"]) {
      expect([...(await store.get(key, { offset: 0, length: 1 }))]).toEqual([7]);
    }
  });

  test("keeps nothing of an aborted upload", async () => {
    const upload = store.upload("aborted/key");
    await upload.write(new Uint8Array(PART_BYTES + 1));
    await upload.abort();
    expect(await store.folders("")).not.toContain("aborted");
  });
});

test("a missing bucket is an error and not an absent key", async () => {
  const store = openOn(s3, "s3://no-such-bucket");
  await expect(store.get("key")).rejects.toMatchObject({ kind: "S3_ERROR", retryable: false });
});
