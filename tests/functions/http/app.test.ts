import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";
import { textToByteString } from "../../../core/columns/bytes.ts";
import { fail } from "../../../core/errors.ts";
import { runRemotely } from "../../../functions/node/cli/remote.ts";
import { echo, startEchoServer } from "../../support/echo-server.ts";

const { engine, url, stop } = await startEchoServer();
const post = (search, body, headers) => fetch(`${url}/?${search}`, { method: "POST", body, headers });
const MEBIBYTE = Buffer.alloc(1 << 20, "row\n");

const failAfter = (...chunks) =>
  async function* () {
    yield* chunks;
    fail("ILLEGAL_DIVISION", "Division by zero");
  };

afterAll(stop);
beforeEach(() => {
  engine.answer = echo;
});

describe("a request", () => {
  test("without a query is a ping, and other paths and methods are refused", async () => {
    expect(await (await fetch(url)).text()).toBe("Ok.\n");
    expect((await fetch(`${url}/other`)).status).toBe(404);
    expect((await fetch(url, { method: "DELETE" })).status).toBe(405);
  });

  test("has SQL in the URL, the body or both, and only POST may write", async () => {
    expect(await (await fetch(`${url}/?query=SELECT+1%2B1`)).text()).toBe("SELECT 1+1");
    expect(engine.lastRequest.readOnly).toBe(true);
    expect(await (await post("", "SELECT 2")).text()).toBe("SELECT 2");
    expect(await (await post("query=SELECT", "3")).text()).toBe("SELECT\n3");
    expect(engine.lastRequest.readOnly).toBe(false);
  });

  test("sorts its parameters into settings, placeholders and transport", async () => {
    const search =
      "database=d&max_threads=2&param_x=a=%FF&session_id=s&wait_end_of_query=1&compress=0&password=p";
    await post(search, "SELECT 1", { "X-ClickHouse-Format": "CSV" });
    const { database, defaultFormat, settings, parameters } = engine.lastRequest;
    expect([database, defaultFormat, settings]).toEqual([
      "d",
      "CSV",
      { max_threads: "2", http_wait_end_of_query: "1" },
    ]);
    expect(textToByteString(parameters.x)).toBe("a=\xff");
  });

  test("is refused if it has an encoding that we lack", async () => {
    expect((await post("", "SELECT 1", { "Content-Encoding": "xz" })).status).toBe(501);
  });

  test.each([
    ["gzip", gzipSync],
    ["deflate", deflateSync],
    ["br", (bytes) => brotliCompressSync(bytes)],
  ])("may be compressed with %s, but not cut short", async (encoding, compress) => {
    const packed = compress("SELECT 'compressed'");
    const headers = { "Content-Encoding": encoding };
    expect(await (await post("", packed, headers)).text()).toBe("SELECT 'compressed'");
    expect(await (await post("", packed.subarray(0, -3), headers)).text()).toMatch(
      /ZLIB_INFLATE_FAILED|BROTLI_READ_FAILED/,
    );
  });

  test.each([{}, { "Content-Length": 100 }])("that breaks off never looks finished: %j", async (headers) => {
    const client = httpRequest(url, { method: "POST", headers }).on("error", () => {});
    const outcome = Promise.withResolvers();
    engine.answer = async function* ({ input }) {
      try {
        for await (const _ of input) client.destroy();
        outcome.resolve("ended quietly");
      } catch (thrown) {
        outcome.resolve(thrown.kind);
      }
      yield* [];
    };
    client.write("INSERT INTO t FORMAT CSV\n1\n");
    expect(await outcome.promise).toBe("CANNOT_READ_ALL_DATA");
  });

  test("gets its error even while it is still sending", async () => {
    engine.answer = failAfter();
    const response = await post("", Buffer.alloc(30 << 20));
    expect(await response.text()).toContain("ILLEGAL_DIVISION");
  });
});

describe("a response", () => {
  test("carries ClickHouse's headers, with user text escaped", async () => {
    const { headers } = await post("query_id=a%0D%0AX:+%C3%A9", "SELECT 1");
    expect(Object.fromEntries(headers)).toMatchObject({
      "x-clickhouse-query-id": "a%0D%0AX: %C3%A9",
      "x-clickhouse-format": "TabSeparated",
      "x-clickhouse-timezone": "UTC",
      "x-clickhouse-exception-tag": expect.stringMatching(/^[a-z]{16}$/),
      "x-content-type-options": "nosniff",
    });
    expect(JSON.parse(headers.get("X-ClickHouse-Summary"))).toMatchObject({
      read_rows: "0",
      remote_tasks: "3",
    });
  });

  test("has no exception tag when its lines end in CRLF", async () => {
    expect((await post("", "1\r\n")).headers.has("X-ClickHouse-Exception-Tag")).toBe(false);
  });

  test.each([
    ["SYNTAX_ERROR", 62, 400],
    ["UNKNOWN_TABLE", 60, 404],
    ["TIMEOUT_EXCEEDED", 159, 408],
    ["READONLY", 164, 500],
  ])("gives %s its code and status", async (kind, code, status) => {
    engine.answer = () => fail(kind, "No");
    const response = await post("", "SELECT 1");
    expect([response.status, response.headers.get("X-ClickHouse-Exception-Code")]).toEqual([
      status,
      `${code}`,
    ]);
    expect(await response.text()).toBe(`Code: ${code}. DB::Exception: No. (${kind})\n`);
  });

  test("shows no rows if the failure comes within the first mebibyte", async () => {
    engine.answer = failAfter(MEBIBYTE);
    expect(await (await post("", "SELECT 1")).text()).toMatch(/^Code: 153/);
  });

  test("ends with an exception block and breaks if the failure comes later", async () => {
    engine.answer = failAfter(MEBIBYTE, MEBIBYTE);
    const [response] = await once(httpRequest(`${url}/?query=x`).end(), "response");
    const chunks = [];
    const [error] = await once(
      response.on("data", (chunk) => chunks.push(chunk)),
      "error",
    );
    const tag = response.headers["x-clickhouse-exception-tag"];
    const message = "Code: 153. DB::Exception: Division by zero. (ILLEGAL_DIVISION)\n";
    expect(error.code).toBe("ECONNRESET");
    expect(Buffer.concat(chunks).toString("utf8", 2 << 20)).toBe(
      `\r\n__exception__\r\n${tag}\r\n${message}${message.length} ${tag}\r\n__exception__\r\n`,
    );
  });

  test("that fails late reaches the CLI as rows and then an error", async () => {
    engine.answer = failAfter(MEBIBYTE, MEBIBYTE);
    let size = 0;
    const read = async () => {
      for await (const chunk of runRemotely(url, { sql: "SELECT 1" })) size += chunk.length;
    };
    await expect(read()).rejects.toThrow(/^Code: 153.*\(ILLEGAL_DIVISION\)$/);
    expect(size).toBe(2 << 20);
  });

  test("is produced no faster than it is read, and stops when the client leaves", async () => {
    let produced = 0;
    let isClosed = false;
    engine.answer = async function* () {
      try {
        for (; produced < 1000; produced++) yield MEBIBYTE;
      } finally {
        isClosed = true;
      }
    };
    const [response] = await once(httpRequest(`${url}/?query=x`).end(), "response");
    const { signal } = engine.lastRequest;
    await fetch(`${url}/ping`);
    response.destroy();
    await vi.waitUntil(() => isClosed && signal.aborted, { timeout: 30_000 });
    expect(produced).toBeLessThan(100);
  });

  test("is abandoned when the client leaves before it starts", async () => {
    const client = httpRequest(`${url}/?query=x`).on("error", () => {});
    const aborted = Promise.withResolvers();
    engine.answer = async function* ({ signal }) {
      client.destroy();
      await once(signal, "abort");
      aborted.resolve(signal.aborted);
      yield* [];
    };
    client.end();
    expect(await aborted.promise).toBe(true);
  });
});
