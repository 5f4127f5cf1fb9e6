/** The answers that a healthy bucket never gives, from a scripted one. */
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { PART_BYTES } from "../../../core/store/multipart-upload.ts";
import type { ObjectStore } from "../../../core/store/object-store.ts";
import { listen } from "../../../functions/node/http-server.ts";
import { nodeRuntime } from "../../../functions/node/runtime.ts";
import { openS3Store } from "../../../functions/node/s3-store.ts";

const script = [];
const xml = (body, status = 200) => new Response(body, { status });
const error = (status, code) => xml(`<Error><Code>${code}</Code><Message>No</Message></Error>`, status);
const bucket = await listen(() => script.shift(), 0);
let store: ObjectStore;

beforeAll(async () => {
  vi.stubEnv("AWS_ENDPOINT_URL_S3", bucket.url);
  vi.stubEnv("AWS_ACCESS_KEY_ID", "test");
  vi.stubEnv("AWS_SECRET_ACCESS_KEY", "test");
  store = await openS3Store("s3://bucket", await nodeRuntime());
});

afterAll(() => {
  vi.unstubAllEnvs();
  bucket.server.close();
});

test.each([
  [409, "ConditionalRequestConflict", true],
  [429, "TooManyRequests", true],
  [500, "InternalError", true],
  [503, "SlowDown", true],
  [403, "AccessDenied", false],
  [501, "NotImplemented", false],
])("%i %s is neither a lost race nor an absent key", async (status, code, retryable) => {
  script.push(error(status, code), error(status, code));
  await expect(store.create("key", Uint8Array.of(1))).rejects.toMatchObject({ retryable });
  await expect(store.get("key")).rejects.toMatchObject({ retryable });
});

test("a body that breaks off is worth retrying", async () => {
  async function* cutShort() {
    yield Uint8Array.of(1);
    throw new Error("cut");
  }
  script.push(new Response(ReadableStream.from(cutShort()), { headers: { "Content-Length": "9" } }));
  await expect(store.get("key")).rejects.toMatchObject({ retryable: true });
});

test("a listing goes on after a short page", async () => {
  const page = (key, more) =>
    xml(`<ListBucketResult><Contents><Key>${key}</Key></Contents>${more}</ListBucketResult>`);
  script.push(page("a", "<IsTruncated>true</IsTruncated><NextContinuationToken>t</NextContinuationToken>"));
  script.push(page("b", ""));
  expect((await store.list({ prefix: "" })).map(({ key }) => key)).toEqual(["a", "b"]);
});

test("a key that a bulk delete refused is an error", async () => {
  script.push(xml("<DeleteResult><Error><Key>b</Key><Code>AccessDenied</Code></Error></DeleteResult>"));
  await expect(store.delete(["a", "b"])).rejects.toThrow("delete 'b'");
});

test.each([
  ["is not XML", "<html>Log in to the network</html>"],
  ["stops short", "<ListBucketResult><IsTruncated>true</IsTruncated></ListBucketResult>"],
])("a listing that %s is not taken for an empty one", async (_fault, body) => {
  script.push(xml(body));
  await expect(store.list({ prefix: "" })).rejects.toThrow("not a whole listing");
});

test("an error inside a 200 fails an upload", async () => {
  const part = () => new Response(null, { headers: { ETag: '"e"' } });
  script.push(xml("<UploadId>u</UploadId>"), part(), part(), error(200, "InvalidPart"));
  const upload = store.upload("key");
  await upload.write(new Uint8Array(PART_BYTES + 1));
  await expect(upload.complete()).rejects.toThrow("InvalidPart");
});
