/** Random queries over two small tables. Every answer is fully determined, apart from the order of its rows. */
import { Dice } from "./dice.ts";
import { Expressions } from "./expressions.ts";

const rowsOfT = (
  from,
) => `SELECT number, number * 7 % 11, nullIf(number % 9, 4) - 3, ['a', 'b1', '', 'ac', 'c'][number % 5 + 1],
  if(number % 6 = 1, NULL, toString(number % 4)), number % 13 / 4 - 1, toDate('2021-01-20') + number, range(number % 4) FROM numbers(${from}, 20)`;

export const setUp = [
  `CREATE TABLE t (id UInt16, k UInt8, n Nullable(Int32), s String, c LowCardinality(Nullable(String)), f Float64, d Date, a Array(Int16))
    ENGINE = MergeTree PARTITION BY toYYYYMM(d) ORDER BY (k, s) SETTINGS index_granularity = 3`,
  ...[0, 20, 40].map((from) => `INSERT INTO t ${rowsOfT(from)}`),
  "CREATE TABLE u (uid UInt16, uk Int16, un Nullable(UInt8), us LowCardinality(String)) ENGINE = MergeTree ORDER BY uk SETTINGS index_granularity = 2",
  "INSERT INTO u SELECT number + 1, number * 5 % 14 - 2, nullIf(number % 5, 2), ['a', 'c', 'x'][number % 3 + 1] FROM numbers(17)",
];

const T = { int: ["id", "k", "n"], text: ["s", "c"], float: ["f"], date: ["d"], list: ["a"] };
const U = { int: ["uid", "uk", "un"], text: ["us"] };
const BOTH = { ...T, int: [...T.int, ...U.int], text: [...T.text, ...U.text] };

/** `{ from, columns, identity }`, where `identity` lists columns that together tell the rows apart. */
function source(dice) {
  const [ofT, ofU] = [new Expressions(dice, T), new Expressions(dice, U)];
  const t = () => (dice.oneIn(3) ? `(SELECT * FROM t WHERE ${ofT.condition(1)}) AS t` : "t");
  const u = () => (dice.oneIn(3) ? `(SELECT * FROM u WHERE ${ofU.condition(1)}) AS u` : "u");
  const on = () => {
    const key = dice.pick("k = uk", "n = un", "s = us", "k % 3 = un AND s = us", "n = uk");
    return dice.oneIn(3)
      ? `${key} AND ${dice.pick("id > uid", "uid % 2 = 0", "id < 30", "id + uid != 9")}`
      : key;
  };
  return dice.run(
    () => ({ from: t(), columns: T, identity: "id" }),
    () => ({ from: "t", columns: T, identity: "id" }),
    () => ({
      from: `${t()} ${dice.pick("INNER", "LEFT", "RIGHT", "FULL")} JOIN ${u()} ON ${on()}`,
      columns: BOTH,
      identity: "id, uid, d",
    }),
    () => ({
      from: `${t()} LEFT ${dice.pick("SEMI", "ANTI")} JOIN ${u()} ON ${on()}`,
      columns: T,
      identity: "id",
    }),
    () => ({
      from: `${t()} ${dice.pick("", "LEFT")} ARRAY JOIN a AS x`,
      columns: { ...T, int: [...T.int, "x"] },
      identity: "id, x",
    }),
    () => ({
      from: `(SELECT k AS gk, ${ofT.text(1)} AS gs, toInt32(count()) AS gc, max(n) AS gm, min(id) AS gi FROM t GROUP BY gk, gs) AS g`,
      columns: { int: ["gk", "gc", "gm"], text: ["gs"] },
      identity: "gi",
    }),
  );
}

const named = (list, prefix = "c") => list.map((sql, i) => `${sql} AS ${prefix}${i}`).join(", ");
const namesOf = (list, prefix = "c") => list.map((_, i) => `${prefix}${i}`);

function where(dice, e) {
  const among = () =>
    `${e.int(1)} ${dice.pick("", "NOT ")}IN (SELECT toInt32(uk) FROM u WHERE uid < ${dice.below(12)})`;
  return dice.run(
    () => "",
    () => `WHERE ${e.condition(2)}`,
    () => `WHERE ${e.condition(1)} AND ${dice.oneIn(3) ? among() : e.condition(1)}`,
  );
}

function ordered(dice, names) {
  const keys = names.map((name) => `${name} ${dice.pick("", "DESC")} ${dice.pick("", "", "NULLS FIRST")}`);
  const by = dice.oneIn(6) ? `LIMIT ${1 + dice.below(2)} BY ${names[0]}` : "";
  return `ORDER BY ${keys} ${by} ${dice.pick("", `LIMIT ${1 + dice.below(9)}`, `LIMIT 4 OFFSET ${dice.below(5)}`)}`;
}

function projection(dice, e, { from }) {
  const list = dice.several(1, 3, () => e.any());
  return `SELECT ${dice.pick("", "DISTINCT")} ${named(list)} FROM ${from} ${where(dice, e)} ${dice.oneIn(2) ? ordered(dice, namesOf(list)) : ""}`;
}

function grouping(dice, e, { from, columns }) {
  const calls = dice.several(1, 3, () => e.aggregate());
  const keys = [dice.pick(...columns.int), dice.pick(...columns.text)]
    .slice(dice.below(2))
    .slice(0, dice.below(3));
  const modifier = dice.pick("", "", "", "WITH ROLLUP", "WITH CUBE");
  const groupBy = keys.length > 0 ? `GROUP BY ${keys} ${modifier}` : "";
  const having = dice.oneIn(4) ? `HAVING count() > ${dice.below(4)}` : "";
  return `SELECT ${[...keys, named(calls)]} FROM ${from} ${where(dice, e)} ${groupBy} ${having}`;
}

function windowing(dice, e, { from, columns, identity }) {
  const partition = dice.oneIn(3) ? "" : `PARTITION BY ${dice.pick(...columns.int, ...columns.text)}`;
  const bounds = [
    "UNBOUNDED PRECEDING",
    "3 PRECEDING",
    "1 PRECEDING",
    "CURRENT ROW",
    "2 FOLLOWING",
    "UNBOUNDED FOLLOWING",
  ];
  const start = dice.below(5);
  const frame = `BETWEEN ${bounds[start]} AND ${bounds[Math.max(1, start + dice.below(6 - start))]}`;
  const key = `${dice.pick(...columns.int.filter((name) => !/^(n|un|gm)$/.test(name)))} ${dice.pick("", "DESC")}`;
  const call = dice.run(
    () => `${dice.pick("rank", "dense_rank")}() OVER (${partition} ORDER BY ${e.any(1)})`,
    () => `${e.aggregate()} OVER (${partition} ORDER BY ${key} ${dice.oneIn(2) ? `RANGE ${frame}` : ""})`,
    () => `${e.aggregate()} OVER (${partition} ORDER BY ${identity} ROWS ${frame})`,
    () =>
      `${dice.pick("lagInFrame", "leadInFrame")}(${e.int(1)}) OVER (${partition} ORDER BY ${identity} ROWS ${frame})`,
  );
  const inner = `SELECT ${identity}, ${call} AS w FROM ${from} ${where(dice, e)}`;
  return dice.oneIn(2) ? inner : `SELECT * FROM (${inner}) WHERE ${identity.split(",")[0]} % 2 = 0`;
}

function setOperation(dice, e, { from }) {
  const side = () => `SELECT ${e.int(1)} AS c0, ${e.text(1)} AS c1 FROM ${from} ${where(dice, e)}`;
  const both = `${side()} ${dice.pick("UNION", "INTERSECT", "EXCEPT")} ${dice.pick("ALL", "DISTINCT")} ${side()}`;
  return dice.oneIn(2) ? both : `SELECT * FROM (${both}) WHERE c0 < ${dice.below(9)}`;
}

export function queryOf(seed) {
  const dice = new Dice(seed);
  const from = source(dice);
  const shape = dice.pick(projection, projection, grouping, grouping, windowing, setOperation);
  const settings = from.from.includes(" JOIN u") && dice.oneIn(3) ? " SETTINGS join_use_nulls = 1" : "";
  return (shape(dice, new Expressions(dice, from.columns), from) + settings).replace(/ +/g, " ");
}

/** A query without a WHERE, and a condition to give it. */
export function rowsAndCondition(seed) {
  const dice = new Dice(seed);
  const { from, columns, identity } = source(dice);
  return { rows: `SELECT ${identity} FROM ${from}`, condition: new Expressions(dice, columns).condition(3) };
}

/** Rows that nothing orders are sorted, so that answers can be compared. */
export function normalized(sql, text) {
  const lines = text.split("\n");
  return /ORDER BY c0/.test(sql) ? lines : lines.sort();
}
