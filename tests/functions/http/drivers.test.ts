/**
 * The requests of clickhouse-connect (Python), clickhouse-go and Grafana's plugin, as their sources make them,
 * against a real engine. Each answer is checked the way that its client reads it.
 */
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { oneChunk } from "../../../core/formats/chunk-reader.ts";
import { writeBlocks } from "../../../core/formats/compression/blocks.ts";
import { writeLz4 } from "../../../core/formats/compression/lz4.ts";
import { createApp } from "../../../functions/http/app.ts";
import { testEngine } from "../../support/engine.ts";
import { decoded } from "../../support/exchange.ts";
import { keysOf } from "../../support/wrap-store.ts";

const db = await testEngine();
const app = createApp(db.engine, { password: "secret" });
await db.run(`CREATE TABLE logs (at DateTime, level LowCardinality(String), labels Map(String, String), n UInt8 DEFAULT 9)
  ENGINE = MergeTree ORDER BY at`);
await db.run("INSERT INTO logs VALUES (0, 'info', {'job': 'a'}, 1), (60, 'error', {'job': 'b'}, 2)");

const BLOCK_INFO = "\x01\x00\x02\xff\xff\xff\xff\x00";
const latin1 = (text) => Buffer.from(text, "latin1");
const packed = async (write, bytes) => Buffer.concat(await Array.fromAsync(write(oneChunk(bytes))));

function client(commonSearch, commonHeaders) {
  return async (body, search = {}, headers = {}) => {
    const response = await app.request(`/?${new URLSearchParams({ ...commonSearch, ...search })}`, {
      method: "POST",
      body,
      headers: { ...commonHeaders, ...headers },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      complete: true,
      text: bytes.toString("latin1"),
    };
  };
}

describe("clickhouse-connect", () => {
  const bare = client({}, { Authorization: `Basic ${btoa("default:secret")}` });
  const connected = {
    ...{ session_id: "2f1c", date_time_input_format: "best_effort" },
    ...{ send_progress_in_http_headers: "1", http_headers_progress_interval_ms: "120000" },
  };
  const send = client(connected, { Authorization: `Basic ${btoa("default:secret")}` });
  const reading = { client_protocol_version: "54405", enable_http_compression: "1", wait_end_of_query: "1" };

  test("connects", async () => {
    expect((await bare("SELECT version(), timezone()")).text).toMatch(/^26\.7\.\d+\.\d+\tUTC\n$/);
    const sql = "SELECT name, value, readonly FROM system.settings LIMIT 10000";
    const { bytes } = await bare(`${sql}\n FORMAT Native`, { wait_end_of_query: "1" });
    // It sends a setting only if it is listed as writable, and asks for compression only if that is off.
    await db.run("CREATE TABLE listed (name String, value String, readonly UInt8) ENGINE = Memory");
    await db.run(oneChunk(Buffer.concat([latin1("INSERT INTO listed FORMAT Native\n"), bytes])));
    const writable = (await db.run("SELECT name, value FROM listed WHERE readonly = 0")).split("\n");
    expect(writable).toEqual(
      expect.arrayContaining([
        ...["enable_http_compression\t0", "send_progress_in_http_headers\t0"],
        ...["date_time_input_format\tbest_effort", "http_headers_progress_interval_ms\t"],
      ]),
    );
    const probe = await bare("SELECT 1 AS check\n FORMAT Native", { client_protocol_version: "54405" });
    expect(probe.text).toBe(`${BLOCK_INFO}\x01\x01\x05check\x05UInt8\x01`);
  });

  test("queries with compression, and writes nothing for its session", async () => {
    const sql = "SELECT n FROM logs WHERE level = {level:String}\n FORMAT Native";
    const response = await send(
      sql,
      { ...reading, param_level: "error" },
      { "Accept-Encoding": "lz4,zstd,br,gzip,deflate" },
    );
    expect(response.headers.get("Content-Encoding")).toBe("zstd");
    expect((await decoded(response, "zstd")).text).toContain("\x01\x01\x01n\x05UInt8\x02");
    expect(JSON.parse(response.headers.get("X-ClickHouse-Progress"))).toMatchObject({ result_rows: "1" });
    expect(await keysOf(db.store, "tmp/sessions/")).toEqual([]);
    const columns = await send("SELECT at FROM logs LIMIT 0\n FORMAT JSON", reading);
    expect(JSON.parse(columns.text).meta).toEqual([{ name: "at", type: "DateTime" }]);
  });

  test("describes a table and inserts Native blocks in an LZ4 frame, once however often it resends", async () => {
    await send("CREATE TABLE from_python (n UInt8) ENGINE = MergeTree ORDER BY n");
    const described = await send("DESCRIBE TABLE `from_python`\n FORMAT Native", {
      ...reading,
      query_id: "",
    });
    expect(described.text).toContain(`${BLOCK_INFO}\x07\x01\x04name`);
    expect(described.text).toMatch(
      /name.*type.*default_type.*default_expression.*comment.*codec_expression.*ttl_expression/s,
    );
    const body = await packed(
      writeLz4,
      latin1("INSERT INTO `from_python` (`n`) FORMAT Native\n\x01\x02\x01n\x05UInt8\x05\x06"),
    );
    const insert = () =>
      send(
        body,
        { query_id: "77ab" },
        { "Content-Encoding": "lz4", "Content-Type": "application/octet-stream" },
      );
    expect([(await insert()).status, (await insert()).status]).toEqual([200, 200]);
    expect(await db.run("SELECT groupArray(n) FROM from_python")).toBe("[5,6]\n");
  });

  test("sends external data, with the query in the URL", async () => {
    const form = new FormData();
    form.set("wanted", new Blob(["error,x\n"]), "wanted.csv");
    const query = "SELECT n, _2 FROM logs JOIN wanted ON level = _1";
    expect((await send(form, { query, wanted_types: "String,String", wanted_format: "CSV" })).text).toBe(
      "2\tx\n",
    );
  });

  test.each([
    ["SHOW DATABASES", "default\nsystem\n"],
    ["SELECT name FROM system.databases WHERE name = 'default'", "default\n"],
    ["EXISTS TABLE `default`.`logs`", "1\n"],
    [
      "SELECT engine_full FROM system.tables WHERE database = 'default' and name = 'logs'",
      "MergeTree ORDER BY at SETTINGS index_granularity = 8192\n",
    ],
  ])("browses for SQLAlchemy: %s", async (sql, answer) => {
    expect((await send(sql)).text).toBe(answer);
  });
});

const GO = { database: "default", default_format: "Native", client_protocol_version: "54460" };
const GO_HEADERS = { "X-ClickHouse-User": "default", "X-ClickHouse-Key": "secret" };

describe("clickhouse-go", () => {
  const send = client(GO, GO_HEADERS);
  const unpacked = async (response) => (await decoded(response, "blocks")).text;

  test("connects, and is told a revision with the framing that it asked for", async () => {
    const hello = await send("SELECT displayName(), version(), revision(), timezone()");
    const columns = [
      "\x0ddisplayName()\x06String\x00\x07granary",
      "\x09version()\x06String\x00\x0826.7.2.1",
      "\x0arevision()\x06UInt32\x00\xbc\xd4\x00\x00",
      "\x0atimezone()\x06String\x00\x03UTC",
    ];
    expect(hello.text).toBe(`${BLOCK_INFO}\x04\x01${columns.join("")}`);
    expect((await send("SELECT 1")).text).toBe(`${BLOCK_INFO}\x01\x01\x011\x05UInt8\x00\x01`);
    expect((await send("SELECT 1 WHERE 0")).text).toBe(`${BLOCK_INFO}\x01\x00\x011\x05UInt8\x00`);
  });

  test("inserts and reads in compressed blocks, errors included", async () => {
    await send("CREATE TABLE from_go (n UInt8) ENGINE = MergeTree ORDER BY n");
    const body = await packed(writeBlocks, latin1("\x01\x01\x01n\x05UInt8\x07"));
    const search = {
      query: "INSERT INTO from_go FORMAT Native",
      compress: "1",
      decompress: "1",
      quota_key: "k",
    };
    expect(await send(body, search)).toMatchObject({ status: 200, text: "" });
    expect(await unpacked(await send("SELECT n FROM from_go", { compress: "1" }))).toContain(
      "\x05UInt8\x00\x07",
    );
    body[body.length - 1] ^= 1;
    expect(await unpacked(await send(body, search))).toContain("CHECKSUM_DOESNT_MATCH");
  });

  test("sends an external table as Native, with no file name and before the query", async () => {
    const part = (disposition, data) =>
      `--b0\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${data}\r\n`;
    const body = `${part('name="ids"; filename=""', "\x01\x01\x02id\x05UInt8\x02")}${part('name="query"', "SELECT level FROM logs WHERE n IN ids FORMAT TSV")}--b0--\r\n`;
    const search = { ids_format: "Native", ids_structure: "id UInt8" };
    expect(
      (await send(latin1(body), search, { "Content-Type": "multipart/form-data; boundary=b0" })).text,
    ).toBe("error\n");
  });
});

describe("Grafana", () => {
  const send = client(
    { ...GO, max_execution_time: "65", limit: "1000000" },
    { ...GO_HEADERS, "Accept-Encoding": "gzip" },
  );
  const rowsOf = async (sql, search) => (await send(sql, { default_format: "TSV", ...search })).text;

  test.each([
    ["SELECT version()", "26.7"],
    ["SHOW DATABASES", "default"],
    ['SHOW TABLES FROM "default"', "logs"],
    ['DESC TABLE "default"."logs"', "LowCardinality(String)"],
    [
      "SELECT name, type, table FROM system.columns WHERE database IN ('default') AND table = 'logs'",
      "labels",
    ],
    [
      "SELECT name, is_aggregate, case_insensitive, alias_to, origin, description, syntax, arguments, returned_value, examples, categories FROM system.functions LIMIT 10000",
      "toStartOfInterval",
    ],
    [
      'SELECT DISTINCT arrayJoin(mapKeys("labels")) as keys FROM (SELECT "labels" FROM "default"."logs" LIMIT 1000) LIMIT 1000',
      "job",
    ],
    ['SELECT DISTINCT "level" FROM "default"."logs" WHERE "level" IS NOT NULL LIMIT 1000', "error"],
    [
      `SELECT DISTINCT "labels"['job'] FROM "default"."logs" WHERE mapContains("labels", 'job') LIMIT 1000`,
      "\x01b",
    ],
  ])("browses: %s", async (sql, part) => {
    expect(await send(sql)).toMatchObject({ status: 200, text: expect.stringContaining(part) });
  });

  test("limits rows and applies a dashboard's filters", async () => {
    const panel = `SELECT toStartOfInterval(toDateTime(at), INTERVAL 60 second) as "time", count() FROM "default"."logs"
      WHERE ( at >= toDateTime(0) AND at <= toDateTime(600) ) GROUP BY time ORDER BY time ASC`;
    expect(await rowsOf(panel, { limit: "1" })).toBe("1970-01-01 00:00:00\t1\n");
    const filters = "{'default.logs' : ' level = \\'error\\' AND labels[\\'job\\'] REGEXP \\'^b\\' '}";
    expect(await rowsOf(`${panel}\nsettings additional_table_filters=${filters}`)).toBe(
      "1970-01-01 00:01:00\t1\n",
    );
    expect(await rowsOf(panel, { additional_table_filters: filters })).toBe("1970-01-01 00:01:00\t1\n");
  });

  test("gets gzip once the setting is on", async () => {
    const { bytes } = await send("SELECT 1 FORMAT TSV", { enable_http_compression: "1" });
    expect(gunzipSync(bytes).toString()).toBe("1\n");
  });
});

describe("a form", () => {
  const send = client({}, GO_HEADERS);
  const FORM = { "Content-Type": "multipart/form-data; boundary=b" };
  const file = '--b\r\nContent-Disposition: form-data; name=t; filename="t"\r\n\r\nx\r\n--b';

  test.each([
    ["is cut short", `${file}`, { t_types: "String" }, "closing boundary"],
    ["has a file without a structure", `${file}--`, {}, "t_structure or t_types"],
    ["has a row of the wrong type", `${file}--`, { t_types: "UInt8" }, "in external table t"],
    [
      "describes a table that it lacks",
      `${file}--`,
      { t_types: "String", u_types: "String" },
      "UNKNOWN_SETTING",
    ],
  ])("is refused if it %s", async (_, body, search, message) => {
    expect((await send(body, { query: "SELECT * FROM t", ...search }, FORM)).text).toContain(message);
  });

  test("is refused past the limit on requests, and is not read for a stranger", async () => {
    await db.run("CREATE USER small IDENTIFIED BY 'secret' SETTINGS max_request_bytes = 20");
    const as = async (user) => (await send(`${file}--`, {}, { ...FORM, "X-ClickHouse-User": user })).status;
    expect([await as("small"), await as("stranger")]).toEqual([413, 403]);
  });
});

test("wait_end_of_query parks a result that outgrows memory in the bucket, and then removes it", async () => {
  const send = client({ wait_end_of_query: "1", max_memory_usage: "6000000" }, GO_HEADERS);
  const { text, headers } = await send("SELECT number FROM numbers(300000)");
  expect(text).toBe(Array.from({ length: 300_000 }, (_, n) => `${n}\n`).join(""));
  expect(JSON.parse(headers.get("X-ClickHouse-Summary"))).toMatchObject({
    result_rows: "300000",
    spilled_bytes: expect.stringMatching(/^[1-9]/),
  });
  expect((await send("SELECT number, throwIf(number = 299999) FROM numbers(300000)")).status).toBe(500);
  expect(await keysOf(db.store, "tmp/")).toEqual([]);
});
