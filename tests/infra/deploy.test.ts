/** The deploy commands. Wrangler makes a real dry run. For the rest, stand-ins note what they are told. */
import { existsSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { build, bundles } from "../../infra/build/build.ts";
import { deployToAws } from "../../infra/deploy/aws.ts";
import { deployToCloudflare } from "../../infra/deploy/cloudflare.ts";
import { tool } from "../../infra/deploy/tool.ts";
import { variablesOf } from "../../infra/deploy/variables.ts";
import { awsServer } from "../support/aws-server.ts";
import { temporaryFolder } from "../support/hosts.ts";

const folder = temporaryFolder();
afterAll(folder.remove);

function deploymentOf(env) {
  const scratch = mkdtempSync(`${folder.path}/`);
  return { variables: variablesOf(env), scratch, envFile: `${scratch}/.env` };
}

const keptPassword = ({ envFile }) =>
  existsSync(envFile) ? parseEnv(readFileSync(envFile, "utf8")).GRANARY_PASSWORD : undefined;
const after = (args, flag) => args[args.indexOf(flag) + 1];

describe("Cloudflare", () => {
  beforeAll(() => {
    vi.stubEnv("CLOUDFLARE_API_TOKEN", undefined);
    // The banner looks for a newer version.
    vi.stubEnv("WRANGLER_HIDE_BANNER", "true");
    vi.stubEnv("WRANGLER_LOG_PATH", `${folder.path}/wrangler.log`);
  });
  afterAll(() => vi.unstubAllEnvs());

  test("a dry run takes the bundle as it is, with its kernels, bindings and variables", {
    timeout: 300_000,
  }, async () => {
    await build();
    const outdir = `${folder.path}/upload`;
    let answer = {};
    const wrangler = {
      async run(args) {
        answer = await tool("wrangler").ask([...args, "--outdir", outdir]);
      },
    };
    await deployToCloudflare(
      wrangler,
      deploymentOf({ GRANARY_SOURCES: "s3://logs", GRANARY_PASSWORD: "sesame" }),
      true,
    );
    expect(answer).toEqual({ ok: true, output: expect.not.stringMatching(/WARNING|PASSWORD/) });
    for (const binding of ["env.SCANNERS (Scanner)", "env.BUCKET (granary)", "env.GRANARY_SOURCES"])
      expect(answer.output).toContain(binding);
    expect(readdirSync(outdir)).toEqual(expect.arrayContaining(["kernels.wasm", "console.bin"]));
    expect(readFileSync(`${outdir}/worker.js`).equals(readFileSync(bundles.worker))).toBe(true);
  });

  /** `answers` has the output of each question, by its first word. One that begins with ✘ is a failure. */
  async function deploy(env, answers) {
    const [deployment, commands] = [deploymentOf(env), []];
    let secrets = {};
    const wrangler = {
      ask: async ([word]) => ({ ok: !answers[word]?.startsWith("✘"), output: answers[word] ?? "" }),
      async run(args, env) {
        commands.push(args.join(" ").replace(deployment.scratch, ""));
        if (args[0] !== "deploy") return;
        secrets = JSON.parse(readFileSync(after(args, "--secrets-file"), "utf8"));
        const targets = ["https://granary.me.workers.dev", "schedule: * * * * *"];
        writeFileSync(env.WRANGLER_OUTPUT_FILE_PATH, `{}\n${JSON.stringify({ type: "deploy", targets })}\n`);
      },
    };
    return { url: await deployToCloudflare(wrangler, deployment, false), commands, secrets, deployment };
  }

  test("the first deployment makes a bucket with its rules, and a password", async () => {
    const answers = { r2: "✘ No such bucket [code: 10006]", secret: '✘ Worker "granary" not found.' };
    const { url, commands, secrets, deployment } = await deploy({ GRANARY_REGION: "weur" }, answers);
    expect(url).toBe("https://granary.me.workers.dev");
    expect(commands).toEqual([
      "r2 bucket create granary --location weur",
      "r2 bucket lifecycle add granary granary-tmp tmp/ --expire-days=3 --force",
      "r2 bucket lifecycle add granary granary-uploads --abort-multipart-days=3 --force",
      "deploy --var=GRANARY_STORE_URL:s3://granary --var=GRANARY_REGION:weur --secrets-file /secrets.json",
    ]);
    expect(secrets.GRANARY_PASSWORD).toMatch(/^[\w-]{32}$/);
    expect(keptPassword(deployment)).toBe(secrets.GRANARY_PASSWORD);
    expect(statSync(deployment.envFile).mode & 0o077).toBe(0);
  });

  test.each([[{}], [{ GRANARY_PASSWORD: "new", GRANARY_CLUSTERS: "{}" }]])(
    "a later one changes only the secrets that it is given: %j",
    async (env) => {
      const later = await deploy(env, { r2: "name: granary-tmp", secret: '[{"name": "GRANARY_PASSWORD"}]' });
      expect(later).toMatchObject({
        commands: ["deploy --var=GRANARY_STORE_URL:s3://granary --secrets-file /secrets.json"],
      });
      expect([later.secrets, keptPassword(later.deployment)]).toEqual([env, undefined]);
    },
  );

  test.each(["r2", "secret"])("a failure of `%s` is not taken for an absence", async (word) => {
    await expect(deploy({}, { r2: "granary-tmp", [word]: "✘ Not allowed" })).rejects.toThrow("Not allowed");
  });
});

describe("AWS", () => {
  let aws = {};
  beforeAll(async () => {
    aws = await awsServer();
  });
  afterAll(() => aws.close());

  async function deploy(env, store) {
    const [deployment, commands] = [deploymentOf(env), []];
    const cdk = {
      async run(args) {
        commands.push(args);
        const outputs = { mine: { Url: "https://id.lambda-url.example/", PasswordSecret: "arn" } };
        if (args[0] === "deploy") writeFileSync(after(args, "--outputs-file"), JSON.stringify(outputs));
      },
    };
    aws.state.actions.length = 0;
    const url = await deployToAws(cdk, deployment, { name: "mine", store });
    return { url, commands, deployment };
  }

  test("the first deployment bootstraps the region, and keeps the password that AWS made", async () => {
    Object.assign(aws.state, { isBootstrapped: false, secrets: new Map([["arn", "generated"]]) });
    const { url, commands, deployment } = await deploy({});
    expect(url).toBe("https://id.lambda-url.example/");
    expect(commands.map(([command]) => command)).toEqual(["bootstrap", "deploy"]);
    expect(keptPassword(deployment)).toBe("generated");
  });

  test("a password that is given goes straight to the secret, once", async () => {
    aws.state.isBootstrapped = true;
    const { commands } = await deploy({ GRANARY_PASSWORD: "open sesame" });
    expect(commands.map(([command]) => command)).toEqual(["deploy"]);
    expect(commands.join()).not.toContain("sesame");
    expect(aws.state.secrets.get("arn")).toBe("open sesame");
    await deploy({ GRANARY_PASSWORD: "open sesame" });
    expect(aws.state.actions).not.toContain("PutSecretValue");
  });

  test("an existing bucket keeps its own rules, and gets ours once, under the store's prefix alone", async () => {
    await deploy({}, "s3://bucket");
    expect(aws.state.lifecycle).toBeUndefined();
    await deploy({}, "s3://bucket/first");
    const { commands } = await deploy({}, "s3://bucket/second/store");
    expect(commands[0]).toContain("store=s3://bucket/second/store");
    const prefixes = [...aws.state.lifecycle.matchAll(/<Prefix>(.*?)</g)].map(([, prefix]) => prefix);
    expect(prefixes).toEqual(["first/tmp/", "first/", "second/store/tmp/", "second/store/"]);
    await deploy({}, "s3://bucket/first");
    expect(aws.state.actions).not.toContain("PUT");
  });
});
