/** Finds a bucket's address and keys in the way of AWS's own tools. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { fail } from "../../core/errors.ts";
import { climbs } from "../sources/allow-list.ts";
import { ownBucket } from "../sources/s3-address.ts";
import { ownService } from "../sources/sources.ts";
import { type Account, accountOfEnvironment } from "./aws.ts";

export interface Bucket {
  /** With a closing slash. */
  readonly url: string;
  readonly account: Account;
}

export interface S3Location {
  readonly bucket: string;
  /** Empty, or with a closing slash. */
  readonly prefix: string;
}

export function s3Location(text: string): S3Location {
  const [, bucket, path] = /^s3:\/\/([^/]+)\/*(.*?)\/*$/.exec(text) ?? [];
  if (!bucket || climbs(path)) fail("BAD_ARGUMENTS", `Expected s3://bucket/prefix, not '${text}'`);
  return { bucket, prefix: path && `${path}/` };
}

/** The regions under amazonaws.com. */
const USUAL_REGION = /^(af|ap|ca|eu|il|me|mx|sa|us|us-gov)-[a-z]+-\d$/;

export async function findBucket(name: string): Promise<Bucket> {
  const { env } = process;
  const own = ownService(env);
  const isUsual = (): boolean =>
    USUAL_REGION.test(own.region ?? "") &&
    !(env.AWS_USE_FIPS_ENDPOINT || env.AWS_USE_DUALSTACK_ENDPOINT) &&
    !(env.AWS_CONFIG_FILE || (!env.AWS_LAMBDA_FUNCTION_NAME && existsSync(`${homedir()}/.aws/config`)));
  if (own.keys && !env.AWS_PROFILE && (own.endpoint || isUsual()))
    return { url: ownBucket(name, own), account: accountOfEnvironment() };
  return askSdk(name, own.endpoint, own.region);
}

/** For profiles, single sign-on, instance roles and the rarer endpoints. */
async function askSdk(Bucket: string, endpoint?: string, givenRegion?: string): Promise<Bucket> {
  const { S3Client } = await import("@aws-sdk/client-s3");
  const { config } = new S3Client({ region: givenRegion ?? (endpoint && "us-east-1") });
  const region = await config.region();
  const { url } = config.endpointProvider({
    Bucket,
    Region: region,
    Endpoint: endpoint ?? (await config.serviceConfiguredEndpoint?.()),
    ForcePathStyle: endpoint !== undefined,
    UseFIPS: await config.useFipsEndpoint(),
    UseDualStack: await config.useDualstackEndpoint(),
  });
  return { url: url.href.replace(/\/*$/, "/"), account: { region, keys: () => config.credentials() } };
}
