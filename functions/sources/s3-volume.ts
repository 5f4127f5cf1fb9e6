/** Someone's bucket, over plain `fetch`, so that every host reaches it in the same way. */
import { AwsV4Signer } from "aws4fetch";
import type { Runtime } from "../../core/runtime.ts";
import { type Multipart, MultipartUpload } from "../../core/store/multipart-upload.ts";
import { type ByteRange, StoreError, type Upload } from "../../core/store/object-store.ts";
import { retrying } from "../../core/store/retrying-store.ts";
import {
  type Contents,
  type FileInfo,
  type FilePage,
  fileExists,
  type Keys,
  type Volume,
} from "../../core/store/sources.ts";
import { climbs, refuse } from "./allow-list.ts";
import {
  type Connection,
  contentsOf,
  isGone,
  type Message,
  mayPass,
  networkFailure,
  plainEtag,
  rangeHeader,
  send,
  versionOf,
} from "./requests.ts";
import { type S3Address, urlOfKey } from "./s3-address.ts";
import { element, elements, partList, type Query, withQuery } from "./s3-xml.ts";

export class S3Volume implements Volume {
  readonly pattern: string;
  readonly #address: S3Address;
  readonly #connection: Connection;
  readonly #runtime: Runtime;

  constructor(address: S3Address, keys: Keys | undefined, connection: Connection, runtime: Runtime) {
    this.pattern = address.key;
    this.#address = address;
    this.#connection = { ...connection, authorize: keys && signer(keys, address.region) };
    this.#runtime = runtime;
  }

  async list(prefix: string, depth: number, page?: string): Promise<FilePage> {
    // With the star, `data` does not pass for the folder `data/`: its listing would show `database/` too.
    this.#urlOf(`${prefix}*`);
    const query = {
      "list-type": "2",
      prefix,
      delimiter: depth === 0 ? "/" : undefined,
      "continuation-token": page,
    };
    const url = withQuery(new URL(this.#address.root), query);
    const xml = await this.#textOf(await send(url, { method: "GET" }, this.#connection), prefix);
    if (!xml.includes("</ListBucketResult>"))
      throw new StoreError("The server's answer is not an S3 listing", false);
    const files = elements(xml, "Contents").map((entry) => ({
      ...this.#named(element(entry, "Key") ?? ""),
      size: Number(element(entry, "Size")),
      etag: plainEtag(element(entry, "ETag")),
      modified: Date.parse(element(entry, "LastModified") ?? "") || undefined,
    }));
    if (element(xml, "IsTruncated") !== "true") return { files };
    const next = element(xml, "NextContinuationToken");
    if (!next || next === page) throw new StoreError("The server's listing stops before its end", false);
    return { files, next };
  }

  async stat(key: string): Promise<FileInfo | undefined> {
    const response = await this.#send(key, { method: "HEAD" });
    if (response.status === 404) return undefined;
    await this.#textOf(response, key);
    const length = response.headers.get("content-length");
    const size = length === null ? { hasRanges: false } : { size: Number(length) };
    return { ...this.#named(key), ...size, ...versionOf(response) };
  }

  async read(file: FileInfo, range?: ByteRange): Promise<Contents> {
    const response = await this.#send(file.key, { method: "GET", headers: rangeHeader(range) });
    if (!response.ok && !isGone(response)) await this.#textOf(response, file.key);
    return contentsOf(response, file, range, this.#connection.signal);
  }

  upload(key: string, overwrites: boolean): Upload {
    const headers: Message["headers"] = overwrites ? {} : { "if-none-match": "*" };
    const call = async (message: Message, query?: Query): Promise<string> =>
      this.#textOf(await this.#send(key, message, query), key);
    const begin = async (): Promise<Multipart> => {
      const uploadId = element(await call({ method: "POST" }, { uploads: "" }), "UploadId");
      if (!uploadId) throw new StoreError("The server did not begin the upload", false);
      return {
        putPart: async (number, body) => {
          const response = await this.#send(
            key,
            { method: "PUT", body },
            { partNumber: `${number}`, uploadId },
          );
          await this.#textOf(response, key);
          return response.headers.get("etag") ?? "";
        },
        complete: async (etags) =>
          void (await call({ method: "POST", headers, body: partList(etags) }, { uploadId })),
        // A cancelled query must still be able to clear up.
        abort: async () => {
          const url = withQuery(this.#urlOf(key), { uploadId });
          await (await send(url, { method: "DELETE" }, { ...this.#connection, signal: undefined })).text();
        },
      };
    };
    const put = async (body: Uint8Array): Promise<void> =>
      void (await call({ method: "PUT", headers, body }));
    return new MultipartUpload({ put, begin }, retrying(this.#runtime));
  }

  #named(key: string): FileInfo {
    return { key, path: `${this.#address.bucket}/${key}`, hasRanges: true };
  }

  #urlOf(key: string): URL {
    const { root } = this.#address;
    // A URL would resolve the dots, and so name another object.
    if (climbs(key)) refuse(root + key);
    const url = urlOfKey(root, key);
    this.#connection.allowed.check(url, root + key);
    return url;
  }

  #send(key: string, message: Message, query: Query = {}): Promise<Response> {
    return send(withQuery(this.#urlOf(key), query), message, this.#connection);
  }

  /** Fails if the request did. Of an error's body only the code is shown: the rest may repeat credentials. */
  async #textOf(response: Response, key: string): Promise<string> {
    const { path } = this.#named(key);
    const text = await response.text().catch((cause) => {
      throw networkFailure(this.#address.root, cause, this.#connection.signal);
    });
    // The end of an upload can fail after its status has been sent.
    if (response.ok && !text.includes("<Error>")) return text;
    if (response.status === 412) throw fileExists(path, "s3");
    const code = /<Code>(\w+)<\/Code>/.exec(text)?.[1] ?? "";
    const region = response.headers.get("x-amz-bucket-region");
    const hint = region && region !== this.#address.region ? `. The bucket is in region ${region}` : "";
    const message =
      `The request for ${path} failed with HTTP status ${response.status} ${code}`.trim() + hint;
    throw new StoreError(message, response.ok || mayPass(response));
  }
}

function signer(keys: Keys, region: string): Connection["authorize"] {
  const cache = new Map<string, ArrayBuffer>();
  return async (url, { method, headers }) => {
    const request = { ...keys, region, service: "s3", cache, url: url.href, method, headers };
    return Object.fromEntries((await new AwsV4Signer(request).sign()).headers);
  };
}
