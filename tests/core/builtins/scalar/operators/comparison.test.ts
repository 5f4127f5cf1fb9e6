import * as fc from "fast-check";
import { expect, test } from "vitest";
import { castValue } from "../../../../../core/builtins/cast/cast.ts";
import * as t from "../../../../../core/columns/types.ts";
import { scalarTypes, valueOfType } from "../../../../support/arbitraries.ts";
import { apply, testExpressions } from "../../../../support/functions.ts";

const RELATIONS = {
  equals: (a, b) => a <= b && a >= b,
  notEquals: (a, b) => !(a <= b && a >= b),
  less: (a, b) => a < b,
  greater: (a, b) => a > b,
  lessOrEquals: (a, b) => a <= b,
  greaterOrEquals: (a, b) => a >= b,
};

/** Checks every relation with both sides as columns, and with each as a constant. */
function expectRelations(a, b, pairs, exact = (x, y) => [x, y]) {
  const [xs, ys] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  for (const [name, holds] of Object.entries(RELATIONS)) {
    const model = (x, y) => Number(holds(...exact(x, y)));
    expect(apply(name, { type: a, values: xs }, { type: b, values: ys }).values).toEqual(
      pairs.map(([x, y]) => model(x, y)),
    );
    expect(apply(name, { type: a, values: xs }, { type: b, constant: ys[0] }).values).toEqual(
      xs.map((x) => model(x, ys[0])),
    );
    expect(apply(name, { type: a, constant: xs[0] }, { type: b, values: ys }).values).toEqual(
      ys.map((y) => model(xs[0], y)),
    );
  }
}

/** Half of the pairs are a value and its cast, since those are the hardest to tell apart. */
function closePairs(a, b) {
  const withCast = (x) => {
    try {
      return [x, castValue(x, a, b)];
    } catch {
      return undefined;
    }
  };
  const pair = fc.oneof(
    fc.tuple(valueOfType(a), valueOfType(b)),
    valueOfType(a).map(withCast).filter(Boolean),
  );
  return fc.tuple(
    fc.constant(a),
    fc.constant(b),
    fc.array(pair, { minLength: 1, maxLength: 40, size: "max" }),
  );
}

function pairsAmong(...kinds) {
  const type = fc.constantFrom(...scalarTypes.filter(({ kind }) => kinds.includes(kind)));
  return fc.tuple(type, type).chain(([a, b]) => closePairs(a, b));
}

test("integers and floats compare by their exact values", async () => {
  await fc.assert(
    fc.property(pairsAmong("Integer", "Float"), ([a, b, pairs]) => expectRelations(a, b, pairs)),
    { numRuns: 400 },
  );
});

test("integers and Decimals of any scale compare by their exact values", async () => {
  const scaled = (value, by) => BigInt(value) * 10n ** BigInt(by.scale ?? 0);
  const type = fc.constantFrom(
    t.Int8,
    t.UInt64,
    t.decimal(9, 2),
    t.decimal(18, 4),
    t.decimal(18, 17),
    t.decimal(38, 10),
  );
  const small = fc.integer({ min: 0, max: 3 }).chain((n) => fc.constantFrom(n, n * 100));
  const pairs = (a, b) =>
    fc.array(
      fc.tuple(
        ...[a, b].map((each) =>
          each.kind === "Decimal" ? fc.oneof(small, valueOfType(each)) : valueOfType(each),
        ),
      ),
      { minLength: 1 },
    );
  const cases = fc.tuple(type, type).chain(([a, b]) => fc.tuple(fc.constant(a), fc.constant(b), pairs(a, b)));
  await fc.assert(
    fc.property(cases, ([a, b, values]) =>
      expectRelations(a, b, values, (x, y) => [scaled(x, b), scaled(y, a)]),
    ),
  );
});

test("strings compare as bytes", async () => {
  const ending = fc.string({ unit: fc.constantFrom("\0", "a", "\xff"), maxLength: 2 });
  const pair = fc.tuple(valueOfType(t.Str), ending, ending).map(([shared, x, y]) => [shared + x, shared + y]);
  await fc.assert(
    fc.property(fc.array(pair, { minLength: 1 }), (pairs) => expectRelations(t.Str, t.Str, pairs)),
  );
});

testExpressions([
  ["toUInt8(number) < 1.5", "1 1 0"],
  ["toUInt8(number) != 256", "1"],
  ["number = '1'", "0 1 0"],
  ["number = 'one'", "TYPE_MISMATCH"],
  ["number > '-1'", "TYPE_MISMATCH"],
  ["number = toString(number)", "NO_COMMON_TYPE"],
  ["toDecimal32(number, 1) / 10 = 0.1", "0 1 0"],
  ["toDate(number) >= '1970-01-02'", "0 1 1"],
  ["toDate(number) < '1970-01-02 00:00:01'", "TYPE_MISMATCH"],
  ["toDate(number) = 1", "ILLEGAL_TYPE_OF_ARGUMENT"],
  ["toDate(number) = toDateTime('1970-01-02 00:00:00', 'Asia/Tokyo')", "0 1 0"],
  ["toDateTime(number) < toDateTime64('1970-01-01 00:00:01.5', 3)", "1 1 0"],
  ["CAST(number, 'Enum8(\\'z\\' = 0, \\'y\\' = 1, \\'x\\' = 2)') < 'y'", "1 0 0"],
  ["toFixedString(toString(number), 4) = '1'", "0 1 0"],
  ["toIPv4(number) = toIPv6('::ffff:0.0.0.1')", "0 1 0"],
  ["toUUID('00000000-0000-0001-0000-000000000000') < toUUID('00000000-0000-0000-0000-000000000001')", "1"],
  ["(number, 'b') > (1, 'a')", "0 1 1"],
  ["(number, nullIf(number, 0)) >= (0, 3)", "\\N 1 1"],
  ["(1, nullIf(number, 0)) = (2, 1)", "0"],
  ["(1, 2) = (1, 2, 3)", "ILLEGAL_TYPE_OF_ARGUMENT"],
  ["[nullIf(number, 0)] > [1]", "1 0 1"],
  ["map(1, number) = map(1, 2)", "0 0 1"],
  ["isNotDistinctFrom(nullIf(number, 0), nullIf(number % 2, 0))", "1 1 0"],
]);
