/**
 * A small S3 on the loopback interface, which also serves as a web server, and which notes every request.
 * Miniflare's is someone else's and checks signatures, but it takes milliseconds of CPU for each request.
 */
import { createHash } from "node:crypto";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { compareKeys } from "../../core/store/keys.ts";
import { element, elements } from "../../functions/sources/s3-xml.ts";

const [etags, writtenAt] = [new WeakMap(), new WeakMap()];

function etagOf(bytes) {
  if (!etags.has(bytes)) etags.set(bytes, `"${createHash("md5").update(bytes).digest("hex")}"`);
  return etags.get(bytes);
}

const xmlText = (text) => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** `objects` are keyed by `bucket/key`. `routes` answer for a path in their place. */
export async function s3Server({ pageSize = 1000, latency = 0 } = {}) {
  const [objects, routes, uploads, requests] = [new Map(), new Map(), new Map(), []];

  function list(bucket, query) {
    const [prefix, after] = [
      query.get("prefix"),
      query.get("continuation-token") ?? query.get("start-after") ?? "",
    ];
    const matching = [...objects.keys()]
      .filter((path) => path.startsWith(bucket + prefix))
      .map((path) => path.slice(bucket.length));
    const folderOf = (key) =>
      query.has("delimiter") ? key.slice(0, key.indexOf("/", prefix.length) + 1) : "";
    const keys = matching.filter((key) => !folderOf(key) && compareKeys(key, after) > 0).sort(compareKeys);
    const size = Math.min(pageSize, query.get("max-keys") ?? Infinity);
    const entries = keys.slice(0, size).map((key) => {
      const bytes = objects.get(bucket + key);
      const time = `<LastModified>${writtenAt.get(bytes) ?? "2024-01-02T03:04:05.000Z"}</LastModified>`;
      return `<Contents><Key>${xmlText(key)}</Key><Size>${bytes.length}</Size><ETag>${xmlText(etagOf(bytes))}</ETag>${time}</Contents>`;
    });
    // They all come on the first page.
    for (const folder of after ? [] : new Set(matching.map(folderOf).filter(Boolean).sort(compareKeys)))
      entries.push(`<CommonPrefixes><Prefix>${xmlText(folder)}</Prefix></CommonPrefixes>`);
    const next = `<NextContinuationToken>${xmlText(keys[size - 1] ?? "")}</NextContinuationToken>`;
    const more = keys.length > size ? `<IsTruncated>true</IsTruncated>${next}` : "";
    return [200, {}, `<ListBucketResult>${entries.join("")}${more}</ListBucketResult>`];
  }

  function get(bytes, range) {
    if (!bytes) return [404, {}, "<Error><Code>NoSuchKey</Code></Error>"];
    const headers = { etag: etagOf(bytes), "last-modified": "Tue, 02 Jan 2024 03:04:05 GMT" };
    if (!range) return [200, headers, bytes];
    const [start, last] = range.match(/\d+/g).map(Number);
    if (start >= bytes.length) return [416, {}, ""];
    const piece = bytes.subarray(start, last + 1);
    const span = `bytes ${start}-${start + piece.length - 1}/${bytes.length}`;
    return [206, { ...headers, "content-range": span }, piece];
  }

  function write({ method, headers }, path, query, body) {
    if (query.has("delete")) {
      for (const entry of elements(String(body), "Object")) objects.delete(path + element(entry, "Key"));
      return [200, {}, "<DeleteResult></DeleteResult>"];
    }
    if (query.has("uploads")) {
      uploads.set(path, []);
      return [200, {}, "<UploadId>1</UploadId>"];
    }
    if (query.has("partNumber")) {
      uploads.get(path)[query.get("partNumber") - 1] = body;
      return [200, { etag: etagOf(body) }, ""];
    }
    if (headers["if-none-match"] && objects.has(path)) return [412, {}, ""];
    if (method !== "DELETE") {
      objects.set(path, method === "PUT" ? body : Buffer.concat(uploads.get(path)));
      writtenAt.set(objects.get(path), new Date().toISOString());
    }
    uploads.delete(path);
    return [
      200,
      {},
      method === "POST" ? "<CompleteMultipartUploadResult></CompleteMultipartUploadResult>" : "",
    ];
  }

  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const { pathname, searchParams: query } = new URL(request.url, "http://127.0.0.1");
    const path = decodeURIComponent(pathname.slice(1));
    const kind = query.has("list-type") ? "LIST" : method;
    const answer = async () => {
      if (routes.has(path)) return routes.get(path)(request);
      if (kind === "LIST") return list(path, query);
      if (kind === "GET" || kind === "HEAD") return get(objects.get(path), headers.range);
      return write(request, path, query, await buffer(request));
    };
    const [status, own, body = ""] = await answer();
    if (latency > 0) await setTimeout(latency);
    requests.push({ kind, path, query, headers, bytes: kind === "GET" ? body.length : 0 });
    response.writeHead(status, { ...own, "content-length": Buffer.byteLength(body) }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

  /** What `work` gives, with the requests that it made and the files that it read. */
  async function watch(work) {
    requests.length = 0;
    const result = await work();
    const reads = requests.filter(({ kind }) => kind === "GET");
    return {
      result,
      requests: [...requests],
      listings: requests.filter(({ kind }) => kind === "LIST").map(({ query }) => query.get("prefix")),
      opened: [...new Set(reads.map(({ path }) => path))].sort(),
      bytes: reads.reduce((total, { bytes }) => total + bytes, 0),
    };
  }

  const close = () => server.close().closeAllConnections();
  const url = `http://127.0.0.1:${server.address().port}`;
  const env = {
    AWS_ENDPOINT_URL_S3: url,
    AWS_REGION: "auto",
    AWS_ACCESS_KEY_ID: "test",
    AWS_SECRET_ACCESS_KEY: "test",
  };
  return { url, env, objects, routes, uploads, watch, close };
}
