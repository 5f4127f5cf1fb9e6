/** `npm run dev:lambda`: the Lambda bundle behind a local function URL and Invoke endpoint. */
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { serverOptions, stopOnSignal } from "../../functions/node/cli/server-process.ts";
import { listen } from "../../functions/node/http-server.ts";
import { scheduleMaintenance } from "../../functions/node/maintenance.ts";
import { build, bundles, root } from "../build/build.ts";
import { offerHelp } from "../help.ts";
import { functionUrl, invokeEndpoint } from "./lambda/endpoints.ts";
import { LocalFunction } from "./lambda/local-function.ts";

offerHelp(`Usage: GRANARY_PASSWORD=... npm run dev:lambda [-- --port 8123 --store STORE]

Runs the Lambda bundle behind a function URL on 127.0.0.1, with Lambda's payload limits and a process for each
invocation under way. STORE is s3://bucket/prefix or a folder: .granary by default.`);
const { port, store } = serverOptions(process.argv.slice(2), join(root, ".granary"));
await build();

// Invoke requests are signed, and a folder store gives no reason to have keys.
const placeholderKeys = { AWS_ACCESS_KEY_ID: "local", AWS_SECRET_ACCESS_KEY: "local" };
const env = {
  AWS_REGION: process.env.AWS_DEFAULT_REGION ?? "us-east-1",
  AWS_EC2_METADATA_DISABLED: "true",
  ...(!store.startsWith("s3://") && placeholderKeys),
  ...process.env,
  AWS_LAMBDA_FUNCTION_MEMORY_SIZE: "2048",
  GRANARY_STORE: store,
};

// Signatures are not checked here, so a name that nobody can guess stands in for IAM.
const scanName = `granary-scan-${randomUUID()}`;
const scan = new LocalFunction(bundles.lambda, "scan", env);
const invoke = await listen(invokeEndpoint(scanName, scan), 0);
const query = new LocalFunction(bundles.lambda, "query", {
  ...env,
  AWS_ENDPOINT_URL_LAMBDA: invoke.url,
  GRANARY_SCAN_FUNCTION: scanName,
});
const { url } = await listen(functionUrl(query), port);

const maintain = new LocalFunction(bundles.lambda, "maintain", env);
const scheduledEvent = JSON.stringify({ source: "aws.events", "detail-type": "Scheduled Event" });
scheduleMaintenance(async () => {
  // The runtime has already logged a failure.
  for await (const _output of maintain.invoke(scheduledEvent));
});

stopOnSignal(() => Promise.all([query.stop(), scan.stop(), maintain.stop()]));
console.log(`The Granary Lambda is serving ${store} at ${url}`);
if (!process.env.GRANARY_PASSWORD) console.log("Set GRANARY_PASSWORD, or every query is refused.");
