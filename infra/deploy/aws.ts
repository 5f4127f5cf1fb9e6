/** `npm run deploy:aws`: `cdk deploy`, and then what a template cannot hold or cannot do. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type LifecycleRule, S3 } from "@aws-sdk/client-s3";
import type { Account } from "../../functions/node/aws.ts";
import { jsonService } from "../../functions/node/aws-json.ts";
import { s3Location } from "../../functions/node/s3-bucket.ts";
import { secretOutput } from "../aws/outputs.ts";
import { offerHelp } from "../help.ts";
import { EXPIRY_DAYS, lifecycleRules } from "./lifecycle.ts";
import { type Deployment, runDeployment, VARIABLES_HELP } from "./script.ts";
import { type Tool, tool } from "./tool.ts";
import { keepPassword } from "./variables.ts";

const HELP = `Usage: npm run deploy:aws [-- OPTION...]

Deploys a CloudFormation stack with the credentials and the region that AWS's own tools would use, such as AWS_PROFILE
and AWS_REGION. Runs \`cdk bootstrap\` first if the region has never had it.

  --name NAME    The stack's name: granary by default.
  --store STORE  s3://bucket/prefix, for a bucket that you have in that region. The default is GRANARY_STORE, and
                 without that a new bucket.
  --dry-run      Writes the template to dist/cdk. Needs no account.

${VARIABLES_HELP}`;

export interface AwsOptions {
  readonly name: string;
  readonly store?: string;
  readonly isDryRun?: boolean;
}

const BOOTSTRAP_PARAMETER = "/cdk-bootstrap/hnb659fds/version";

export async function deployToAws(
  cdk: Tool,
  deployment: Deployment,
  { name, store, isDryRun }: AwsOptions,
): Promise<string | undefined> {
  const context = ["--context", `name=${name}`, ...(store ? ["--context", `store=${store}`] : [])];
  // Or cdk would go looking for an instance role.
  if (isDryRun)
    return void (await cdk.run(["synth", "--quiet", ...context], { AWS_EC2_METADATA_DISABLED: "true" }));

  const s3 = new S3({
    forcePathStyle: Boolean(process.env.AWS_ENDPOINT_URL_S3 || process.env.AWS_ENDPOINT_URL),
  });
  const account = await accountOf(s3);
  const env = { AWS_REGION: account.region };
  if (store) await prepareBucket(s3, store, account.region);
  if (!(await isBootstrapped(account))) await cdk.run(["bootstrap", ...context], env);
  const report = join(deployment.scratch, "outputs.json");
  await cdk.run(["deploy", "--require-approval", "never", "--outputs-file", report, ...context], env);

  const outputs: Record<string, string> = JSON.parse(readFileSync(report, "utf8"))[name];
  await exchangeSecrets(account, outputs, deployment);
  return outputs.Url;
}

async function accountOf({ config }: S3): Promise<Account> {
  try {
    const [region] = await Promise.all([config.region(), config.credentials()]);
    return { region, keys: () => config.credentials() };
  } catch (thrown) {
    throw new Error(`${(thrown as Error).message}. Set AWS_REGION, and AWS_PROFILE or a pair of keys.`);
  }
}

/** Bootstrapping again would undo whatever an administrator has changed. */
async function isBootstrapped(account: Account): Promise<boolean> {
  try {
    await jsonService("ssm", account)("GetParameter", { Name: BOOTSTRAP_PARAMETER });
  } catch (thrown) {
    // Someone who may only assume the CDK's roles cannot look, and `cdk deploy` will tell.
    return (thrown as Error).name !== "ParameterNotFound";
  }
  return true;
}

/** CloudFormation cannot add a rule to a bucket that it did not make. */
async function prepareBucket(s3: S3, store: string, region: string): Promise<void> {
  const { bucket: Bucket, prefix } = s3Location(store);
  // At the top of a bucket, the rules would apply to objects that are not Granary's.
  if (!prefix) return console.log(`The store has no prefix, so no lifecycle rules are added to ${Bucket}.`);
  const { Rules = [], TransitionDefaultMinimumObjectSize } = await s3
    .getBucketLifecycleConfiguration({ Bucket })
    .catch((thrown: Error) => {
      if (thrown.name === "NoSuchLifecycleConfiguration")
        return { Rules: [], TransitionDefaultMinimumObjectSize: undefined };
      throw new Error(
        `Cannot read the rules of the bucket ${Bucket}, which must be in ${region}: ${thrown.message}`,
      );
    });
  const { temporary, uploads } = lifecycleRules(prefix);
  const ruleOf = (rule: typeof uploads): LifecycleRule => ({
    ID: rule.id,
    Status: "Enabled",
    Filter: { Prefix: rule.prefix },
  });
  const missing = [
    { ...ruleOf(temporary), Expiration: { Days: EXPIRY_DAYS } },
    { ...ruleOf(uploads), AbortIncompleteMultipartUpload: { DaysAfterInitiation: EXPIRY_DAYS } },
  ].filter(({ ID }) => !Rules.some((rule) => rule.ID === ID));
  if (missing.length === 0) return;
  // S3 refuses a mix of the old way to name a prefix and the new.
  const kept = Rules.map(({ Prefix = "", ...rule }: LifecycleRule) => ({
    ...rule,
    Filter: rule.Filter ?? { Prefix },
  }));
  const LifecycleConfiguration = { Rules: [...kept, ...missing] };
  await s3.putBucketLifecycleConfiguration({
    Bucket,
    LifecycleConfiguration,
    TransitionDefaultMinimumObjectSize,
  });
}

/** The stack starts with a random password, so the endpoint is never open. */
async function exchangeSecrets(
  account: Account,
  outputs: Readonly<Record<string, string>>,
  { variables: { secret }, envFile }: Deployment,
): Promise<void> {
  const call = jsonService("secretsmanager", account);
  const read = async (name: string): Promise<string> =>
    (await call<{ SecretString: string }>("GetSecretValue", { SecretId: outputs[secretOutput(name)] }))
      .SecretString;
  if (!secret.GRANARY_PASSWORD) keepPassword(await read("GRANARY_PASSWORD"), envFile);
  for (const [name, SecretString] of Object.entries(secret)) {
    if ((await read(name)) === SecretString) continue;
    const version = { SecretString, ClientRequestToken: crypto.randomUUID() };
    await call("PutSecretValue", { SecretId: outputs[secretOutput(name)], ...version });
    console.log(`${name} is changed. Running functions see it within a minute.`);
  }
}

if (import.meta.main) {
  offerHelp(HELP);
  await runDeployment((deployment) => {
    const { values } = parseArgs({
      options: {
        name: { type: "string", default: "granary" },
        store: { type: "string", default: process.env.GRANARY_STORE ?? "" },
        "dry-run": { type: "boolean" },
      },
    });
    return deployToAws(tool("cdk"), deployment, { ...values, isDryRun: values["dry-run"] });
  });
}
