/** ClickHouse's own JavaScript clients, unchanged. */
import { Readable } from "node:stream";
import * as node from "@clickhouse/client";
import * as web from "@clickhouse/client-web";
import { afterAll, describe, expect, test } from "vitest";
import { PASSWORD } from "../../support/hosts.ts";

const ROWS = [
  { id: 1, text: "tab\t, 'quote', \\ and é", tags: ["a", "b"], at: "2026-01-02 03:04:05", score: null },
  { id: 2, text: "line\r\nend", tags: [], at: "1970-01-01 00:00:00", score: 1.5 },
];
/** Past the mebibyte that is held back. */
const MANY = 70_000;
const NUMBERS = `SELECT number, 'some padding' AS p FROM numbers(${MANY})`;
const FAILS_LATE = `SELECT number, intDiv(1, number - ${MANY}) AS d FROM numbers(${MANY + 1})`;

export default function clients(host) {
  describe.each([
    ["node", node],
    ["web", web],
  ])("%s", (kind, { createClient, TupleParam }) => {
    const table = `clients_${kind}_${host.name}`;
    const opened = [];
    const open = (options) => {
      const log = { level: node.ClickHouseLogLevel.OFF };
      opened.push(
        createClient({ url: host.url, password: PASSWORD, request_timeout: 120_000, log, ...options }),
      );
      return opened.at(-1);
    };
    const rowsOf = async (client, query, options) =>
      (await client.query({ query, format: "JSONEachRow", ...options })).json();
    const countStreamed = async (client, query, options) => {
      let count = 0;
      for await (const rows of (await client.query({ query, format: "JSONEachRow", ...options })).stream())
        count += rows.length;
      return count;
    };
    afterAll(() => Promise.all(opened.map((client) => client.close())));

    test("pings", async () => {
      expect(await open().ping()).toEqual({ success: true });
      expect(await open().ping({ select: true })).toEqual({ success: true });
      expect(await open({ password: "wrong" }).ping({ select: true })).toMatchObject({ success: false });
    });

    test("creates a table, inserts and reads back", async () => {
      const client = open();
      const columns = "id UInt32, text String, tags Array(String), at DateTime, score Nullable(Float64)";
      await client.command({ query: `CREATE TABLE ${table} (${columns}) ENGINE = MergeTree ORDER BY id` });
      const { response_headers } = await client.insert({ table, values: ROWS, format: "JSONEachRow" });
      expect(JSON.parse(response_headers["x-clickhouse-summary"]).written_rows).toBe("2");
      const result = await client.query({ query: `SELECT * FROM ${table} ORDER BY id`, query_id: "mine" });
      expect(await result.json()).toMatchObject({ data: ROWS, rows: 2 });
      expect(result.response_headers["x-clickhouse-query-id"]).toBe("mine");
    });

    test.each([false, true])(
      "binds parameters, with use_multipart_params %s",
      async (use_multipart_params) => {
        const query = `SELECT {s:String} AS s, {none:Nullable(UInt8)} AS none, {list:Array(Nullable(String))} AS list,
        {pair:Tuple(UInt8, String)} AS pair, {map:Map(String, Bool)} AS map, {at:DateTime64(3)} AS at, {flag:Bool} AS flag`;
        const plain = {
          s: ROWS[0].text + ROWS[1].text,
          none: null,
          list: ["it's\n", null],
          map: { a: true },
          flag: false,
        };
        const query_params = {
          ...plain,
          pair: new TupleParam([1, "x"]),
          at: new Date(Date.UTC(2026, 0, 2, 3, 4, 5, 60)),
        };
        expect(await rowsOf(open({ use_multipart_params }), query, { query_params })).toEqual([
          { ...plain, pair: [1, "x"], at: "2026-01-02 03:04:05.060" },
        ]);
      },
    );

    test("keeps a session", async () => {
      const client = open({ session_id: table, role: ["any"] });
      await client.command({ query: "SET param_n = 7" });
      await client.command({ query: "CREATE TEMPORARY TABLE kept AS SELECT {n:UInt8} AS n" });
      expect(await rowsOf(client, "SELECT n FROM kept")).toEqual([{ n: 7 }]);
    });

    test("gets an early error with its code", async () => {
      await expect(rowsOf(open(), "SELECT * FROM missing")).rejects.toMatchObject({
        code: "60",
        type: "UNKNOWN_TABLE",
      });
      await expect(
        open().insert({ table, values: [{ id: "x" }], format: "JSONEachRow" }),
      ).rejects.toMatchObject({ code: "27" });
    });

    describe.each([false, true])("with compression %s", (response) => {
      const compression = { response };

      test("streams a long result", async () => {
        expect(await countStreamed(open({ compression }), NUMBERS)).toBe(MANY);
      });

      test("gets a late error with its code", async () => {
        await expect(countStreamed(open({ compression }), FAILS_LATE)).rejects.toMatchObject({
          code: "153",
          type: "ILLEGAL_DIVISION",
        });
      });
    });

    test("gets a late error before any row with wait_end_of_query", async () => {
      const asked = open().query({
        query: FAILS_LATE,
        format: "JSONEachRow",
        clickhouse_settings: { wait_end_of_query: 1 },
      });
      await expect(asked).rejects.toMatchObject({ code: "153" });
    });

    // The web client can neither stream nor compress a request.
    test.runIf(kind === "node").each(["gzip", "zstd", "br"])(
      "streams an insert and a result in %s",
      async (codec) => {
        const client = open({ compression: { request: { codec }, response: { codec } } });
        const values = Readable.from(Array.from({ length: 1000 }, (_, id) => [id, codec]));
        await client.insert({ table, values, format: "JSONCompactEachRow", columns: ["id", "text"] });
        const result = await client.query({
          query: `SELECT id FROM ${table} WHERE text = '${codec}'`,
          format: "CSV",
        });
        expect(result.response_headers["content-encoding"]).toBe(codec);
        expect((await result.text()).split("\n")).toHaveLength(1001);
      },
    );
  });
}
