/** The functions that take many types, on every one of them and in every encoding. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { aggregateFunctions } from "../../../../core/builtins/aggregate/registry.ts";
import { columnOf, valuesOf } from "../../../../core/columns/convert.ts";
import * as t from "../../../../core/columns/types.ts";
import { Machine } from "../../../../core/kernels/machine.ts";
import { columnOfType, scalarTypes } from "../../../support/arbitraries.ts";
import { bind, inOnePass, inParts } from "./support.ts";

const NAMES = [
  ...["count", "sum", "avg", "min", "max", "argMin", "argMax", "any", "anyLast", "uniq", "uniqExact"],
  ...["groupArray", "groupUniqArray", "groupBitAnd", "groupBitOr", "groupBitXor"],
  ...["quantile", "quantiles", "quantileExact", "quantilesExact", "varPop", "stddevSamp"],
];

const ROWS = 40;
const GROUPS = 5;

/** Sums of floats depend on their order, so these functions get numbers that add up exactly. */
const ROUNDING = /^(sum|avg|var|stddev)/;

const TYPES = [
  ...scalarTypes,
  ...[t.Int16, t.Float64, t.Str, t.decimal(18, 4)].map(t.nullable),
  t.lowCardinality(t.nullable(t.Str)),
  t.array(t.nullable(t.Float32)),
  t.tuple([t.nullable(t.Int8), t.Str]),
  t.map(t.Str, t.UInt8),
];

const listOf = (arbitrary) => fc.array(arbitrary, { minLength: ROWS, maxLength: ROWS });

function columnFor(name, type) {
  if (!ROUNDING.test(name) || (/^(sum|avg)/.test(name) && t.baseType(type).kind !== "Float")) {
    return columnOfType(type, ROWS).map(({ column }) => column);
  }
  const value = fc.nat(1).map((bit) => BigInt(bit) * 10n ** BigInt(t.baseType(type).scale ?? 0));
  return listOf(t.isNullable(type) ? fc.option(value) : value).map((values) => columnOf(type, values));
}

function accepts(name, args, parameters) {
  try {
    return Boolean(bind(name, args, parameters));
  } catch (error) {
    if (error.kind === "ILLEGAL_TYPE_OF_ARGUMENT") return false;
    throw error;
  }
}

function scenarios({ name, arity: [least, most], parameters: [leastParameters, mostParameters] = [0, 0] }) {
  const parameter = name.startsWith("quantile") ? fc.constantFrom(0, 0.3, 0.5, 1) : fc.constantFrom(1, 3);
  const usable = TYPES.filter((type) =>
    accepts(name, Array(least || 1).fill(type), Array(leastParameters).fill(1)),
  );
  const call = fc.record({
    suffix: fc.constantFrom("", "", "If", "Distinct", "DistinctIf"),
    types: fc.array(fc.constantFrom(...usable), {
      minLength: Math.max(1, least),
      maxLength: Math.min(2, most),
    }),
    parameters: fc.array(parameter, { minLength: leastParameters, maxLength: Math.min(2, mostParameters) }),
  });
  return call.chain(({ suffix, types, parameters }) => {
    const conditions = suffix.endsWith("If") ? [t.Bool] : [];
    return fc.record({
      bound: fc.constant(bind(name + suffix, [...types, ...conditions], parameters)),
      columns: fc.tuple(...[...types, ...conditions].map((type) => columnFor(name, type))),
      ids: fc.option(
        listOf(fc.nat(GROUPS - 2)).map((ids) => new Uint32Array(ids)),
        { nil: undefined, freq: 3 },
      ),
      cuts: fc.array(fc.nat(ROWS), { maxLength: 3 }).map((cuts) => cuts.sort((a, b) => a - b)),
    });
  });
}

test.each(NAMES.map((name) => aggregateFunctions.find(name)))(
  "$name gives one answer however the rows are split",
  async (declaration) => {
    await fc.assert(
      fc.property(scenarios(declaration), ({ bound, columns, ids, cuts }) => {
        const input = { columns, ids, count: ids ? GROUPS : 1 };
        const expected = inOnePass(bound, input);
        expect(inOnePass(bound, input, cuts)).toEqual(expected);
        expect(inParts(bound, input, cuts)).toEqual(expected);
        expect(valuesOf(columnOf(bound.type, expected))).toEqual(expected);
        if (!ids) expect(inOnePass(bound, { columns, ids: new Uint32Array(ROWS) })).toEqual(expected);

        const unused = bound.create(new Machine());
        expect([unused.states(0).length, unused.results(0).length]).toEqual([0, 0]);
        const empty = valuesOf(unused.states(2));
        expect(valuesOf(columnOf(bound.stateType, empty))).toEqual(empty);
      }),
      { numRuns: 30 },
    );
  },
);
