/** `npm run deploy:cloudflare`: what wrangler.toml cannot declare, and then `wrangler deploy`. */
import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { offerHelp } from "../help.ts";
import { wranglerConfig } from "../wrangler-config.ts";
import { EXPIRY_DAYS, lifecycleRules } from "./lifecycle.ts";
import { type Deployment, runDeployment, VARIABLES_HELP } from "./script.ts";
import { type Tool, tool } from "./tool.ts";
import { keepPassword } from "./variables.ts";

const HELP = `Usage: npm run deploy:cloudflare [-- --dry-run]

Deploys the Worker, and creates its R2 bucket if there is none. wrangler.toml names both. The account needs R2 and the
paid Workers plan. Wrangler logs you in, unless CLOUDFLARE_API_TOKEN is set. With several accounts, set
CLOUDFLARE_ACCOUNT_ID.

  --dry-run   Builds and checks the Worker. Needs no account.

${VARIABLES_HELP}`;

const NO_SUCH_BUCKET = "[code: 10006]";
const NO_SUCH_WORKER = /Worker ".*" not found/;

export async function deployToCloudflare(
  wrangler: Tool,
  { variables, envFile, scratch }: Deployment,
  isDryRun: boolean,
): Promise<string | undefined> {
  const bucket = wranglerConfig().r2_buckets[0].bucket_name;
  // A binding does not know its bucket's name.
  const plain = { GRANARY_STORE_URL: `s3://${bucket}`, ...variables.plain };
  const deploy = ["deploy", ...Object.entries(plain).map(([name, value]) => `--var=${name}:${value}`)];
  if (isDryRun) return void (await wrangler.run([...deploy, "--dry-run"]));

  await logIn(wrangler);
  await prepareBucket(wrangler, bucket, variables.plain.GRANARY_REGION);
  const secrets = { ...variables.secret };
  if (!secrets.GRANARY_PASSWORD && !(await hasPassword(wrangler))) {
    secrets.GRANARY_PASSWORD = randomBytes(24).toString("base64url");
    keepPassword(secrets.GRANARY_PASSWORD, envFile);
  }
  // In a file, since other users can see a process's arguments.
  const [secretsFile, report] = [join(scratch, "secrets.json"), join(scratch, "report.jsonl")];
  writeFileSync(secretsFile, JSON.stringify(secrets), { mode: 0o600 });
  await wrangler.run([...deploy, "--secrets-file", secretsFile], { WRANGLER_OUTPUT_FILE_PATH: report });
  return addressIn(readFileSync(report, "utf8"));
}

async function logIn(wrangler: Tool): Promise<void> {
  if (process.env.CLOUDFLARE_API_TOKEN || (await wrangler.ask(["whoami", "--json"])).ok) return;
  if (!process.stdin.isTTY) throw new Error("Run `npx wrangler login` first, or set CLOUDFLARE_API_TOKEN.");
  await wrangler.run(["login"]);
}

async function prepareBucket(wrangler: Tool, bucket: string, region: string | undefined): Promise<void> {
  const { temporary, uploads } = lifecycleRules("");
  const { ok, output } = await wrangler.ask(["r2", "bucket", "lifecycle", "list", bucket]);
  // In a bucket that was there before, the rules might apply to objects that are not Granary's.
  if (ok && !output.includes(temporary.id))
    console.log(`The bucket ${bucket} exists, so no lifecycle rules are added.`);
  if (ok) return;
  if (!output.includes(NO_SUCH_BUCKET)) throw new Error(output);

  await wrangler.run(["r2", "bucket", "create", bucket, ...(region ? ["--location", region] : [])]);
  const add = ["r2", "bucket", "lifecycle", "add", bucket];
  await wrangler.run([...add, temporary.id, temporary.prefix, `--expire-days=${EXPIRY_DAYS}`, "--force"]);
  await wrangler.run([...add, uploads.id, `--abort-multipart-days=${EXPIRY_DAYS}`, "--force"]);
}

/** In doubt it throws, since a new password would lock every client out. */
async function hasPassword(wrangler: Tool): Promise<boolean> {
  const { ok, output } = await wrangler.ask(["secret", "list", "--format", "json"]);
  if (!ok && !NO_SUCH_WORKER.test(output)) throw new Error(output);
  return ok && output.includes('"GRANARY_PASSWORD"');
}

/** Wrangler's report has a line of JSON for each thing that it did. */
function addressIn(report: string): string {
  const entries: { targets?: string[] }[] = report
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const targets = entries.flatMap((entry) => entry.targets ?? []);
  const domain = targets.map((target) => /^(\S+) \(custom domain/.exec(target)?.[1]).find(Boolean);
  const url = domain ? `https://${domain}` : targets.find((target) => target.startsWith("https://"));
  if (!url)
    throw new Error("The Worker is deployed, but has no address. Turn on workers.dev, or give it a domain.");
  return url;
}

if (import.meta.main) {
  offerHelp(HELP);
  await runDeployment((deployment) => {
    const { values } = parseArgs({ options: { "dry-run": { type: "boolean", default: false } } });
    return deployToCloudflare(tool("wrangler"), deployment, values["dry-run"]);
  });
}
