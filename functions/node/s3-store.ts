/** A bucket, or a prefix of one, on S3 or a service that speaks its API and honours If-None-Match. */
import { decodeText } from "../../core/columns/bytes.ts";
import type { Runtime } from "../../core/runtime.ts";
import { batchesOf, KEYS_PER_REQUEST } from "../../core/store/keys.ts";
import { type Multipart, MultipartUpload } from "../../core/store/multipart-upload.ts";
import {
  type ByteRange,
  type ListOptions,
  type ObjectInfo,
  type ObjectStore,
  type StorageClass,
  StoreError,
  type Upload,
} from "../../core/store/object-store.ts";
import { retrying } from "../../core/store/retrying-store.ts";
import { rangeHeader } from "../sources/requests.ts";
import { urlOfKey } from "../sources/s3-address.ts";
import { deletionList, element, elements, partList, type Query, withQuery } from "../sources/s3-xml.ts";
import { AwsClient, type AwsReply, type AwsRequest } from "./aws.ts";
import { findBucket, s3Location } from "./s3-bucket.ts";

/** 409 is an overlap with another write, whose outcome is not yet known. */
const PASSING_STATUSES = [408, 409, 429, 500, 502, 503, 504];
const PASSING_CODES = ["RequestTimeout", "InternalError", "SlowDown"];
const NETWORK_FAILURE = /^E(CONN|PIPE|TIMEDOUT|AI_AGAIN|HOSTUNREACH|NETUNREACH)/;
const IDLE_MILLISECONDS = 30_000;

/** Without a key, it is about the bucket. */
type Message = Omit<AwsRequest, "url"> & { readonly key?: string; readonly query?: Query };

/** S3 said no. */
class Refusal extends StoreError {
  readonly status: number;
  readonly reason: string;

  constructor(action: string, status: number, xml: string) {
    const reason = element(xml, "Code") ?? "no code";
    const message = `${element(xml, "Message") ?? "It refused"} (${reason}, HTTP ${status})`;
    const retryable = PASSING_STATUSES.includes(status) || PASSING_CODES.includes(reason);
    super(`Cannot ${action} on S3: ${message}`, retryable);
    this.status = status;
    this.reason = reason;
  }
}

/** Opens `s3://bucket/prefix`. */
export function openS3Store(location: string, runtime: Runtime): ObjectStore {
  const { bucket, prefix } = s3Location(location);
  return new S3Store(bucket, prefix, runtime);
}

class S3Store implements ObjectStore {
  readonly url: string;
  readonly #bucket: string;
  readonly #root: string;
  readonly #runtime: Runtime;
  #connection: Promise<{ url: string; client: AwsClient }> | undefined;

  constructor(bucket: string, root: string, runtime: Runtime) {
    this.url = `s3://${bucket}/${root}`;
    this.#bucket = bucket;
    this.#root = root;
    this.#runtime = runtime;
  }

  async get(key: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    // HTTP cannot spell an empty range.
    const headers = rangeHeader(range && { ...range, length: Math.max(range.length, 1) });
    try {
      const { body } = await this.#send(`read '${key}'`, { method: "GET", key, headers });
      return body.subarray(0, range?.length);
    } catch (thrown) {
      // By name, because a missing bucket is 404 too. A 403 may hide a key that exists.
      if (thrown instanceof Refusal && thrown.reason === "NoSuchKey") return undefined;
      if (thrown instanceof Refusal && thrown.status === 416) return new Uint8Array(0);
      throw thrown;
    }
  }

  async put(key: string, body: Uint8Array, storageClass?: StorageClass): Promise<void> {
    await inClass(storageClass, (headers) =>
      this.#send(`write '${key}'`, { method: "PUT", key, headers, body }),
    );
  }

  async create(key: string, body: Uint8Array): Promise<boolean> {
    try {
      await this.#xml(`create '${key}'`, { method: "PUT", key, headers: { "if-none-match": "*" }, body });
      return true;
    } catch (thrown) {
      if (thrown instanceof Refusal && thrown.status === 412) return false;
      throw thrown;
    }
  }

  upload(key: string, storageClass?: StorageClass): Upload {
    const target = {
      put: (bytes: Uint8Array) => this.put(key, bytes, storageClass),
      begin: () => this.#begin(key, storageClass),
    };
    return new MultipartUpload(target, retrying(this.#runtime));
  }

  async list({ prefix, startAfter, limit = Infinity }: ListOptions): Promise<ObjectInfo[]> {
    const objects: ObjectInfo[] = [];
    if (limit === 0) return objects;
    const query = {
      "start-after": startAfter ? this.#root + startAfter : undefined,
      "max-keys": `${Math.min(limit, KEYS_PER_REQUEST)}`,
    };
    for await (const page of this.#pages(prefix, query)) {
      for (const entry of elements(page, "Contents")) {
        objects.push({
          key: (element(entry, "Key") ?? "").slice(this.#root.length),
          size: Number(element(entry, "Size") ?? 0),
          modified: Date.parse(element(entry, "LastModified") ?? ""),
        });
        if (objects.length === limit) return objects;
      }
    }
    return objects;
  }

  async folders(prefix: string): Promise<string[]> {
    const names: string[] = [];
    const start = this.#root.length + prefix.length;
    for await (const page of this.#pages(prefix, { delimiter: "/" })) {
      for (const entry of elements(page, "CommonPrefixes"))
        names.push((element(entry, "Prefix") ?? "").slice(start, -1));
    }
    return names;
  }

  async delete(keys: readonly string[]): Promise<void> {
    for (const batch of batchesOf(keys)) {
      const body = deletionList(batch.map((key) => this.#root + key));
      const checksum = process.getBuiltinModule("node:crypto").hash("md5", body, "base64");
      const headers = { "content-md5": checksum, "content-type": "application/xml" };
      const reply = await this.#send("delete", { method: "POST", query: { delete: "" }, headers, body });
      const refused = elements(decodeText(reply.body), "Error").find(
        (error) => element(error, "Code") !== "NoSuchKey",
      );
      if (refused) throw new Refusal(`delete '${element(refused, "Key")}'`, reply.status, refused);
    }
  }

  async *#pages(prefix: string, options: Query): AsyncGenerator<string> {
    const action = `list '${prefix}'`;
    const query: Query = { ...options, "list-type": "2", prefix: this.#root + prefix };
    for (;;) {
      const page = await this.#xml(action, { method: "GET", query });
      const isLast = element(page, "IsTruncated") !== "true";
      query["continuation-token"] = element(page, "NextContinuationToken");
      // Taken for a short listing, such an answer would hide the newest commit.
      if (!page.includes("</ListBucketResult>") || !(isLast || query["continuation-token"]))
        throw new StoreError(`Cannot ${action} on S3: the answer is not a whole listing`, true);
      yield page;
      if (isLast) return;
    }
  }

  async #begin(key: string, storageClass?: StorageClass): Promise<Multipart> {
    const action = `upload '${key}'`;
    const begun = await inClass(storageClass, (headers) =>
      this.#xml(action, { method: "POST", key, query: { uploads: "" }, headers }),
    );
    const uploadId = element(begun, "UploadId");
    if (!uploadId) throw new StoreError(`Cannot ${action} on S3: the answer names no upload`, true);
    return {
      putPart: async (number, body) => {
        const query = { partNumber: `${number}`, uploadId };
        return (await this.#send(action, { method: "PUT", key, query, body })).headers.etag ?? "";
      },
      complete: async (etags) => {
        const message = { key, query: { uploadId }, headers: { "content-type": "application/xml" } };
        const answer = await this.#xml(action, { ...message, method: "POST", body: partList(etags) });
        if (!answer.includes("</CompleteMultipartUploadResult>"))
          throw new StoreError(`Cannot ${action} on S3: the answer broke off`, true);
      },
      abort: async () => void (await this.#send(action, { method: "DELETE", key, query: { uploadId } })),
    };
  }

  /** S3 may find an error after it has sent the status 200. */
  async #xml(action: string, message: Message): Promise<string> {
    const { status, body } = await this.#send(action, message);
    const xml = decodeText(body);
    if (xml.includes("<Error>")) throw new Refusal(action, status, xml);
    return xml;
  }

  async #send(action: string, { key, query = {}, ...request }: Message): Promise<AwsReply> {
    let reply: AwsReply;
    try {
      const { url, client } = await this.#connect();
      const target = key === undefined ? new URL(url) : urlOfKey(url, this.#root + key);
      reply = await client.send({ ...request, url: withQuery(target, query) });
    } catch (cause) {
      const { message, code = "" } = cause as NodeJS.ErrnoException;
      throw new StoreError(`Cannot ${action} on S3: ${message || code}`, NETWORK_FAILURE.test(code), {
        cause,
      });
    }
    if (reply.status >= 300) throw new Refusal(action, reply.status, decodeText(reply.body));
    return reply;
  }

  #connect(): Promise<{ url: string; client: AwsClient }> {
    this.#connection ??= findBucket(this.#bucket).then(
      ({ url, account }) => ({ url, client: new AwsClient("s3", account, IDLE_MILLISECONDS) }),
      (thrown) => {
        this.#connection = undefined;
        throw thrown;
      },
    );
    return this.#connection;
  }
}

/** Many stores that speak S3 have no such class. They get the object anyway, or its part could never merge. */
async function inClass<T>(
  storageClass: StorageClass | undefined,
  send: (headers: Record<string, string>) => Promise<T>,
): Promise<T> {
  if (storageClass !== "infrequent") return send({});
  try {
    return await send({ "x-amz-storage-class": "STANDARD_IA" });
  } catch (thrown) {
    const isUnknown =
      thrown instanceof Refusal && /^(NotImplemented|InvalidStorageClass)$/.test(thrown.reason);
    if (!isUnknown) throw thrown;
    return send({});
  }
}
