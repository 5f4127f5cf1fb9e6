import { describe, expect, test } from "vitest";
import { DAY, HOUR } from "../catalog/support.ts";
import { given, overtaken } from "./support.ts";

/** Where the engine's clock starts, which is at midnight. */
const NOW = Date.UTC(2026, 0, 1) / 1000;

const keep = (...steps) => steps.map(([age, precision]) => ({ age, precision }));
const SUMS = { default: { function: "sum", retention: keep([0, 10], [HOUR, 60], [DAY, 3600]) } };

const create = (clauses = "ORDER BY (Path, Time)") =>
  `CREATE TABLE g (Path String, Time DateTime, Value Float64, Timestamp UInt32, note String) ENGINE = GraphiteMergeTree('rules') ${clauses}`;
const table = (rules, clauses) => given([create(clauses)], { graphiteRules: JSON.stringify({ rules }) });

/** A point is `[path, seconds ago, value, version, note]`. */
const insert = (...points) =>
  `INSERT INTO g VALUES ${points.map(([path, ago, value, version = 0, note = ""]) => `('${path}', ${NOW - ago}, ${value}, ${version}, '${note}')`)}`;
const pointsIn = (source = "g") =>
  `SELECT Path, ${NOW} - toInt64(Time), Value FROM ${source} ORDER BY Path, Time, Value`;
const RAW = { settings: { optimize_on_insert: "0" } };

describe("rolling up", () => {
  const POINTS = [
    ...[
      ["a", DAY + 3000, 1],
      ["a", DAY + 1, 2],
      ["a", DAY, 4],
      ["a", HOUR + 59, 8],
      ["a", HOUR + 1, 16],
    ],
    ...[
      ["a", 19, 32],
      ["a", 11, 64],
      ["a", 10, 128],
      ["a", -7, 256],
      ["b", 19, 512],
    ],
  ];
  const ROLLED = "a 90000 3, a 86400 4, a 3660 24, a 20 96, a 10 128, a -7 256, b 20 512";

  test("rounds each time by its age, in an insert, under FINAL and in a merge", async () => {
    const db = await table(SUMS);
    await db.run(insert(...POINTS));
    expect(await db.lines(pointsIn())).toBe(ROLLED);

    await db.run("TRUNCATE TABLE g");
    for (const half of [0, 1]) await db.run(insert(...POINTS.filter((_, i) => i % 2 === half)), RAW);
    expect(await db.lines("SELECT count() FROM g")).toBe("10");
    expect(await db.lines(pointsIn("g FINAL"))).toBe(ROLLED);
    expect(await db.lines(`${pointsIn("g FINAL")} SETTINGS min_bytes_per_task = 1`)).toBe(ROLLED);
    await db.run("OPTIMIZE TABLE g");
    expect(await db.lines(pointsIn())).toBe(ROLLED);
  });

  test("counts the highest version of each time, and keeps the first row's other columns", async () => {
    const db = await table(SUMS);
    await db.run(insert(["a", 19, 1, 7, "first"], ["a", 19, 2, 9], ["a", 15, 4, 3]), RAW);
    await db.run(insert(["a", 19, 8, 8], ["a", 15, 16, 3, "last"]), RAW);
    expect(await db.lines("SELECT Value, Timestamp, note FROM g FINAL")).toBe("18 3 first");
  });

  test("filters the rolled-up rows under FINAL, and not those they are made of", async () => {
    const db = await table(SUMS, "ORDER BY (Path, Time) SETTINGS index_granularity = 1");
    await db.run(insert(["a", 20, 1], ["a", 15, 2], ["a", 12, 4], ["a", 11, 8], ["b", 15, 16]), RAW);
    expect(await db.lines(`SELECT Value FROM g FINAL WHERE Path = 'a' AND Time = ${NOW - 20}`)).toBe("15");
    expect(await db.lines(`SELECT count() FROM g FINAL WHERE Time > ${NOW - 20}`)).toBe("0");
  });

  test("takes a run that spans many blocks", async () => {
    const db = await table({ default: { function: "avg", retention: keep([0, DAY]) } });
    await db.run(
      `INSERT INTO g (Path, Time, Value) SELECT 'a', ${NOW - DAY} + number, number FROM numbers(20000)`,
      RAW,
    );
    expect(await db.lines(`${pointsIn("g FINAL")} SETTINGS max_block_size = 1000`)).toBe("a 86400 9999.5");
  });

  test("starts steps of over an hour anew each day", async () => {
    const db = await table({ default: { function: "sum", retention: keep([0, 7000]) } });
    await db.run(insert(["a", DAY - 6999, 1], ["a", DAY - 7000, 2], ["a", 1, 4]));
    expect(await db.lines(pointsIn())).toBe("a 86400 1, a 79400 2, a 2400 4");
  });

  test("keeps a part sorted where one precision does not divide the next", async () => {
    const db = await table({ default: { function: "sum", retention: keep([0, 9], [20, 10]) } });
    // By its own precision, the second point would go back to 27 seconds ago, in front of the first.
    await db.run(insert(["a", 20, 1], ["a", 19, 2], ["a", 17, 4]));
    expect(await db.lines(pointsIn())).toBe("a 20 3, a 18 4");
  });

  test("finds a row whose time was rounded out of its partition", async () => {
    const db = await table(SUMS, "PARTITION BY toMinute(Time) ORDER BY (Path, Time)");
    await db.run(insert(["a", DAY + 60, 1]));
    expect(await db.lines("SELECT _partition_id, Value FROM g WHERE toMinute(Time) = 0")).toBe("59 1");
  });

  test("uses the columns that the rules name", async () => {
    const rules = {
      ...SUMS,
      path_column_name: "metric",
      time_column_name: "at",
      value_column_name: "v",
      version_column_name: "seen",
    };
    const db = await given([
      `CREATE TABLE g (tenant UInt8, metric LowCardinality(String), at UInt32, v Float64, seen DateTime)
       ENGINE = ReplicatedGraphiteMergeTree('/g', 'r', 'own') ORDER BY (tenant, metric, at)
       SETTINGS graphite_rollup = '${JSON.stringify(rules)}'`,
      "INSERT INTO g VALUES (1, 'a', 1, 1, 0), (1, 'a', 2, 2, 0), (2, 'a', 3, 4, 0)",
    ]);
    expect(await db.lines("SELECT tenant, at, v FROM g")).toBe("1 0 3, 2 0 4");
  });
});

test("patterns are tried in order, and one with half a rule is completed", async () => {
  const db = await table({
    pattern: [
      { regexp: "^fine", retention: keep([0, 5]) },
      { regexp: "max$", function: "max" },
      { regexp: "whole", function: "count", retention: keep([0, 30]) },
      { rule_type: "plain", regexp: "low", function: "min" },
      { rule_type: "tagged", regexp: "low", function: "quantileExact(0.5)" },
      { rule_type: "tag_list", regexp: "cpu;zone=b;env=(dev|test)", function: "anyLast" },
    ],
    default: { function: "sum", retention: keep([0, 60]) },
  });
  const expected = {
    other: "[(60,7)]",
    fine: "[(20,3),(15,4)]",
    "a.max": "[(60,4)]",
    "fine.max": "[(20,2),(15,4)]",
    "fine.whole": "[(30,3)]",
    low: "[(60,1)]",
    "low?a=1": "[(60,2)]",
    "cpu?env=dev&host=x&zone=b": "[(60,4)]",
    "cpu?env=prod&zone=b": "[(60,7)]",
  };
  await db.run(
    insert(
      ...Object.keys(expected).flatMap((path) => [
        [path, 19, 1],
        [path, 17, 2],
        [path, 12, 4],
      ]),
    ),
  );
  const rows = await db.run(`SELECT Path, groupArray((${NOW} - toInt64(Time), Value)) FROM g GROUP BY Path`);
  expect(
    Object.fromEntries(
      rows
        .trim()
        .split("\n")
        .map((row) => row.split("\t")),
    ),
  ).toEqual(expected);
});

test("a metric without both a function and a retention only loses its old versions", async () => {
  const db = await table({ pattern: { regexp: "a", retention: keep([0, 60]) } });
  await db.run(insert(["a", 19, 1, 2], ["a", 19, 2, 1], ["a", 17, 4], ["b", 17, 8]));
  expect(await db.lines(pointsIn())).toBe("a 19 1, a 17 4, b 17 8");
});

test("maintenance rolls a part up as it ages, on a host that knows no rules, and then rests", async () => {
  const first = await table(SUMS);
  await first.run(insert(["a", 3000, 1], ["a", 50, 2], ["a", 30, 4]));
  const db = await given([], { store: first.store, clock: first.host.clock });
  const mergesAfter = async (seconds) => {
    first.pass(seconds);
    return (await db.maintain()).merges;
  };
  expect(await mergesAfter(60)).toBe(0);
  expect(await mergesAfter(5 * HOUR)).toBe(1);
  expect(await db.lines(pointsIn())).toBe("a 3000 1, a 60 6");
  expect(await mergesAfter(5 * HOUR)).toBe(0);
  expect(await mergesAfter(DAY)).toBe(1);
  expect(await db.lines(pointsIn())).toBe("a 3600 7");
  expect(await mergesAfter(9 * DAY)).toBe(0);

  const daily = { default: { function: "sum", retention: keep([0, DAY]) } };
  await db.run(`ALTER TABLE g MODIFY SETTING graphite_rollup = '${JSON.stringify(daily)}'`);
  expect(await mergesAfter(1)).toBe(1);
  expect(await db.lines(pointsIn())).toBe("a 86400 7");
});

describe("the rules", () => {
  test("are listed, and RESET SETTING takes the host's again", async () => {
    const db = await table({
      pattern: [{ rule_type: "tag_list", regexp: "b=2;a=1", function: "min" }],
      ...SUMS,
    });
    const listed = "SELECT * FROM system.graphite_retentions LIMIT 2";
    const expected =
      "rules tagged [\\\\?&]a=1&(.*&)?b=2(&.*)?$ min 0 0 1 0 ['default'] ['g'], rules all  sum 86400 3600 65535 1 ['default'] ['g']";
    expect(await db.lines(listed)).toBe(expected);
    await db.run("ALTER TABLE g MODIFY SETTING graphite_rollup = '{}'");
    expect(await db.lines(listed)).toBe("");
    await db.run("ALTER TABLE g RESET SETTING graphite_rollup");
    expect(await db.lines(listed)).toBe(expected);
  });

  test("that are replaced during a merge are not applied", async () => {
    const db = await table(SUMS);
    await db.run(insert(["a", 19, 1], ["a", 17, 2]), RAW);
    await overtaken(db, "OPTIMIZE TABLE g FINAL", "ALTER TABLE g MODIFY SETTING graphite_rollup = '{}'");
    expect(await db.lines(pointsIn())).toBe("a 19 1, a 17 2");
  });

  test.each([
    [undefined, "NO_ELEMENTS_IN_CONFIG"],
    [{ patterns: [] }, "UNKNOWN_ELEMENT_IN_CONFIG"],
    [{ default: {} }, "NO_ELEMENTS_IN_CONFIG"],
    [{ pattern: { function: "sum" } }, "BAD_ARGUMENTS"],
    [{ pattern: { regexp: "(", function: "sum" } }, "CANNOT_COMPILE_REGEXP"],
    [{ pattern: { regexp: "a", rule_type: "odd", function: "sum" } }, "BAD_ARGUMENTS"],
    [{ default: { function: "nothing_known" } }, "UNKNOWN_AGGREGATE_FUNCTION"],
    [{ default: { function: "groupArray" } }, "BAD_ARGUMENTS"],
    [{ default: { retention: keep([0, 0]) } }, "BAD_ARGUMENTS"],
    [{ default: { retention: keep([0, 60], [10, 30]) } }, "BAD_ARGUMENTS"],
    [{ version_column_name: "missing" }, "NOT_FOUND_COLUMN_IN_BLOCK"],
    [{ value_column_name: "note" }, "BAD_ARGUMENTS"],
  ])("cannot be %j", async (rules, kind) => {
    await expect(table(rules)).rejects.toMatchObject({ kind });
  });

  test("keep their columns, and an order that rounding cannot break", async () => {
    const db = await table(SUMS);
    await db.refuses("ALTER TABLE g DROP COLUMN Value", "NOT_FOUND_COLUMN_IN_BLOCK");
    await db.refuses("ALTER TABLE g MODIFY COLUMN Value Float32", "BAD_ARGUMENTS");
    await db.run("DROP TABLE g");
    for (const key of ["(Time, Path)", "(Path, Value)", "(Path, toDate(Time))"])
      await db.refuses(create(`ORDER BY ${key}`), "BAD_ARGUMENTS");
  });
});
