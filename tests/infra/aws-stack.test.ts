/** The template that the stack synthesises. No account is involved. */
import { mkdirSync, writeFileSync } from "node:fs";
import { App } from "aws-cdk-lib";
import { afterAll, expect, test } from "vitest";
import { GranaryStack } from "../../infra/aws/stack.ts";
import { variablesOf } from "../../infra/deploy/variables.ts";
import { temporaryFolder } from "../support/hosts.ts";

const folder = temporaryFolder();
const bundle = `${folder.path}/bundle`;
mkdirSync(bundle);
writeFileSync(`${bundle}/index.mjs`, "");
afterAll(folder.remove);

function synthesise(store, env) {
  const app = new App({ outdir: `${folder.path}/${store ? "existing" : "new"}`, analyticsReporting: false });
  new GranaryStack(app, "granary", { bundle, store, variables: variablesOf(env) });
  const { template } = app.synth().getStackByName("granary");
  const resources = (type) =>
    Object.entries(template.Resources).flatMap(([id, each]) =>
      each.Type === `AWS::${type}` ? { id, ...each } : [],
    );
  const properties = (type) =>
    resources(type).map(({ Properties }) => JSON.parse(JSON.stringify(Properties, spelled)));
  const functionOf = (name) =>
    properties("Lambda::Function").find(({ Handler }) => Handler === `index.${name}`);
  /** Each action of a function's role with each of its resources. */
  const rightsOf = (name) =>
    properties("IAM::Policy")
      .filter(({ Roles }) => Roles.includes(functionOf(name).Role))
      .flatMap(({ PolicyDocument }) => PolicyDocument.Statement)
      .flatMap(({ Action, Resource }) =>
        [Action].flat().flatMap((a) => [Resource].flat().map((r) => `${a} ${r}`)),
      )
      .map((right) => right.replace("arn:<AWS::Partition>:s3:::", ""))
      .sort();
  return { text: JSON.stringify(template), resources, properties, functionOf, rightsOf };
}

/** Writes a reference as `<Name>`, without its hash. */
function spelled(_key, value) {
  if (value?.["Fn::Join"]) return value["Fn::Join"][1].map((piece) => spelled("", piece)).join("");
  const id = value?.Ref ?? value?.["Fn::GetAtt"]?.[0];
  return id ? `<${id.replace(/[0-9A-F]{8}$/, "")}>` : value;
}

const fresh = synthesise(undefined, { GRANARY_PASSWORD: "open sesame" });
const existing = synthesise("s3://mine/data", {
  GRANARY_CLUSTERS: '{"c":[{"replicas":[{"url":"https://a.example","password":"open sesame"}]}]}',
  GRANARY_SOURCES: "s3://logs/web, https://data.example",
  GRANARY_RETENTION_SECONDS: "600",
  GRANARY_MAINTENANCE_SECONDS: "5",
  AWS_SECRET_ACCESS_KEY: "open sesame",
});

test("a new bucket is private, outlives the stack, and expires only what is temporary", () => {
  expect(fresh.resources("S3::Bucket")).toMatchObject([
    { DeletionPolicy: "Retain", UpdateReplacePolicy: "Retain" },
  ]);
  const [bucket] = fresh.properties("S3::Bucket");
  expect(Object.values(bucket.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
  expect(bucket.LifecycleConfiguration.Rules).toEqual([
    { Id: "granary-tmp", Status: "Enabled", Prefix: "tmp/", ExpirationInDays: 3 },
    { Id: "granary-uploads", Status: "Enabled", AbortIncompleteMultipartUpload: { DaysAfterInitiation: 3 } },
  ]);
});

test("an existing bucket is not the stack's to change", () => {
  expect([...existing.resources("S3::Bucket"), ...existing.resources("S3::BucketPolicy")]).toEqual([]);
});

test("only the query function has a URL, which streams and has both of its permissions", () => {
  expect(fresh.properties("Lambda::Url")).toEqual([
    { TargetFunctionArn: "<Query>", AuthType: "NONE", InvokeMode: "RESPONSE_STREAM" },
  ]);
  const open = { FunctionName: "<Query>", Principal: "*" };
  expect(
    fresh.properties("Lambda::Permission").filter(({ Principal }) => Principal !== "events.amazonaws.com"),
  ).toEqual([
    { ...open, Action: "lambda:InvokeFunctionUrl", FunctionUrlAuthType: "NONE" },
    { ...open, Action: "lambda:InvokeFunction", InvokedViaFunctionUrl: true },
  ]);
});

test("each function has a whole core of Node 24, outside any VPC and with no reserved concurrency", () => {
  for (const name of ["query", "scan", "maintain"]) {
    const made = fresh.functionOf(name);
    expect(made).toMatchObject({
      Runtime: "nodejs24.x",
      Architectures: ["arm64"],
      MemorySize: 2048,
      Timeout: 900,
    });
    expect([made.VpcConfig, made.ReservedConcurrentExecutions]).toEqual([undefined, undefined]);
  }
});

test("maintenance runs each minute", () => {
  expect(fresh.properties("Events::Rule")).toMatchObject([
    { ScheduleExpression: "rate(1 minute)", Targets: [{ Arn: "<Maintain>" }] },
  ]);
});

test("variables are passed on, and secrets only by reference", () => {
  const shared = {
    GRANARY_STORE: "s3://mine/data/",
    GRANARY_SOURCES: "s3://logs/web, https://data.example",
    GRANARY_RETENTION_SECONDS: "600",
    GRANARY_CLUSTERS_SECRET: "<Clusters>",
  };
  const variablesOf = (name) => existing.functionOf(name).Environment.Variables;
  expect([variablesOf("scan"), variablesOf("maintain")]).toEqual([shared, shared]);
  expect(variablesOf("query")).toEqual({
    ...shared,
    GRANARY_SCAN_FUNCTION: "<Scan>",
    GRANARY_PASSWORD_SECRET: "<Password>",
  });
  expect(fresh.text + existing.text).not.toMatch(/open sesame|resolve:/);
  expect(fresh.properties("SecretsManager::Secret")).toMatchObject([
    { GenerateSecretString: { PasswordLength: 32 } },
  ]);
});

test("each role has the rights that its function needs, and no others", () => {
  const logs = (name) => [`logs:CreateLogStream <${name}Log>`, `logs:PutLogEvents <${name}Log>`];
  const writes = (path) => [`s3:AbortMultipartUpload ${path}`, `s3:PutObject ${path}`];
  const changes = (path) => [...writes(path), `s3:DeleteObject ${path}`];
  const common = [
    ...["mine/data/*", "logs/web/*", "logs/web"].map((path) => `s3:GetObject ${path}`),
    ...["s3:ListBucket mine", "s3:ListBucket logs", "secretsmanager:GetSecretValue <Clusters>"],
  ];
  expect(existing.rightsOf("scan")).toEqual(
    [...common, ...logs("Scan"), ...changes("mine/data/tmp/*")].sort(),
  );
  expect(existing.rightsOf("maintain")).toEqual(
    [...common, ...logs("Maintain"), ...changes("mine/data/*")].sort(),
  );
  expect(existing.rightsOf("query")).toEqual(
    [
      ...[
        ...common,
        ...logs("Query"),
        ...changes("mine/data/*"),
        ...writes("logs/web/*"),
        ...writes("logs/web"),
      ],
      ...["lambda:InvokeFunction <Scan>", "secretsmanager:GetSecretValue <Password>"],
    ].sort(),
  );
  expect(existing.text).not.toContain("ManagedPolicyArns");
});
