import { readdirSync } from "node:fs";
import { afterEach, expect, test } from "vitest";
import { FolderStore } from "../../../functions/node/folder-store.ts";
import { temporaryFolder } from "../../support/hosts.ts";

const folder = temporaryFolder();
const store = new FolderStore(`${folder.path}/a/store`);

afterEach(folder.remove);

test("no key leaves the folder or meets a draft", async () => {
  const keys = ["../../up", "../up", "./here", ".drafts/x", "/rooted", "a//b", "nul\0", "slash/"];
  await store.upload("unfinished").write(Uint8Array.of(1));
  for (const [index, key] of keys.entries()) await store.put(key, Uint8Array.of(index));

  expect([readdirSync(folder.path), readdirSync(`${folder.path}/a`)]).toEqual([["a"], ["store"]]);
  expect((await store.list({ prefix: "" })).map(({ key }) => key)).toEqual(keys);
  for (const [index, key] of keys.entries()) expect(await store.get(key)).toEqual(Uint8Array.of(index));
});

test("writes survive deletes that remove their folder, and nothing is left behind", async () => {
  const churn = async (key) => {
    for (let round = 0; round < 20; round++) {
      expect(await store.create(key, Uint8Array.of(round))).toBe(true);
      expect(await store.create(key, Uint8Array.of(99))).toBe(false);
      await store.delete([key]);
    }
  };
  await Promise.all(["x/y/1", "x/y/2", "x/y/3"].map(churn));
  expect(readdirSync(`${folder.path}/a/store`, { recursive: true })).toEqual([".drafts"]);
});
