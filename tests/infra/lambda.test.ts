/** The Lambda emulator's Invoke endpoint, called by the real task runner. */
import { writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { ScanInvoker } from "../../functions/lambda/scan-invoker.ts";
import { listen } from "../../functions/node/http-server.ts";
import { invokeEndpoint } from "../../infra/dev/lambda/endpoints.ts";
import { LocalFunction } from "../../infra/dev/lambda/local-function.ts";
import { temporaryFolder } from "../support/hosts.ts";

const folder = temporaryFolder();
const bundle = `${folder.path}/index.mjs`;
writeFileSync(
  bundle,
  `export async function scan(task) {
    if (task === btoa("crash")) process.exit(1);
    if (task === btoa("pid")) return btoa(process.pid);
    return task === btoa("grow") ? "A".repeat(6 << 20) : task;
  }`,
);
const scan = new LocalFunction(bundle, "scan", {});
const { server, url } = await listen(invokeEndpoint("scan", scan), 0);
const run = (task) => new ScanInvoker("scan").run(Buffer.from(task), new AbortController().signal);

beforeAll(() => {
  vi.stubEnv("AWS_ENDPOINT_URL_LAMBDA", url);
  for (const name of ["AWS_REGION", "AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"]) vi.stubEnv(name, "test");
});

afterAll(async () => {
  vi.unstubAllEnvs();
  server.close();
  await scan.stop();
  folder.remove();
});

test("the largest payload that the runner allows fits both ways, and a larger one does not", async () => {
  const { maxPayloadBytes } = new ScanInvoker("scan");
  expect(await run(Buffer.alloc(maxPayloadBytes))).toHaveLength(maxPayloadBytes);
  await expect(run(Buffer.alloc(maxPayloadBytes + 1))).rejects.toThrow("RequestTooLargeException");
  await expect(run("grow")).rejects.toThrow("ResponseSizeTooLarge");
});

test("a crash fails the task, and the next one gets a new process that then stays warm", async () => {
  const before = await run("pid");
  await expect(run("crash")).rejects.toThrow("The scan function failed");
  const after = await run("pid");
  expect(after).not.toEqual(before);
  expect(await run("pid")).toEqual(after);
});
