import { describe, expect, test } from "vitest";
import { analyseGrammar, parseExpression } from "../../../core/sql/parse.ts";
import { printExpression, printLiteral } from "../../../core/sql/print.ts";

/** The expression with every operator as a call. */
function calls(sql) {
  const spell = (node) => {
    if (node.kind === "lambda") return `${node.parameters} -> ${spell(node.body)}`;
    if (node.kind !== "call" || node.parameters || node.over) return printExpression(node);
    return `${node.name}(${node.args.map(spell).join(", ")})`;
  };
  return spell(parseExpression(sql));
}

test("the lexer and the grammar pass Chevrotain's validation", () => {
  expect(() => analyseGrammar({ validate: true })).not.toThrow();
});

describe("literals", () => {
  test.each([
    ["255", "UInt8", 255],
    ["256", "UInt16", 256],
    ["-128", "Int8", -128],
    ["- 129", "Int16", -129],
    ["-0", "UInt8", 0],
    ["4294967296", "UInt64", 4294967296n],
    ["-9223372036854775808", "Int64", -(2n ** 63n)],
    ["18446744073709551616", "Float64", 2 ** 64],
    ["0xFF_FF", "UInt16", 65535],
    ["0b101", "UInt8", 5],
    ["010", "UInt8", 10],
    ["1_000.5e1", "Float64", 10005],
    [".5", "Float64", 0.5],
    ["0x1.8p1", "Float64", 3],
    ["-inf", "Float64", -Infinity],
    ["NaN", "Float64", NaN],
    ["TRUE", "Bool", 1],
    ["null", "Nullable(Nothing)", null],
    [String.raw`'it''s \'\x41\n\%'`, "String", "it's 'A\n\\%"],
    [String.raw`'é\xff'`, "String", "\xc3\xa9\xff"],
    ["x'FF0'", "String", "\x0f\xf0"],
    ["b'01000001'", "String", "A"],
    ["$tag$ $$ '\\n $tag$", "String", " $$ '\\n "],
    ["/* a /* nested */ one */ 1 -- more\n# and more", "UInt8", 1],
  ])("%s is a %s", (sql, type, value) => {
    expect(parseExpression(sql)).toMatchObject({ kind: "literal", type: { name: type }, value });
  });

  test.each([
    ["1.0", "1."],
    ["1e3", "1000."],
    ["1e21", "1e21"],
    ["1e-7", "1e-7"],
    ["-0.0", "-0."],
    ["'it''s'", "'it\\'s'"],
    ["Null", "NULL"],
    ["True", "true"],
  ])("%s is spelled %s", (sql, spelled) => {
    expect(printLiteral(parseExpression(sql))).toBe(spelled);
  });
});

test.each([
  ["1 + 2 * 3 - 4", "minus(plus(1, multiply(2, 3)), 4)"],
  ["a DIV b MOD c", "modulo(intDiv(a, b), c)"],
  ["1 - -1", "minus(1, -1)"],
  ["-(1)", "negate(1)"],
  ["-a[1]", "negate(arrayElement(a, 1))"],
  ["a OR b AND c AND d OR e", "or(a, and(b, c, d), e)"],
  ["(a AND b) AND c", "and(and(a, b), c)"],
  ["a || b + c || d", "concat(a, plus(b, c), d)"],
  ["NOT a = b IS NULL", "not(isNull(equals(a, b)))"],
  ["NOT eof", "not(eof)"],
  ["a BETWEEN 1 AND 2 AND b", "and(and(greaterOrEquals(a, 1), lessOrEquals(a, 2)), b)"],
  ["a NOT BETWEEN 1 AND 2", "or(less(a, 1), greater(a, 2))"],
  ["a OR b ? c : d", "if(or(a, b), c, d)"],
  ["a IS NOT DISTINCT FROM b", "isNotDistinctFrom(a, b)"],
  ["a IS NOT TRUE", "isDistinctFrom(a, true)"],
  ["a GLOBAL NOT IN (1, 2)", "globalNotIn(a, tuple(1, 2))"],
  ["a NOT ILIKE b", "notILike(a, b)"],
  ["a REGEXP b", "match(a, b)"],
  ["a = ANY (SELECT 1)", "in(a, (SELECT 1))"],
  ["a > ALL (SELECT 1)", "greater(a, (SELECT max(*) FROM (SELECT 1)))"],
  ["a = any(b)", "equals(a, any(b))"],
  ["EXISTS (SELECT 1)", "EXISTS((SELECT 1))"],
  ["((SELECT 1) + 2)", "plus((SELECT 1), 2)"],
  ["t.1.2", "tupleElement(tupleElement(t, 1), 2)"],
  ["f(x).name", "tupleElement(f(x), 'name')"],
  ["(1,)", "tuple(1)"],
  ["-0.10::Decimal(3,2)", "CAST('-0.10', 'Decimal(3, 2)')"],
  ["[1,  (2, 'a')]::T", "CAST('[1,  (2, \\'a\\')]', 'T')"],
  ["(1 - 2)::T", "CAST(minus(1, 2), 'T')"],
  ["cast(a AS int unsigned)", "CAST(a, 'INT UNSIGNED')"],
  ["CASE WHEN a THEN 1 END", "multiIf(a, 1, NULL)"],
  ["CASE a + 1 WHEN 1 THEN 2 ELSE 3 END", "caseWithExpression(plus(a, 1), 1, 2, 3)"],
  ["INTERVAL a + 1 HOURS", "toIntervalHour(plus(a, 1))"],
  ["INTERVAL '-1 day 2 mi'", "tuple(toIntervalDay(-1), toIntervalMinute(2))"],
  ["DATE '2020-01-01'", "toDate('2020-01-01')"],
  ["EXTRACT(DAY FROM d)", "toDayOfMonth(d)"],
  ["EXTRACT(s, 'a')", "extract(s, 'a')"],
  ["SUBSTRING(s FROM 1 FOR 2)", "substring(s, 1, 2)"],
  ["POSITION(a IN b)", "position(b, a)"],
  ["TRIM(LEADING 'x' FROM s)", "trimLeft(s, 'x')"],
  ["DATE_SUB(DAY, 1, d)", "minus(d, toIntervalDay(1))"],
  ["DATE_DIFF(yy, a, b)", "dateDiff('year', a, b)"],
  ["count(DISTINCT a) FILTER (WHERE b)", "countDistinctIf(a, b)"],
  ["count(*) FILTER (WHERE b)", "countIf(b)"],
  ["f(x, y -> x + y, a)", "f(x,y -> plus(x, y), a)"],
  ["(from - to) * interval - d", "minus(multiply(minus(`from`, to), `interval`), d)"],
  ["f(case, end, select, like)", "f(`case`, end, `select`, `like`)"],
])("%s means %s", (sql, expected) => {
  expect(calls(sql)).toBe(expected);
});

test("a long IN list keeps every value", () => {
  const values = Array.from({ length: 50_000 }, (_, i) => i);
  const list = parseExpression(`a IN (${values})`).args[1];
  expect(list.args.map((literal) => literal.value).join()).toBe(values.join());
});

test.each([
  ["(", ")"],
  ["f(", ")"],
  ["[", "]"],
  ["(SELECT ", ")"],
  ["NOT ", ""],
  ["x -> ", ""],
  ["INTERVAL (", ") DAY"],
  ["f() OVER (ORDER BY ", ")"],
])("nesting %s works 100 deep and is refused 5,000 deep", (open, close) => {
  const nested = (depth) => parseExpression(`${open.repeat(depth)}1${close.repeat(depth)}`);
  expect(() => nested(5000)).toThrow(expect.objectContaining({ kind: "TOO_DEEP_RECURSION" }));
  expect(() => nested(100)).not.toThrow();
});
