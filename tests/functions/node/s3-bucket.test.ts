/** Nothing here sends a request. */
import { writeFileSync } from "node:fs";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { findBucket } from "../../../functions/node/s3-bucket.ts";
import { temporaryFolder } from "../../support/hosts.ts";

const folder = temporaryFolder();
const [config, credentials] = [`${folder.path}/config`, `${folder.path}/credentials`];
writeFileSync(
  config,
  "[profile far]\nregion = cn-north-1\n[profile own]\nregion = auto\nendpoint_url = http://127.0.0.1:9\n",
);
writeFileSync(
  credentials,
  ["far", "own"]
    .map((name) => `[${name}]\naws_access_key_id = ${name}\naws_secret_access_key = s\n`)
    .join(""),
);
afterEach(() => vi.unstubAllEnvs());
afterAll(folder.remove);

const keys = { AWS_ACCESS_KEY_ID: "variable", AWS_SECRET_ACCESS_KEY: "s" };
const files = { AWS_CONFIG_FILE: config, AWS_SHARED_CREDENTIALS_FILE: credentials };

test.each([
  [{ ...keys, AWS_REGION: "eu-west-1" }, "https://logs.s3.eu-west-1.amazonaws.com/", "eu-west-1", "variable"],
  [
    { ...keys, AWS_ENDPOINT_URL_S3: "http://127.0.0.1:9/s3" },
    "http://127.0.0.1:9/s3/logs/",
    "us-east-1",
    "variable",
  ],
  [
    { ...keys, AWS_REGION: "us-east-2", AWS_USE_FIPS_ENDPOINT: "true" },
    "https://logs.s3-fips.us-east-2.amazonaws.com/",
    "us-east-2",
    "variable",
  ],
  [{ ...files, AWS_PROFILE: "far" }, "https://logs.s3.cn-north-1.amazonaws.com.cn/", "cn-north-1", "far"],
  [{ ...files, AWS_PROFILE: "own" }, "http://127.0.0.1:9/logs/", "auto", "own"],
])("finds a bucket as AWS's tools would: case %#", async (env, url, region, accessKeyId) => {
  for (const name of Object.keys(process.env)) if (name.startsWith("AWS_")) vi.stubEnv(name, undefined);
  const own = { HOME: folder.path, AWS_EC2_METADATA_DISABLED: "true", ...env };
  for (const [name, value] of Object.entries(own)) vi.stubEnv(name, value);
  const { account, ...found } = await findBucket("logs");
  expect({ ...found, ...account, ...(await account.keys()) }).toMatchObject({ url, region, accessKeyId });
});
