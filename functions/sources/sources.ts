/** What `s3()`, `url()` and `file()` reach on a host, by its environment. */
import { fail } from "../../core/errors.ts";
import type { Runtime } from "../../core/runtime.ts";
import type { Sources, Volume } from "../../core/store/sources.ts";
import { AllowList, parseUrl } from "./allow-list.ts";
import { type OwnService, resolveS3, urlOfKey } from "./s3-address.ts";
import { S3Volume } from "./s3-volume.ts";
import { webVolume } from "./web-volume.ts";

type Variable =
  | "GRANARY_SOURCES"
  | `AWS_${"ACCESS_KEY_ID" | "SECRET_ACCESS_KEY" | "SESSION_TOKEN"}`
  | `AWS_${"ENDPOINT_URL_S3" | "ENDPOINT_URL" | "REGION" | "DEFAULT_REGION"}`;

export type SourcesEnv = Readonly<Partial<Record<Variable, string>>>;

/** Without `localVolume`, `file()` is refused. */
export function sourcesOf(
  env: SourcesEnv,
  runtime: Runtime,
  localVolume?: (path: string) => Volume,
): Sources {
  const own = ownService(env);
  const prefixes = (env.GRANARY_SOURCES ?? "").split(",").map((entry) => entry.trim());
  const allowed = new AllowList(prefixes.filter(Boolean).map((entry) => prefixUrl(entry, own)));
  return ({ kind, location, keys }, signal) => {
    if (kind === "url") return webVolume(location, allowed, signal);
    if (kind === "file") {
      return (
        localVolume?.(location) ??
        fail("ACCESS_DENIED", "file() works only in the command line, with --store")
      );
    }
    const address = resolveS3(location, own);
    const chosen = keys ?? (address.isOwnService ? own.keys : undefined);
    return new S3Volume(address, chosen === "none" ? undefined : chosen, { allowed, signal }, runtime);
  };
}

export function ownService(env: SourcesEnv): OwnService {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
  const sessionToken = env.AWS_SESSION_TOKEN || undefined;
  return {
    endpoint: env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined,
    region: env.AWS_REGION || env.AWS_DEFAULT_REGION || undefined,
    keys: accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : undefined,
  };
}

function prefixUrl(entry: string, own: OwnService): URL {
  if (/^https?:\/\/[^/]/i.test(entry)) return parseUrl(entry);
  if (!/^s3:\/\/[^/]/i.test(entry))
    fail("BAD_ARGUMENTS", "Each prefix in GRANARY_SOURCES is s3://bucket/path or http(s)://host/path");
  const { root, key } = resolveS3(entry, own);
  return urlOfKey(root, key);
}
