/** A bucket, or a prefix of one, on S3 or a service that speaks its API and honours If-None-Match. */
import type { ListObjectsV2Output, ListObjectsV2Request, S3 } from "@aws-sdk/client-s3";
import { asBytes } from "../../core/columns/bytes.ts";
import { fail } from "../../core/errors.ts";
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

/** 409 is an overlap with another write, whose outcome is not yet known. */
const PASSING_STATUSES = [408, 409, 429, 500, 502, 503, 504];
const PASSING_NAMES = ["RequestTimeout", "TimeoutError", "InternalError", "SlowDown"];
const NETWORK_FAILURE = /^E(CONN|PIPE|TIMEDOUT|AI_AGAIN|HOSTUNREACH|NETUNREACH)|PREMATURE_CLOSE/;

interface S3Failure extends Error {
  readonly code?: string;
  readonly $metadata?: { readonly httpStatusCode?: number };
}

/** Opens `s3://bucket/prefix`. The SDK is loaded only now, because it takes longer than most queries. */
export async function openS3Store(location: string, runtime: Runtime): Promise<ObjectStore> {
  const [, bucket, path] =
    /^s3:\/\/([^/]+)\/*(.*?)\/*$/.exec(location) ??
    fail("BAD_ARGUMENTS", `Expected s3://bucket/prefix, not '${location}'`);
  const { env } = process;
  const endpoint = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined;
  const { S3 } = await import("@aws-sdk/client-s3");
  const client = new S3({
    endpoint,
    forcePathStyle: endpoint !== undefined,
    region: env.AWS_REGION || env.AWS_DEFAULT_REGION || (endpoint && "us-east-1"),
    // The core retries, and knows what a resent conditional write means.
    maxAttempts: 1,
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    expectContinueHeader: false,
    requestHandler: { connectionTimeout: 10_000, socketTimeout: 30_000, httpsAgent: { maxSockets: 128 } },
  });
  return new S3Store(client, bucket, path && `${path}/`, runtime);
}

class S3Store implements ObjectStore {
  readonly #client: S3;
  readonly #bucket: string;
  readonly #root: string;
  readonly #runtime: Runtime;

  constructor(client: S3, bucket: string, root: string, runtime: Runtime) {
    this.#client = client;
    this.#bucket = bucket;
    this.#root = root;
    this.#runtime = runtime;
  }

  async get(key: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    // HTTP cannot spell an empty range.
    const Range = range && `bytes=${range.offset}-${range.offset + Math.max(range.length, 1) - 1}`;
    try {
      const { Body } = await this.#client.getObject({ ...this.#at(key), Range });
      return Body && asBytes(await Body.transformToByteArray()).subarray(0, range?.length);
    } catch (thrown) {
      // By name, because a missing bucket is 404 too. A 403 may hide a key that exists.
      if ((thrown as S3Failure).name === "NoSuchKey") return undefined;
      if (statusOf(thrown) === 416) return new Uint8Array(0);
      throw storeError(`read '${key}'`, thrown);
    }
  }

  async put(key: string, bytes: Uint8Array, storageClass?: StorageClass): Promise<void> {
    const object = { ...this.#at(key), Body: bytes };
    await request(
      `write '${key}'`,
      inClass(storageClass, (option) => this.#client.putObject({ ...object, ...option })),
    );
  }

  async create(key: string, bytes: Uint8Array): Promise<boolean> {
    try {
      await this.#client.putObject({ ...this.#at(key), Body: bytes, IfNoneMatch: "*" });
      return true;
    } catch (thrown) {
      if (statusOf(thrown) === 412) return false;
      throw storeError(`create '${key}'`, thrown);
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
    const StartAfter = startAfter ? this.#root + startAfter : undefined;
    const MaxKeys = Math.min(limit, KEYS_PER_REQUEST);
    if (limit === 0) return objects;
    for await (const { Contents = [] } of this.#pages(prefix, { StartAfter, MaxKeys })) {
      for (const { Key = "", Size = 0, LastModified } of Contents) {
        objects.push({ key: Key.slice(this.#root.length), size: Size, modified: Number(LastModified) });
        if (objects.length === limit) return objects;
      }
    }
    return objects;
  }

  async folders(prefix: string): Promise<string[]> {
    const names: string[] = [];
    const start = this.#root.length + prefix.length;
    for await (const { CommonPrefixes = [] } of this.#pages(prefix, { Delimiter: "/" })) {
      names.push(...CommonPrefixes.map(({ Prefix = "" }) => Prefix.slice(start, -1)));
    }
    return names;
  }

  async delete(keys: readonly string[]): Promise<void> {
    for (const batch of batchesOf(keys)) {
      const Delete = { Objects: batch.map((key) => ({ Key: this.#root + key })), Quiet: true };
      const reply = await request("delete", this.#client.deleteObjects({ Bucket: this.#bucket, Delete }));
      const refusal = reply.Errors?.find(({ Code }) => Code !== "NoSuchKey");
      if (refusal)
        throw storeError(`delete '${refusal.Key}'`, { name: refusal.Code, message: refusal.Message });
    }
  }

  #at(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.#bucket, Key: this.#root + key };
  }

  async *#pages(prefix: string, options: Partial<ListObjectsV2Request>): AsyncGenerator<ListObjectsV2Output> {
    const listing = { ...options, Bucket: this.#bucket, Prefix: this.#root + prefix };
    do {
      const page = await request(`list '${prefix}'`, this.#client.listObjectsV2(listing));
      yield page;
      listing.ContinuationToken = page.IsTruncated ? page.NextContinuationToken : undefined;
    } while (listing.ContinuationToken);
  }

  async #begin(key: string, storageClass?: StorageClass): Promise<Multipart> {
    const client = this.#client;
    const action = `upload '${key}'`;
    const begun = inClass(storageClass, (option) =>
      client.createMultipartUpload({ ...this.#at(key), ...option }),
    );
    const { UploadId } = await request(action, begun);
    const upload = { ...this.#at(key), UploadId };
    return {
      async putPart(PartNumber, Body) {
        const { ETag = "" } = await request(action, client.uploadPart({ ...upload, PartNumber, Body }));
        return ETag;
      },
      async complete(etags) {
        const Parts = etags.map((ETag, index) => ({ ETag, PartNumber: index + 1 }));
        await request(action, client.completeMultipartUpload({ ...upload, MultipartUpload: { Parts } }));
      },
      async abort() {
        await request(action, client.abortMultipartUpload(upload));
      },
    };
  }
}

/** Many stores that speak S3 have no such class. They get the object anyway, or its part could never merge. */
async function inClass<T>(
  storageClass: StorageClass | undefined,
  send: (option: { StorageClass?: "STANDARD_IA" }) => Promise<T>,
): Promise<T> {
  if (storageClass !== "infrequent") return send({});
  try {
    return await send({ StorageClass: "STANDARD_IA" });
  } catch (thrown) {
    if (!["NotImplemented", "InvalidStorageClass"].includes((thrown as S3Failure).name)) throw thrown;
    return send({});
  }
}

function request<T>(action: string, reply: Promise<T>): Promise<T> {
  return reply.catch((thrown) => Promise.reject(storeError(action, thrown)));
}

function storeError(action: string, cause: unknown): StoreError {
  const { name, message, code = "" } = cause as S3Failure;
  const status = statusOf(cause);
  const retryable =
    PASSING_STATUSES.includes(status ?? 0) || PASSING_NAMES.includes(name) || NETWORK_FAILURE.test(code);
  const reason = status ? `${message} (${name}, HTTP ${status})` : message || code;
  return new StoreError(`Cannot ${action} on S3: ${reason}`, retryable, { cause });
}

function statusOf(thrown: unknown): number | undefined {
  return (thrown as S3Failure).$metadata?.httpStatusCode;
}
