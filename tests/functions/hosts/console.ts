/** The console's files and the log of queries. tests/browser drives the console itself. */
import { expect, test, vi } from "vitest";

export default function suite(host) {
  test("serves /play and its files without a password, under a strict policy", async () => {
    const response = await fetch(`${host.url}/play`);
    const [page, policy] = [await response.text(), response.headers.get("Content-Security-Policy")];
    expect(policy).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(policy).not.toContain("unsafe");
    expect(page).toContain(`nonce="${/'nonce-(.*?)'/.exec(policy)[1]}"`);

    const folder = `${host.url}/${/src="(play\/\w+)\//.exec(page)[1]}`;
    const types = {
      "console.js": "text/javascript",
      "console.css": "text/css",
      "upload.js": "text/javascript",
    };
    for (const [name, type] of Object.entries(types)) {
      const { status, headers, body } = await fetch(`${folder}/${name}`);
      expect([status, headers.get("Content-Type").split(";")[0]]).toEqual([200, type]);
      await Array.fromAsync(body);
    }
    expect(WebAssembly.validate(await (await fetch(`${folder}/kernels.wasm`)).arrayBuffer())).toBe(true);
    for (const url of [`${folder}/index.html`, `${host.url}/play/stale/console.js`])
      expect((await fetch(url)).status).toBe(404);
  });

  test("prints a line of JSON for a query, and stores it in system.query_log", async () => {
    const id = `logged on ${host.name}`;
    await host.run("SELECT 'https://me:hunter2@example.com/' FROM numbers(3)", { query_id: id });
    const linesOf = () => host.output.filter((line) => line.includes(`"query_id":"${id}"`));
    await vi.waitUntil(() => linesOf().length > 0, 30_000);
    const query = "SELECT 'https://[HIDDEN]@example.com/' FROM numbers(3)";
    expect(linesOf().map((line) => JSON.parse(line))).toMatchObject([
      { type: "QueryFinish", query, result_rows: 3 },
    ]);

    // Nobody flushes: each host has to store it by itself.
    const stored = () =>
      host.run(
        `SELECT result_rows FROM system.query_log WHERE event_time > now() - 60 AND query_id = '${id}'`,
        { log_queries: 0 },
      );
    await expect.poll(async () => (await stored()).text, { interval: 1000, timeout: 40_000 }).toBe("3\n");
  });
}
