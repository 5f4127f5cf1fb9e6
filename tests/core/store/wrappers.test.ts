import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { limitedStore } from "../../../core/store/limited-store.ts";
import { MultipartUpload, PART_BYTES } from "../../../core/store/multipart-upload.ts";
import { StoreError } from "../../../core/store/object-store.ts";
import { retrying, retryingStore } from "../../../core/store/retrying-store.ts";

const runtime = { clock: { sleep: async () => {} }, random: { fill: () => {} } };

function failingStore(failures, retryable) {
  const store = {
    calls: 0,
    async create() {
      if (store.calls++ < failures) throw new StoreError("busy", retryable);
      return true;
    },
  };
  return store;
}

test("only passing failures are retried, and not for ever", async () => {
  const stores = [failingStore(3, true), failingStore(3, false), failingStore(Infinity, true)];
  const outcomes = await Promise.allSettled(
    stores.map((store) => retryingStore(store, runtime).create("key")),
  );
  expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "rejected"]);
  expect(stores.map(({ calls }) => calls)).toEqual([4, 1, 10]);
});

test("requests wait their turn, and a failure frees its slot", async () => {
  let running = 0;
  let most = 0;
  const get = async (key) => {
    most = Math.max(most, ++running);
    await nextTurn();
    running--;
    if (key % 2) throw new Error("odd");
    return key;
  };
  const store = limitedStore({ get }, 3);
  const outcomes = await Promise.allSettled([0, 1, 2, 3, 4, 5, 6, 7, 8].map((key) => store.get(key)));
  expect(outcomes.flatMap(({ value }) => value ?? [])).toEqual([0, 2, 4, 6, 8]);
  expect(most).toBe(3);
});

test("waiting requests are refused once the query is cancelled", async () => {
  const query = new AbortController();
  const store = limitedStore({ get: (key) => nextTurn(key) }, 1, query.signal);
  const outcomes = Promise.allSettled([store.get("sent"), store.get("waiting")]);
  query.abort();
  expect(await outcomes).toMatchObject([{ value: "sent" }, { reason: { kind: "QUERY_WAS_CANCELLED" } }]);
});

test.each([
  [PART_BYTES, [`put ${PART_BYTES}`]],
  [2 * PART_BYTES, ["begin", `part 1 ${PART_BYTES}`, `part 2 ${PART_BYTES}`, "complete 1,2"]],
  [PART_BYTES + 5, ["begin", `part 1 ${PART_BYTES}`, "part 2 5", "complete 1,2"]],
])("an upload of %i bytes has even parts, and retries each request", async (size, expected) => {
  const log = [];
  let calls = 0;
  const failEveryOther = async (entry, result) => {
    if (calls++ % 2 === 0) throw new StoreError("busy", true);
    log.push(entry);
    return result;
  };
  const multipart = {
    putPart: (number, bytes) => failEveryOther(`part ${number} ${bytes.length}`, String(number)),
    complete: (etags) => failEveryOther(`complete ${etags}`),
  };
  const target = {
    put: (bytes) => failEveryOther(`put ${bytes.length}`),
    begin: () => failEveryOther("begin", multipart),
  };
  const upload = new MultipartUpload(target, retrying(runtime));
  await upload.write(new Uint8Array(3));
  await upload.write(new Uint8Array(size - 3));
  await upload.complete();
  expect(log).toEqual(expected);
});
