/**
 * Granary on AWS: a bucket, and three functions from one bundle. Only `query` can be reached from outside.
 * Each function has a role of its own, with the requests that it makes and no others.
 */
import { Aws, CfnOutput, Duration, RemovalPolicy, SecretValue, Stack } from "aws-cdk-lib";
import { Rule, Schedule } from "aws-cdk-lib/aws-events";
import { LambdaFunction } from "aws-cdk-lib/aws-events-targets";
import { PolicyStatement, Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import * as lambda from "aws-cdk-lib/aws-lambda";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import { BlockPublicAccess, Bucket, BucketEncryption } from "aws-cdk-lib/aws-s3";
import { Secret } from "aws-cdk-lib/aws-secretsmanager";
import type { Construct } from "constructs";
import { TEMPORARY_PREFIX } from "../../core/catalog/keys.ts";
import { type S3Location, s3Location } from "../../functions/node/s3-bucket.ts";
import { EXPIRY_DAYS, lifecycleRules } from "../deploy/lifecycle.ts";
import type { Variables } from "../deploy/variables.ts";
import { secretOutput } from "./outputs.ts";

export interface GranaryProps {
  /** The folder of the Lambda bundle. */
  readonly bundle: string;
  /** `s3://bucket/prefix`. Without it, the stack makes a bucket. */
  readonly store?: string;
  /** Of the secret ones, only the names are used. */
  readonly variables: Variables;
}

/** A little over one core, which is all that one JavaScript thread can use. */
const MEMORY_MEGABYTES = 2048;
const WRITE = ["s3:PutObject", "s3:AbortMultipartUpload"];
const CHANGE = [...WRITE, "s3:DeleteObject"];

export class GranaryStack extends Stack {
  readonly #code: lambda.Code;
  readonly #store: S3Location;
  readonly #variables: Variables["plain"];

  constructor(scope: Construct, name: string, { bundle, store, variables }: GranaryProps) {
    super(scope, name, { description: "Granary: ClickHouse SQL over S3" });
    this.#code = lambda.Code.fromAsset(bundle);
    this.#store = store ? s3Location(store) : this.#newBucket();
    this.#variables = variables.plain;

    const [query, scan, maintain] = ["query", "scan", "maintain"].map((handler) => this.#function(handler));
    const { prefix } = this.#store;
    allow(query, CHANGE, this.#store);
    allow(maintain, CHANGE, this.#store);
    allow(scan, CHANGE, { ...this.#store, prefix: prefix + TEMPORARY_PREFIX });
    for (const source of s3Sources(variables.plain.GRANARY_SOURCES)) allow(query, WRITE, source);

    query.addEnvironment("GRANARY_SCAN_FUNCTION", scan.functionName);
    query.addToRolePolicy(
      new PolicyStatement({ actions: ["lambda:InvokeFunction"], resources: [scan.functionArn] }),
    );
    this.#schedule(maintain);

    const generateSecretString = { passwordLength: 32, excludePunctuation: true };
    this.#share("GRANARY_PASSWORD", new Secret(this, "Password", { generateSecretString }), [query]);
    if (variables.secret.GRANARY_CLUSTERS) {
      const secretStringValue = SecretValue.unsafePlainText("{}");
      this.#share("GRANARY_CLUSTERS", new Secret(this, "Clusters", { secretStringValue }), [
        query,
        scan,
        maintain,
      ]);
    }

    // IAM's signatures would take over the Authorization header, so Granary checks passwords itself.
    const { url } = query.addFunctionUrl({
      authType: lambda.FunctionUrlAuthType.NONE,
      invokeMode: lambda.InvokeMode.RESPONSE_STREAM,
    });
    new CfnOutput(this, "Url", { value: url });
    new CfnOutput(this, "Store", { value: storeUrl(this.#store) });
  }

  #newBucket(): S3Location {
    const { temporary, uploads } = lifecycleRules("");
    const { bucketName } = new Bucket(this, "Bucket", {
      removalPolicy: RemovalPolicy.RETAIN,
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      lifecycleRules: [
        { ...temporary, expiration: Duration.days(EXPIRY_DAYS) },
        { id: uploads.id, abortIncompleteMultipartUploadAfter: Duration.days(EXPIRY_DAYS) },
      ],
    });
    return { bucket: bucketName, prefix: "" };
  }

  /** It may read the store and the sources, and write its own log. */
  #function(handler: string): lambda.Function {
    const id = handler[0].toUpperCase() + handler.slice(1);
    const logGroup = new LogGroup(this, `${id}Log`, {
      retention: RetentionDays.ONE_MONTH,
      removalPolicy: RemovalPolicy.DESTROY,
    });
    const role = new Role(this, `${id}Role`, { assumedBy: new ServicePrincipal("lambda.amazonaws.com") });
    logGroup.grantWrite(role);
    const made = new lambda.Function(this, id, {
      runtime: lambda.Runtime.NODEJS_24_X,
      architecture: lambda.Architecture.ARM_64,
      code: this.#code,
      handler: `index.${handler}`,
      memorySize: MEMORY_MEGABYTES,
      timeout: Duration.minutes(15),
      environment: { ...this.#variables, GRANARY_STORE: storeUrl(this.#store) },
      role,
      logGroup,
    });
    const readable = [this.#store, ...s3Sources(this.#variables.GRANARY_SOURCES)];
    for (const place of readable) allow(made, ["s3:GetObject"], place);
    // Not narrowed to a prefix, or a missing key would answer 403.
    const buckets = [...new Set(readable.map(({ bucket }) => arnOf(bucket)))];
    made.addToRolePolicy(new PolicyStatement({ actions: ["s3:ListBucket"], resources: buckets }));
    return made;
  }

  /** A step that fails is not tried again, since the next is a minute away. */
  #schedule(maintain: lambda.Function): void {
    maintain.configureAsyncInvoke({ retryAttempts: 0, maxEventAge: Duration.minutes(1) });
    new Rule(this, "Schedule", {
      schedule: Schedule.rate(Duration.minutes(1)),
      targets: [new LambdaFunction(maintain, { retryAttempts: 0 })],
    });
  }

  #share(variable: string, secret: Secret, readers: readonly lambda.Function[]): void {
    const reading = { actions: ["secretsmanager:GetSecretValue"], resources: [secret.secretArn] };
    for (const reader of readers) {
      reader.addEnvironment(`${variable}_SECRET`, secret.secretArn);
      reader.addToRolePolicy(new PolicyStatement(reading));
    }
    new CfnOutput(this, secretOutput(variable), { value: secret.secretArn });
  }
}

const arnOf = (path: string): string => `arn:${Aws.PARTITION}:s3:::${path}`;
const storeUrl = ({ bucket, prefix }: S3Location): string => `s3://${bucket}/${prefix}`;

/** A source's prefix may also be the whole name of a file. */
function allow(
  grantee: lambda.Function,
  actions: string[],
  { bucket, prefix, mayBeFile }: S3Location & { mayBeFile?: boolean },
): void {
  const paths = [`${prefix}*`, ...(mayBeFile && prefix ? [prefix.slice(0, -1)] : [])];
  const resources = paths.map((path) => arnOf(`${bucket}/${path}`));
  grantee.addToRolePolicy(new PolicyStatement({ actions, resources }));
}

function s3Sources(list = ""): (S3Location & { mayBeFile: true })[] {
  const prefixes = list.split(",").map((entry) => entry.trim());
  return prefixes
    .filter((entry) => entry.startsWith("s3://"))
    .map((entry) => ({ ...s3Location(entry), mayBeFile: true }));
}
