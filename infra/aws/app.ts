/** The CDK app that cdk.json names. Its context has the stack's `name`, and the `store` of an existing bucket. */
import { dirname } from "node:path";
import { App } from "aws-cdk-lib";
import { build, bundles } from "../build/build.ts";
import { loadEnvFile, variablesOf } from "../deploy/variables.ts";
import { GranaryStack } from "./stack.ts";

loadEnvFile();
await build();
const app = new App();
new GranaryStack(app, app.node.tryGetContext("name") ?? "granary", {
  bundle: dirname(bundles.lambda),
  store: app.node.tryGetContext("store") ?? process.env.GRANARY_STORE,
  variables: variablesOf(process.env),
});
