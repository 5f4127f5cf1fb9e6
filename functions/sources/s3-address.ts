/** Where an S3 address leads, and whether the host's own keys may go there. */
import { fail } from "../../core/errors.ts";
import type { Keys } from "../../core/store/sources.ts";
import { parseUrl, unescaped } from "./allow-list.ts";

/** The host's own S3 service: AWS, unless there is an endpoint. */
export interface OwnService {
  readonly endpoint?: string;
  readonly region?: string;
  readonly keys?: Keys;
}

export interface S3Address {
  /** The bucket's URL, with a closing slash. */
  readonly root: string;
  readonly bucket: string;
  readonly key: string;
  readonly region: string;
  readonly isOwnService: boolean;
}

/** Other names under amazonaws.com belong to AWS's customers. */
const AWS_HOST = /^(?:.+\.)?s3(?:[.-](?:dualstack\.)?([a-z]{2}(?:-[a-z]+)+-\d))?\.amazonaws\.com$/;
const BUCKET_IN_HOST = /^(.+)\.(?:(?:s3|cos|obs|oss)[.-]|[0-9a-f]{32}\.r2\.)/;
const BUCKET_NAME = /^\w[\w.-]*$/;

export function resolveS3(location: string, own: OwnService): S3Address {
  if (/\?(X-Amz-|AWSAccessKeyId|versionId)/i.test(location))
    fail("BAD_ARGUMENTS", "An S3 address cannot have a query string. Read a presigned URL with url()");
  // By hand, because to a URL parser the glob `?` begins a query.
  const [, scheme, authority, path] =
    /^(s3|https?):\/\/([^/@?#\\]+)(?:\/(.*))?$/is.exec(location) ??
    fail("BAD_ARGUMENTS", "An S3 address is s3://bucket/key or an http(s) URL without a user name");
  const endpoint = own.endpoint && parseUrl(own.endpoint.replace(/\/*$/, "/"));
  const place =
    scheme.toLowerCase() === "s3"
      ? { root: ownBucket(authority, own), bucket: authority, key: path ?? "" }
      : inUrl(parseUrl(`${scheme}://${authority}`), path ?? "", endpoint || undefined);
  const { origin, protocol, host } = parseUrl(place.root);
  const aws = AWS_HOST.exec(host);
  const isOwnService = endpoint ? origin === endpoint.origin : aws !== null && protocol === "https:";
  return { ...place, isOwnService, region: aws?.[1] ?? ((isOwnService && own.region) || "us-east-1") };
}

export function ownBucket(bucket: string, { endpoint, region = "us-east-1" }: OwnService): string {
  checkBucket(bucket);
  if (endpoint) return `${endpoint.replace(/\/*$/, "/")}${bucket}/`;
  // AWS's certificate does not cover a name with more dots.
  const host = `s3.${region}.amazonaws.com`;
  return bucket.includes(".") ? `https://${host}/${bucket}/` : `https://${bucket}.${host}/`;
}

function inUrl(
  { origin, hostname }: URL,
  path: string,
  endpoint?: URL,
): Pick<S3Address, "root" | "bucket" | "key"> {
  const isAtEndpoint = endpoint && `${origin}/${path}`.startsWith(endpoint.href);
  const named = isAtEndpoint ? undefined : BUCKET_IN_HOST.exec(hostname)?.[1];
  if (named) return { root: `${origin}/`, bucket: named, key: unescaped(path) };
  const base = isAtEndpoint ? endpoint.href : `${origin}/`;
  const [bucket, ...rest] = `${origin}/${path}`.slice(base.length).split("/");
  checkBucket(bucket);
  return { root: `${base}${bucket}/`, bucket, key: unescaped(rest.join("/")) };
}

function checkBucket(bucket: string): void {
  if (!BUCKET_NAME.test(bucket)) fail("BAD_ARGUMENTS", "An S3 address needs a bucket's name, without globs");
}

export function urlOfKey(root: string, key: string): URL {
  return new URL(root + key.split("/").map(escaped).join("/"));
}

/** As signatures spell it. */
export function escaped(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
