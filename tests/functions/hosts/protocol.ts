import { once } from "node:events";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { compressed, compressionNamed } from "../../../core/formats/compression.ts";
import { chunksOf, codecs } from "../../core/formats/support.ts";
import { PASSWORD } from "../../support/hosts.ts";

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

  test("marks and breaks a result that fails late", async () => {
    const sql = "SELECT number, intDiv(1, number - 400000) FROM numbers(500000)";
    const [response] = await once(request(host.url, { method: "POST", headers }).end(sql), "response");
    const chunks = [];
    await new Promise((resolve) => response.on("data", (chunk) => chunks.push(chunk)).on("close", resolve));
    expect(Buffer.concat(chunks).subarray(-200).toString()).toMatch(/ILLEGAL_DIVISION.*__exception__\r\n$/s);
    expect(response.complete).toBe(false);
  });

  test.runIf(name === "lambda")("refuses a body that exceeds 6 MiB in base64", async () => {
    expect((await send({}, { method: "POST", headers, body: Buffer.alloc(5 << 20) })).status).toBe(413);
  });
}
