import { afterAll, expect, test, vi } from "vitest";
import { withSecrets } from "../../../functions/lambda/secrets.ts";
import { awsServer } from "../../support/aws-server.ts";

const { state, close } = await awsServer();
const env = { GRANARY_PASSWORD_SECRET: "arn", GRANARY_SOURCES: "s3://logs" };
const aMinuteLater = () => vi.setSystemTime(Date.now() + 61_000);

afterAll(() => {
  vi.useRealTimers();
  close();
});

test("nothing is made until the secrets have been read", async () => {
  await expect(withSecrets(env, () => "made")()).rejects.toThrow("ResourceNotFoundException");
});

test("a changed secret is noticed within a minute, and an outage changes nothing", async () => {
  state.secrets.set("arn", "first");
  const current = withSecrets(env, (given) => given);
  const first = await current();
  expect(first).toEqual({ ...env, GRANARY_PASSWORD: "first" });
  aMinuteLater();
  expect(await current()).toBe(first);

  state.secrets.set("arn", "second");
  expect(await current()).toBe(first);
  aMinuteLater();
  expect((await current()).GRANARY_PASSWORD).toBe("second");

  state.secrets.clear();
  aMinuteLater();
  expect((await current()).GRANARY_PASSWORD).toBe("second");
});
