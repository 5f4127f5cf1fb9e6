/** Expected rows are worked out from the rules in docs/window-views.md. Times are seconds after T. */
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { given, interrupted } from "./support.ts";

const T = Date.UTC(2026, 0, 1) / 1000;
const TUMBLE = "tumble(ts, INTERVAL 5 SECOND)";
const counting = (window, end = window.startsWith("hop") ? "hopEnd" : "tumbleEnd") =>
  `SELECT toUInt32(${end}(w)) - ${T} AS e, count() AS n FROM events GROUP BY ${window} AS w`;

async function view(clauses, query = counting(TUMBLE), before = []) {
  const db = await given([
    "CREATE TABLE events (ts DateTime, k String, v Int32) ENGINE = MergeTree ORDER BY ts",
    "CREATE TABLE results (e Int64, n UInt64) ENGINE = Memory",
    ...before,
    `CREATE WINDOW VIEW wv ${clauses} AS ${query}`,
  ]);
  const insert = (...times) =>
    db.run(`INSERT INTO events VALUES ${times.map((time) => `(${T + time}, 'k${time % 2}', ${time})`)}`);
  const step = async () => expect((await db.maintain()).failures).toEqual([]);
  const fired = () => db.lines("SELECT * FROM wv ORDER BY ALL");
  /** Inserts the rows, runs a step, and gives all that has fired so far. */
  async function firedAfter(...times) {
    if (times.length > 0) await insert(...times);
    await step();
    return fired();
  }
  const states = async () =>
    Number(await db.lines("SELECT sum(total_rows) FROM system.tables WHERE name LIKE '%.state'"));
  return { ...db, insert, step, fired, firedAfter, states };
}

describe("event time", () => {
  test.each([
    ["STRICTLY_ASCENDING", 5],
    ["ASCENDING", 6],
    ["INTERVAL '3' SECOND", 8],
  ])("under WATERMARK = %s, the window up to 5 fires at a row of time %i", async (watermark, time) => {
    const { firedAfter } = await view(`TO results WATERMARK = ${watermark}`);
    expect(await firedAfter(0, 4, 2)).toBe("");
    expect(await firedAfter(time - 1)).toBe("");
    expect(await firedAfter(time)).toBe(time === 5 ? "5 4" : "5 3");
  });

  test("only maintenance fires, the clock plays no part, and empty windows give nothing", async () => {
    const { insert, fired, firedAfter, pass } = await view("WATERMARK = STRICTLY_ASCENDING");
    await insert(1, 2, 21, 1000);
    expect(await fired()).toBe("");
    expect(await firedAfter()).toBe("5 2, 25 1");
    pass(100_000);
    expect(await firedAfter()).toBe("5 2, 25 1");
  });

  test("rows behind a closed window are dropped, and their states removed", async () => {
    const { firedAfter, states } = await view("TO results WATERMARK = STRICTLY_ASCENDING");
    expect(await firedAfter(1, 17)).toBe("5 1");
    expect(await firedAfter(2, 14, 15)).toBe("5 1");
    expect(await firedAfter(20)).toBe("5 1, 20 2");
    expect(await states()).toBe(1);
  });

  test("a row within ALLOWED_LATENESS makes its window fire again, once", async () => {
    const { firedAfter, states } = await view(
      "TO results WATERMARK = STRICTLY_ASCENDING ALLOWED_LATENESS = INTERVAL 2 SECOND",
    );
    expect(await firedAfter(0, 2, 5, 6)).toBe("5 2");
    expect(await firedAfter(3)).toBe("5 2");
    expect(await firedAfter(4)).toBe("5 2, 5 3");
    expect(await firedAfter()).toBe("5 2, 5 3");
    expect(await firedAfter(7)).toBe("5 2, 5 3");
    expect(await states()).toBe(1);
    expect(await firedAfter(4, 10)).toBe("5 2, 5 3, 10 3");
  });

  test("a row counts in every hopping window that holds it", async () => {
    const { firedAfter, states } = await view(
      "WATERMARK = STRICTLY_ASCENDING",
      counting("hop(ts, INTERVAL 2 SECOND, INTERVAL 5 SECOND)"),
    );
    expect(await firedAfter(0, 1, 3, 4)).toBe("2 2, 4 3");
    expect(await firedAfter(30)).toBe("2 2, 4 3, 6 3, 8 2");
    expect(await states()).toBe(1);
  });

  test("any rows, in any steps, fire what a plain model of the rules does", async () => {
    const steps = fc.array(fc.array(fc.integer({ min: 0, max: 12 }), { minLength: 1, maxLength: 4 }), {
      minLength: 3,
      maxLength: 6,
    });
    const small = (min) => fc.integer({ min, max: 5 });
    const property = fc.asyncProperty(
      steps,
      fc.constantFrom(1, 2, 3),
      small(0),
      small(0),
      small(0),
      async (batches, hop, extra, delay, lateness) => {
        const width = hop + extra;
        const { insert, step, fired } = await view(
          `WATERMARK = INTERVAL ${delay} SECOND ALLOWED_LATENESS = INTERVAL ${lateness} SECOND`,
          counting(`hop(ts, INTERVAL ${hop} SECOND, INTERVAL ${width} SECOND)`),
        );
        const [seen, expected] = [[], []];
        let [closed, latest] = [-Infinity, -Infinity];
        for (const [i, batch] of batches.entries()) {
          const times = batch.map((time) => time + 3 * i);
          await insert(...times);
          await step();
          const taken = times.filter((time) => time >= Math.min(closed, latest - lateness));
          seen.push(...taken);
          latest = Math.max(latest, ...times);
          for (let end = hop; end <= latest - delay; end += hop) {
            const within = (list) => list.filter((time) => time >= end - width && time < end).length;
            if (within(end > closed ? seen : taken) > 0) expected.push([end, within(seen)]);
          }
          closed = Math.floor((latest - delay) / hop) * hop;
        }
        expected.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
        expect(await fired()).toBe(expected.map((row) => row.join(" ")).join(", "));
      },
    );
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 4) });
  });

  test.each([
    [
      "tumble(ts, INTERVAL 1 MONTH)",
      ["2026-01-31 23:59:59", "2026-02-01 00:00:00", "2026-03-01 00:00:00"],
      "2026-01-01 1, 2026-02-01 1",
    ],
    [
      "hop(ts, INTERVAL 1 WEEK, INTERVAL 2 WEEK)",
      ["2026-01-07 00:00:00", "2026-02-01 00:00:00"],
      "2025-12-29 1, 2026-01-05 1",
    ],
    [
      "tumble(ts, INTERVAL 1 DAY, 'Europe/Paris')",
      ["2026-10-24 22:00:00", "2026-10-25 22:59:59", "2026-10-25 23:00:00"],
      "2026-10-25 00:00:00 2",
    ],
    [
      "tumble(ts, INTERVAL 5 SECOND)",
      ["1970-01-01 00:00:01", "1970-01-01 00:00:05"],
      "1970-01-01 00:00:00 1",
    ],
  ])("%s follows the calendar", async (window, times, expected) => {
    const { run, firedAfter } = await view(
      "WATERMARK = STRICTLY_ASCENDING",
      `SELECT w.1 AS start, count() AS n FROM events GROUP BY ${window} AS w`,
    );
    await run(`INSERT INTO events (ts) VALUES ${times.map((time) => `('${time}')`)}`);
    expect(await firedAfter()).toBe(expected);
  });
});

describe("processing time", () => {
  test("the clock closes the windows of a column", async () => {
    const { firedAfter, pass, states } = await view("TO results");
    expect(await firedAfter(1, 2, 7)).toBe("");
    pass(4);
    expect(await firedAfter()).toBe("");
    pass(1);
    expect(await firedAfter()).toBe("5 2");
    pass(60);
    expect(await firedAfter(3)).toBe("5 2, 10 1");
    expect(await states()).toBe(0);
  });

  test("with now(), an insert that commits after its window has fired counts in the next", async () => {
    const db = await view("TO results", counting("tumble(now(), INTERVAL 5 SECOND)"));
    await db.insert(500, 600);
    const slow = await interrupted(db, async (attempt) => {
      if (attempt > 1) return;
      db.pass(6);
      expect(await db.firedAfter()).toBe("5 2");
    });
    await slow.run("INSERT INTO events (v) VALUES (1)");
    expect(await db.firedAfter()).toBe("5 2");
    db.pass(4);
    expect(await db.firedAfter()).toBe("5 2, 10 1");
  });
});

describe("exactly once", () => {
  const ready = async () => {
    const db = await view("TO results WATERMARK = STRICTLY_ASCENDING");
    await db.insert(1, 2, 6);
    return db;
  };
  const step = (db) => db.engine.maintain({ seconds: 60 });

  test("when steps race", async () => {
    const db = await ready();
    const overtaken = await interrupted(
      db,
      (attempt) => attempt === 1 && Promise.all([db.step(), db.step()]),
    );
    expect((await step(overtaken)).failures).toEqual([]);
    expect(await db.firedAfter(10)).toBe("5 2, 10 1");
  });

  test("when a step dies at its commit", async () => {
    const db = await ready();
    const dying = await interrupted(db, () => Promise.reject(new Error("The process is gone")));
    expect((await step(dying)).failures).not.toEqual([]);
    expect(await db.fired()).toBe("");
    expect(await db.firedAfter()).toBe("5 2");
  });

  test("when rows arrive, or the view goes, while a step runs", async () => {
    const db = await ready();
    await step(await interrupted(db, (attempt) => attempt === 1 && db.insert(7)));
    expect(await db.firedAfter(10)).toBe("5 2, 10 2");
    await db.insert(15);
    expect(
      (await step(await interrupted(db, (attempt) => attempt === 1 && db.run("DROP VIEW wv")))).failures,
    ).toEqual([]);
    expect(await db.lines("SELECT count() FROM results")).toBe("2");
  });

  test("a step with nothing to do commits nothing", async () => {
    const db = await ready();
    await db.step();
    const number = async () => (await db.newCatalog().read("default")).number;
    const before = await number();
    await db.step();
    expect(await number()).toBe(before);
  });
});

describe("the query", () => {
  test("may filter, join, have other keys and any aggregate, and feed further views", async () => {
    const db = await view(
      "ENGINE = MergeTree ORDER BY name WATERMARK = ASCENDING",
      `SELECT name, uniqExact(v) AS u, median(v) AS m FROM events JOIN names USING k WHERE v != 4
        GROUP BY name, ${TUMBLE} HAVING u > 1`,
      [
        "CREATE TABLE names ENGINE = Memory AS SELECT 'k' || toString(number) AS k, toLowCardinality(['even', 'odd'][number + 1]) AS name FROM numbers(2)",
      ],
    );
    await db.run("CREATE MATERIALIZED VIEW further ENGINE = Memory AS SELECT name FROM wv");
    await db.firedAfter(0, 1, 4);
    expect(await db.firedAfter(2, 2, 1, 9)).toBe("even 2 2");
    expect(await db.lines("SELECT * FROM further")).toBe("even");
  });

  test("ORDER BY and LIMIT apply to each window, over as many rounds as it takes", async () => {
    const db = await view(
      "WATERMARK = STRICTLY_ASCENDING POPULATE",
      `SELECT v % 5 AS r, max(v) AS top FROM events GROUP BY r, ${TUMBLE} ORDER BY top DESC LIMIT 1`,
      [`INSERT INTO events SELECT ${T} + number, '', number FROM numbers(126)`],
    );
    await db.step();
    expect(await db.lines("SELECT count(), min(r), uniqExact(top) FROM wv")).toBe("25 4 25");
  });

  test.each([
    ["", "SELECT count() FROM events GROUP BY k", "INCORRECT_QUERY"],
    ["", `${counting(TUMBLE)} WITH ROLLUP`, "INCORRECT_QUERY"],
    ["", `${counting(TUMBLE)} WITH TOTALS`, "QUERY_IS_NOT_SUPPORTED_IN_WINDOW_VIEW"],
    ["", `${counting(TUMBLE)} UNION ALL ${counting(TUMBLE)}`, "QUERY_IS_NOT_SUPPORTED_IN_WINDOW_VIEW"],
    [
      "",
      `${counting("hop(ts, INTERVAL 1 SECOND, INTERVAL 2 SECOND)")}, hopEnd(w)`,
      "QUERY_IS_NOT_SUPPORTED_IN_WINDOW_VIEW",
    ],
    [
      "",
      counting("hop(ts, INTERVAL 1 SECOND, INTERVAL 999999 SECOND)"),
      "QUERY_IS_NOT_SUPPORTED_IN_WINDOW_VIEW",
    ],
    ["WATERMARK = ASCENDING", counting("tumble(now(), INTERVAL 1 SECOND)"), "INCORRECT_QUERY"],
    ["WATERMARK = 3", counting(TUMBLE), "ILLEGAL_TYPE_OF_ARGUMENT"],
    ["ALLOWED_LATENESS = INTERVAL 1 SECOND", counting(TUMBLE), "INCORRECT_QUERY"],
    ["TO events", counting(TUMBLE), "THERE_IS_NO_COLUMN"],
  ])("%s AS %s is refused", async (clauses, query, kind) => {
    await expect(view(clauses, query)).rejects.toMatchObject({ kind });
  });
});

describe("its life", () => {
  test("SHOW CREATE gives a statement that makes it again", async () => {
    const db = await view(
      "INNER ENGINE AggregatingMergeTree ORDER BY w ENGINE Memory WATERMARK ASCENDING ALLOWED_LATENESS INTERVAL 2 SECOND",
    );
    const shown = await db.run("SHOW CREATE wv FORMAT TSVRaw");
    expect(shown).toMatch(
      /^CREATE WINDOW VIEW.*Memory\nWATERMARK ASCENDING\nALLOWED_LATENESS toIntervalSecond\(2\)\nAS/s,
    );
    await db.run("DROP TABLE wv");
    expect(await db.lines("SHOW TABLES")).toBe("events, results");
    await db.run(shown);
    expect(await db.run("SHOW CREATE wv FORMAT TSVRaw")).toBe(shown);
  });

  test("its states last through RENAME, DROP and UNDROP, and go with TRUNCATE", async () => {
    const db = await view("WATERMARK = STRICTLY_ASCENDING");
    await db.firedAfter(1, 6);
    for (const sql of [
      "RENAME TABLE wv TO other",
      "DROP VIEW other",
      "UNDROP TABLE other",
      "RENAME TABLE other TO wv",
    ])
      await db.run(sql);
    expect(await db.firedAfter(11)).toBe("5 1, 10 1");
    await db.run("TRUNCATE TABLE wv");
    expect(await db.firedAfter(1, 20)).toBe("5 1");
  });

  test("what would spoil its states or its target is refused", async () => {
    const db = await view("TO results WATERMARK = ASCENDING", counting(TUMBLE).replace("count()", "sum(v)"));
    await db.refuses("INSERT INTO wv VALUES (1, 1)", "NOT_IMPLEMENTED");
    await db.refuses(`ALTER TABLE wv MODIFY QUERY ${counting(TUMBLE)}`, "NOT_IMPLEMENTED");
    await db.refuses("RESTORE TABLE wv TO SNAPSHOT 3", "NOT_IMPLEMENTED");
    await db.run("ALTER TABLE events MODIFY COLUMN v Float64");
    await expect(db.insert(1)).rejects.toMatchObject({ kind: "INCOMPATIBLE_COLUMNS" });
  });

  test("it fires with its definer's rights", async () => {
    const db = await view("TO results WATERMARK = ASCENDING DEFINER = maker", counting(TUMBLE), [
      "CREATE USER maker IDENTIFIED BY 'pw'",
      "GRANT SELECT, INSERT ON default.* TO maker",
    ]);
    await db.insert(1, 9);
    await db.run("REVOKE INSERT ON default.* FROM maker");
    expect((await db.maintain()).failures).toEqual([expect.stringContaining("ACCESS_DENIED")]);
    await db.run("GRANT INSERT ON results TO maker");
    expect(await db.firedAfter()).toBe("5 1");
  });
});
