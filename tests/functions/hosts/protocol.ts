import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { compressed, compressionNamed } from "../../../core/formats/compression.ts";
import { chunksOf, codecs } from "../../core/formats/support.ts";
import { decoded, exchange } from "../../support/exchange.ts";
import { PASSWORD } from "../../support/hosts.ts";

const ORIGIN = "https://app.example.com";
export const env = { GRANARY_CORS_ORIGINS: ORIGIN };

const ENCODINGS = ["identity", "gzip", "deflate", "br", "zstd", "lz4", "blocks"];
const STREAMED = { buffer_size: 1000, max_block_size: 1000 };
const headers = { "X-ClickHouse-Key": PASSWORD };

export default function protocol(host) {
  const { name, run, send } = host;

  test("wants the password", async () => {
    const status = async (search) => (await send({ query: "SELECT 1", ...search })).status;
    expect(await status({})).toBe(401);
    expect(await status({ password: "wrong" })).toBe(403);
    expect(await status({ password: PASSWORD })).toBe(200);
  });

  test("stores a compressed insert whole or not at all, and never by GET", async () => {
    await run(`CREATE TABLE on_${name} (n UInt32) ENGINE = MergeTree ORDER BY n`);
    const query = `INSERT INTO on_${name} FORMAT CSV`;
    const packed = gzipSync(Array.from({ length: 100_000 }, (_, n) => `${n}\n`).join(""));
    const insert = (body) =>
      send({ query }, { method: "POST", body, headers: { ...headers, "Content-Encoding": "gzip" } });

    expect(await (await insert(packed.subarray(0, -4))).text()).toContain("ZLIB_INFLATE_FAILED");
    expect(await (await send({ query: `${query} 1` }, { headers })).text()).toContain("READONLY");
    expect((await insert(packed)).status).toBe(200);
    expect((await run(`SELECT count(), max(n) FROM on_${name}`)).text).toBe("100000\t99999\n");
  });

  test.each(["deflate", "br", "zstd", "lz4"])(
    "takes a body in %s, unless it is cut short",
    async (encoding) => {
      const pack = async (text) =>
        Buffer.concat(await Array.fromAsync(compressed(compressionNamed(encoding), chunksOf(text), codecs)));
      const body = await pack(`SELECT length('${"abc".repeat(50_000)}')`);
      const answer = async (bytes) =>
        (
          await send(
            {},
            { method: "POST", body: bytes, headers: { ...headers, "Content-Encoding": encoding } },
          )
        ).text();
      expect(await answer(body)).toBe("150000\n");
      expect(await answer(body.subarray(0, -2))).toContain("_FAILED");
    },
  );

  test("refuses a large insert with a reason", async () => {
    const data = Buffer.alloc(4 << 20, "1\n");
    await expect(run("INSERT INTO missing FORMAT CSV", { data })).rejects.toThrow("UNKNOWN_TABLE");
  });

  test("streams a long result", async () => {
    const { text } = await run("SELECT number FROM numbers(500000)");
    expect(text.split("\n").slice(-2)).toEqual(["499999", ""]);
  });

  const ask = (encoding, sql, search) =>
    exchange(host.url, {
      search: { enable_http_compression: 1, compress: Number(encoding === "blocks"), ...search },
      headers: { ...headers, "Accept-Encoding": encoding, Origin: ORIGIN },
      body: sql,
    });

  test.each(ENCODINGS)("answers whole and streamed results in %s, compressed once", async (encoding) => {
    for (const search of [{}, STREAMED]) {
      const response = await ask(encoding, "SELECT number FROM numbers(3000)", search);
      expect(response.headers["content-encoding"] ?? "identity").toBe(encoding.replace("blocks", "identity"));
      expect(await decoded(response, encoding)).toEqual({
        text: Array.from({ length: 3000 }, (_, n) => `${n}\n`).join(""),
        isWhole: true,
      });
    }
  });

  // Concurrent, since most of the time goes to waiting for the stream to break. Lambda would need a process for each.
  const failing = name === "lambda" ? ["identity", "gzip"] : ENCODINGS;
  test.concurrent.each(failing)("marks and breaks a result in %s that fails late", async (encoding) => {
    const response = await ask(
      encoding,
      "SELECT number, intDiv(1, number - 2500) FROM numbers(3000)",
      STREAMED,
    );
    const { text } = await decoded(response, encoding);
    expect(text.slice(-200)).toMatch(/1999\t0\n\r\n__exception__.*ILLEGAL_DIVISION.*__exception__\r\n$/s);
    expect(response.complete).toBe(false);
  });

  test("reads a form with a query, a value and a table, whatever its bytes", async () => {
    const body = new FormData();
    body.set("ids", new Blob([Uint8Array.of(0xff, 0x80, 13, 10)]));
    body.set("query", "SELECT sum(id) + {n:UInt8} FROM ids");
    body.set("param_n", "1");
    const response = await send(
      { ids_structure: "id UInt8", ids_format: "RowBinary" },
      { method: "POST", headers, body },
    );
    expect(await response.text()).toBe("407\n");
  });

  test("lets a page of a trusted origin send Basic credentials and read the headers", async () => {
    const preflight = await send(
      {},
      { method: "OPTIONS", headers: { Origin: ORIGIN, "Access-Control-Request-Headers": "authorization" } },
    );
    expect([preflight.status, preflight.headers.get("Access-Control-Allow-Headers")]).toEqual([
      204,
      "authorization",
    ]);
    const from = (Origin) =>
      send(
        { query: "SELECT 1" },
        {
          headers: {
            Origin,
            "Sec-Fetch-Site": "cross-site",
            Authorization: `Basic ${btoa(`default:${PASSWORD}`)}`,
          },
        },
      );
    const [trusted, other] = [await from(ORIGIN), await from("https://other.example.com")];
    expect([trusted.status, trusted.headers.get("Access-Control-Allow-Origin")]).toEqual([200, ORIGIN]);
    expect(trusted.headers.get("Access-Control-Expose-Headers")).toContain("X-ClickHouse-Summary");
    expect([other.status, other.headers.get("Access-Control-Allow-Origin")]).toEqual([403, null]);
  });

  test.runIf(name === "lambda")("refuses a body that exceeds 6 MiB in base64", async () => {
    expect((await send({}, { method: "POST", headers, body: Buffer.alloc(5 << 20) })).status).toBe(413);
  });
}
