import { expect, onTestFinished, test } from "vitest";
import { resolveS3 } from "../../../functions/sources/s3-address.ts";
import { code, withBucket } from "../../core/files/support.ts";
import { s3Server } from "../../support/s3-server.ts";

const read = (source) => `SELECT * FROM ${source}, CSV, 'n UInt8')`;

async function otherServer() {
  const other = await s3Server();
  onTestFinished(other.close);
  other.objects.set("b/a.csv", Buffer.from("2\n"));
  return other;
}

test("nothing outside the prefixes gets a request", async () => {
  const other = await otherServer();
  const { run, put, server } = await withBucket({ allowed: () => "s3://b/data" });
  put("data/a.csv", "1\n");
  expect(await run(read("s3('s3://b/data/*'"))).toBe("1\n");
  const paths = [
    "database/a",
    "data/../a",
    "data/%2e%2e/a",
    "data/..%2fa",
    "data/..%5ca",
    "data/{../a,../c}",
    "a",
  ];
  const sources = [
    ...paths.flatMap((path) => [`url('${server.url}/b/${path}'`, `s3('${server.url}/b/${path}'`]),
    ...["s3('s3://b/data*'", "s3('s3://b/**'", "s3('s3://bb/data/a'", `url('${other.url}/b/data/a'`],
    `url('${server.url}@${other.url.slice("http://".length)}/b/data/a'`,
  ];
  const statements = [
    ...sources.map(read),
    "INSERT INTO FUNCTION s3('s3://b/a.csv') SELECT 1",
    "INSERT INTO FUNCTION s3('s3://b/a.csv') SELECT 1 SETTINGS s3_truncate_on_insert = 1",
    "CREATE TABLE t (n UInt8) ENGINE = S3('s3://b/a.csv')",
  ];
  for (const sql of statements) {
    const { result, requests } = await server.watch(() =>
      other.watch(() => run(sql).catch(({ kind }) => kind)),
    );
    expect([result.result, requests, result.requests], sql).toEqual(["UNACCEPTABLE_URL", [], []]);
  }
});

test("by default nothing is reachable, and file() needs a host that offers it", async () => {
  const { run } = await withBucket({ allowed: () => "" });
  await expect(run(read("s3('s3://b/a.csv'"))).rejects.toEqual(code("UNACCEPTABLE_URL"));
  await expect(run(read("file('package.json'"))).rejects.toEqual(code("ACCESS_DENIED"));
});

test("each redirect is checked, and credentials stay with their origin", async () => {
  const other = await otherServer();
  const { run, server } = await withBucket({ allowed: () => `s3://b, ${other.url}/b/a.csv` });
  server.routes.set("b/good", () => [307, { location: `${other.url}/b/a.csv` }]);
  server.routes.set("b/bad", () => [307, { location: `${other.url}/b/c.csv` }]);
  server.routes.set("b/loop", () => [302, { location: "loop" }]);
  for (const start of ["s3('s3://b", `url('${server.url.replace("//", "//me:pass@")}/b`]) {
    const { result: there, requests } = await server.watch(() =>
      other.watch(() => run(read(`${start}/good'`))),
    );
    expect(there.result).toBe("2\n");
    expect(requests.every(({ headers }) => headers.authorization)).toBe(true);
    expect(there.requests.some(({ headers }) => headers.authorization)).toBe(false);
    await expect(run(read(`${start}/bad'`))).rejects.toEqual(code("UNACCEPTABLE_URL"));
    await expect(run(read(`${start}/loop'`))).rejects.toEqual(code("TOO_MANY_REDIRECTS"));
  }
});

test("the host's keys go only to its own service", async () => {
  const other = await otherServer();
  const { run, put, server } = await withBucket({ allowed: () => `s3://b,${other.url}` });
  put("a.csv", "1\n");
  const keyAt = async (target, keys) => {
    const { requests } = await target.watch(() => run(read(`s3('${target.url}/b/a.csv'${keys}`)));
    return requests[0].headers.authorization?.match(/Credential=(\w+)/)[1];
  };
  expect([await keyAt(server, ""), await keyAt(server, ", NOSIGN")]).toEqual(["HOSTKEY", undefined]);
  expect([await keyAt(other, ""), await keyAt(other, ", 'MINE', 's', 'token'")]).toEqual([undefined, "MINE"]);
});

test.each([
  ["s3://b/k", "https://b.s3.eu-west-1.amazonaws.com/", "eu-west-1", true],
  ["https://b.s3.us-west-2.amazonaws.com/k", "https://b.s3.us-west-2.amazonaws.com/", "us-west-2", true],
  ["https://s3.amazonaws.com/b/k", "https://s3.amazonaws.com/b/", "eu-west-1", true],
  ["http://b.s3.amazonaws.com/k", "http://b.s3.amazonaws.com/", "us-east-1", false],
  ["https://b.s3.amazonaws.com.example/k", "https://b.s3.amazonaws.com.example/", "us-east-1", false],
  ["https://x.compute.amazonaws.com/b/k", "https://x.compute.amazonaws.com/b/", "us-east-1", false],
])("the address %s", (location, root, region, isOwnService) => {
  expect(resolveS3(location, { region: "eu-west-1" })).toEqual({
    root,
    bucket: "b",
    key: "k",
    region,
    isOwnService,
  });
});

test("secrets are never shown", async () => {
  const { run, put, server } = await withBucket();
  put("a.csv", "1\n");
  server.routes.set("b/denied.csv", () => [
    403,
    {},
    "<Error><Code>AccessDenied</Code><Token>SECRET</Token></Error>",
  ]);
  const web = `${server.url.replace("//", "//me:SECRET@")}/b`;
  const calls = (name) => [
    `s3('s3://b/${name}.csv', 'id', 'SECRET', 'SECRET', 'CSV')`,
    `s3('s3://b/${name}.csv', access_key_id = 'id', secret_access_key = concat('SECRET', '),'))`,
    `url('${web}/${name}.csv?token=SECRET')`,
  ];
  const shown = [];
  for (const [i, call] of calls("a").entries()) {
    await run(`CREATE VIEW v${i} AS SELECT * FROM ${call}`);
    await run(`CREATE TABLE t${i} ENGINE = ${call.replace(/^\w+/, (name) => name.toUpperCase())}`);
    for (const sql of [
      `SHOW CREATE v${i}`,
      `SHOW CREATE t${i}`,
      `EXPLAIN SELECT * FROM v${i}`,
      `EXPLAIN SYNTAX SELECT * FROM ${call}`,
    ])
      shown.push(await run(sql));
    shown.push(
      await run(`SELECT (SELECT count() FROM ${call}), 1 IN (SELECT * FROM ${call}) FORMAT TSVWithNames`),
    );
  }
  shown.push(await run("SELECT * FROM system.tables WHERE database = 'default'"));
  const mistakes = [
    "s3('s3://b/a.csv', 'id' 'SECRET')",
    "s3('s3://b/a.csv', 'SECRET')",
    `s3('${web}/a.csv')`,
    `url('${web}x?SECRET')`,
  ];
  for (const call of [...calls("denied"), ...mistakes])
    shown.push(await run(`SELECT * FROM ${call}`).then(() => expect.unreachable(call), String));
  expect(shown.filter((text) => text.includes("SECRET"))).toEqual([]);
});
