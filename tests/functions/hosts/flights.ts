/** Three million flights. The answers were recorded from ClickHouse 26.7. */
import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { createFlights, flightsFile } from "../../../infra/dev/flights.ts";
import answers from "./flights-answers.json" with { type: "json" };

export default function flights({ run }) {
  beforeAll(async () => {
    // The Lambda finds what `serve` has loaded.
    if ((await run("EXISTS flights")).text === "1\n") return;
    await run(createFlights);
    const { summary } = await run("INSERT INTO flights FORMAT Parquet", { data: readFileSync(flightsFile) });
    expect(summary.written_rows).toBe("3000000");
  }, 300_000);

  test.each(answers)("agrees with ClickHouse on $sql", async ({ sql, rows }) => {
    expect((await run(sql)).text).toBe(`${rows.join("\n")}\n`);
  });

  test("fans a full scan out", async () => {
    const { summary } = await run("SELECT sum(delay) FROM flights");
    expect(Number(summary.remote_tasks)).toBeGreaterThan(1);
  });

  test("spills what does not fit in memory", async () => {
    const sql =
      "SELECT count(), sum(c) FROM (SELECT date, delay, count() AS c FROM flights WHERE toMonth(date) = 1 GROUP BY date, delay)";
    const [roomy, tight] = [await run(sql), await run(sql, { max_memory_usage: "16000000" })];
    expect(tight.text).toBe(roomy.text);
    expect(Number(tight.summary.spilled_bytes)).toBeGreaterThan(0);
  });
}
