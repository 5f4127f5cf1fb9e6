import { describe, expect, test } from "vitest";
import { noProgress } from "../../../core/query.ts";
import { defaultSettings } from "../../../core/settings/index.ts";
import { createApp } from "../../../functions/http/app.ts";
import { echo } from "../../support/echo-server.ts";

let lastRequest = {};
const engine = {
  async query(request) {
    lastRequest = request;
    return { body: echo(request), progress: noProgress(), settings: defaultSettings };
  },
};
const basic = (pair) => `Basic ${Buffer.from(pair).toString("base64")}`;

async function status(policy, headers, search = "") {
  const init = { headers: { Host: "127.0.0.1:8123", ...headers } };
  return (await createApp(engine, policy).request(`/?query=SELECT+1&${search}`, init)).status;
}

describe("with a password", () => {
  const policy = { password: "pä:ss", isLocal: true };
  const inHeader = Buffer.from(policy.password).toString("latin1");

  test.each([
    [200, { Authorization: basic("default:pä:ss") }],
    [200, { Authorization: `Bearer ${inHeader}` }],
    [200, { "X-ClickHouse-User": "default", "X-ClickHouse-Key": inHeader }],
    [200, { "X-ClickHouse-Key": "pä:ss" }],
    [200, {}, "user=default&password=p%C3%A4:ss"],
    [401, {}],
    [401, { Authorization: basic("default:") }],
    [401, { Authorization: "Digest x" }],
    [403, { Authorization: basic("default:pä:s") }],
    [403, { Authorization: basic("default:pä:ss"), "Sec-Fetch-Site": "cross-site" }],
    [403, {}, "password=wrong"],
  ])("answers %i to %j %s", async (expected, headers, search) => {
    expect(await status(policy, headers, search)).toBe(expected);
  });

  test.each([
    [{ Authorization: basic("u:pä:ss") }],
    [{ Authorization: `Bearer ${inHeader}`, "X-ClickHouse-User": "u" }],
    [{ "X-ClickHouse-User": "u", "X-ClickHouse-Key": inHeader }],
    [{}, "user=u&password=p%C3%A4:ss"],
  ])("leaves another user to the engine: %j %s", async (headers, search) => {
    await status(policy, headers, search);
    expect(lastRequest.credentials).toEqual({ user: "u", password: "pä:ss" });
  });
});

describe("without a password", () => {
  test.each([undefined, ""])("a deployment refuses every query but answers a ping", async (password) => {
    expect(await status({ password }, {})).toBe(403);
    expect(await status({ password }, { Authorization: basic("default:") })).toBe(403);
    expect(await status({ password }, { Authorization: basic("u:secret") })).toBe(403);
    expect(await (await createApp(engine, { password }).request("/ping")).text()).toBe("Ok.\n");
  });

  test.each([
    [200, {}],
    [200, { Host: "localhost:9", Origin: "http://localhost:9", "Sec-Fetch-Site": "same-origin" }],
    [200, { Host: "[::1]:8123", "Sec-Fetch-Site": "none" }],
    [403, { Host: "site.example:8123" }],
    [403, { Host: "127.0.0.1.site.example" }],
    [403, { Origin: "http://127.0.0.1:3000" }],
    [403, { Origin: "null" }],
    [403, { "Sec-Fetch-Site": "same-site" }],
  ])("a local server answers %i to %j", async (expected, headers) => {
    expect(await status({ isLocal: true }, headers)).toBe(expected);
  });
});
