/**
 * Splitting the rows, serialising the states and merging them must give the answer of a single pass.
 *
 * Every aggregate function and combinator needs a sample in one of the files in samples/. Each of those
 * exports `samples`, a list of calls over the columns below. A sample is the call's text, or an object:
 *
 * - `call`: the text
 * - `error`: how far each number may be off, as a share of the expected one, or of 1 if that is less
 * - `shown`: an expression of the result `r` to compare instead, such as `arraySort(r)`
 * - `rows`: how many rows to use, if more are needed to make a sketch approximate
 */
import { readdirSync } from "node:fs";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalName } from "../../../../core/builtins/aggregate/bind.ts";
import { aggregateFunctions, combinators } from "../../../../core/builtins/aggregate/registry.ts";
import { testEngine } from "../../../support/engine.ts";

const COLUMNS = {
  g: "toUInt8(h % 3)",
  t: "toUInt32(number * 3 + h % 3)", // rises with every row
  u: "toUInt8(h % 11)",
  i: "toInt32(h % 201) - 100",
  f: "(h % 67) / 4 - 5", // adds up without rounding
  c: "toDecimal32(h % 97, 2) / 8",
  n: "nullIf(toInt16(h % 7), 2)",
  s: "toString(h % 13)",
  b: "h % 5 < 2",
  a: "range(h % 4, h % 4 + h % 5)",
  m: "map(toString(h % 13), toInt32(h % 201) - 100, 'all', 1)",
};

const folder = new URL("samples/", import.meta.url);
const files = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder).href)));
const samples = files.flatMap((file) => file.samples).map((each) => (each.call ? each : { call: each }));
const db = await testEngine();

const nameOf = (call) => call.slice(0, call.indexOf("("));

function source(call, rows, seed) {
  const words = ["g", ...call.match(/\w+/g)];
  const used = Object.entries(COLUMNS).filter(([name]) => words.includes(name));
  const columns = used.map(([name, sql]) => `${sql} AS ${name}`);
  const hash = `(number + ${seed}) * (number + 17) * 7919 % 1000003`;
  return `(SELECT number, ${hash} AS h, ${columns.join(", ")} FROM numbers(${rows}))`;
}

function inParts(call, from, cuts, groupBy) {
  const [, name, parameters = "", args] = /^(\w+)(\(.*\)(?=\())?\((.*)\)$/.exec(call);
  // With -If, a part in which a group has no rows still gives a state.
  const states = cuts.slice(1).map((end, i) => {
    const inPart = `number >= ${cuts[i]} AND number < ${end}`;
    return `${name}IfState${parameters}(${args}${args && ", "}${inPart})`;
  });
  const parts = `(SELECT ${groupBy.key}, arrayJoin([${states.join(", ")}]) AS state FROM ${from} ${groupBy.clause})`;
  return `SELECT ${name}IfMerge${parameters}(state) AS r FROM ${parts} ${groupBy.clause} ${groupBy.order}`;
}

function expectClose(actual, expected, error) {
  const [found, wanted] = [actual, expected].map((text) => text.split(/(-?\d[\d.]*(?:e-?\d+)?)/));
  const isClose = (i) => Math.abs(found[i] - wanted[i]) <= error * Math.max(1, Math.abs(wanted[i]));
  expect(found.map((piece, i) => (i % 2 && isClose(i) ? wanted[i] : piece)).join("")).toBe(expected);
}

const GROUPINGS = [
  { key: "g", clause: "GROUP BY g", order: "ORDER BY g" },
  { key: "0", clause: "", order: "" },
];

test.each(samples)(
  "$call merges to the one-pass answer",
  async ({ call, error = 0, shown = "r", rows = 60 }) => {
    const cuts = fc.array(fc.nat(rows), { minLength: 1, maxLength: 3 });
    for (const groupBy of GROUPINGS) {
      const property = fc.asyncProperty(fc.nat(1000), cuts, async (seed, inner) => {
        const from = source(call, rows, seed);
        const whole = `SELECT ${call} AS r FROM ${from} ${groupBy.clause} ${groupBy.order}`;
        const merged = inParts(call, from, [0, ...inner.toSorted((a, b) => a - b), rows], groupBy);
        const answer = (sql) => db.run(`SELECT ${shown} FROM (${sql})`);
        expectClose(await answer(merged), await answer(whole), error);
      });
      await fc.assert(property, { numRuns: rows > 1000 ? 1 : 2 });
    }
  },
);

test("every function and combinator has a sample", () => {
  const used = samples.map(({ call }) => canonicalName(nameOf(call)));
  const functions = aggregateFunctions.all().map(({ name }) => name);
  expect(functions.filter((name) => !used.includes(name))).toEqual([]);

  const combined = used.filter((name) => !functions.includes(name));
  const suffixes = combinators
    .map(({ suffix }) => suffix)
    .filter((suffix) => !/^(If|State|Merge)$/.test(suffix));
  expect(suffixes.filter((suffix) => !combined.some((name) => name.endsWith(suffix)))).toEqual([]);
});
