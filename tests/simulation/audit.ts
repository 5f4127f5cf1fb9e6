/** Looks at the bucket directly, with none of the reasoning by which clean-up saves itself the trouble. */
import assert from "node:assert";
import { decodeDocument } from "../../core/catalog/document.ts";
import { keysOf } from "../support/wrap-store.ts";

/** Checks that all that a retained snapshot names is there. Gives the keys that nothing accounts for. */
export async function audit(bucket, codecs) {
  const read = async (key) => {
    const bytes = await bucket.get(key);
    assert(bytes, `${key} is missing`);
    return decodeDocument(key, bytes, codecs);
  };
  const keys = await keysOf(bucket);
  const log = keys.filter((key) => key.startsWith("default/log/"));
  const newest = await read(log[0]);
  const retained = log.slice(0, newest.number - Math.max(newest.horizon, 1) + 1);
  const needed = new Set(retained);
  for (const [age, key] of retained.entries()) {
    const { number, commits, tables } = await read(key);
    assert(number === newest.number - age, "the log has a gap");
    assert(commits[0] === (newest.commits[age] ?? commits[0]), "the log has forked");
    for (const { parts, manifests = [] } of tables) {
      const live = [...parts];
      for (const { id, removed } of manifests) {
        needed.add(`default/manifests/${id}`);
        live.push(...(await read(`default/manifests/${id}`)).filter((_, i) => !removed.includes(i)));
      }
      for (const { id } of live)
        needed.add(`default/parts/${id}/data.parquet`).add(`default/parts/${id}/index`);
    }
  }
  for (const key of needed) assert(keys.includes(key), `${key} is missing`);
  return keys.filter((key) => !needed.has(key) && !/^default\/(latest|probe|sweep)$/.test(key));
}
