import { type Column, NumberColumn, plain } from "../../../columns/column.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { isMixed } from "../../../columns/dynamic-types.ts";
import { KeyTable } from "../../../columns/key-table.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { truthMask } from "../../../columns/truth.ts";
import {
  baseType,
  type DataType,
  isInteger,
  isNullable,
  Null,
  nullable,
  sameType,
  UInt8,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { hasTag, NULL_TAG } from "../../../formats/dynamic/mixed.ts";
import { combineMasks, notMask } from "../../../kernels/logic.ts";
import { bindFunction } from "../bind.ts";
import { type Binding, badArgument, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { nonZeroMask, nullMaskOf, withNulls } from "../operands.ts";
import { commonTypeOf, unify } from "../unify.ts";
import { firstWhere } from "./conditionals.ts";

const mayBeNull = (type: DataType): boolean => isNullable(type) || isMixed(type);

function nullsOf(type: DataType, column: Column): Uint8Array {
  return isMixed(type) ? hasTag(plain(column), NULL_TAG) : nullMaskOf(column);
}

export const nullTests = [true, false].map(
  (wanted): ScalarFunction => ({
    name: wanted ? "isNull" : "isNotNull",
    anyCase: wanted,
    summary: `Tells whether a value is ${wanted ? "NULL" : "anything but NULL"}.`,
    examples: [[wanted ? "NULL IS NULL" : "0 IS NOT NULL", "1"]],
    arity: [1, 1],
    seesNulls: true,
    seesLowCardinality: true,
    cheap: true,
    bind: ({ args: [{ type }] }) => {
      if (!mayBeNull(type)) return constantResult(UInt8, wanted ? 0 : 1);
      return {
        type: UInt8,
        run: ([column]) => new NumberColumn(wanted ? nullsOf(type, column) : notMask(nullsOf(type, column))),
      };
    },
  }),
);

export const isNullableType: ScalarFunction = {
  name: "isNullable",
  summary: "Tells whether a value's type allows NULL.",
  examples: [["isNullable(toNullable(1))", "1"]],
  arity: [1, 1],
  seesNulls: true,
  seesLowCardinality: true,
  cheap: true,
  bind: ({ args: [{ type }] }) => constantResult(UInt8, Number(mayBeNull(type))),
};

export const isZeroOrNull: ScalarFunction = {
  name: "isZeroOrNull",
  summary: "Tells whether a number is zero or NULL.",
  examples: [["isZeroOrNull(0.)", "1"]],
  arity: [1, 1],
  seesNulls: true,
  cheap: true,
  bind: (call) => {
    const type = baseType(call.args[0].type);
    if (!isInteger(type) && type.kind !== "Float" && type.kind !== "Nothing")
      badArgument(call, 0, "an integer or a float");
    return { type: UInt8, run: ([column]) => new NumberColumn(notMask(truthMask(column))) };
  },
};

export const assumeNotNull: ScalarFunction = {
  name: "assumeNotNull",
  summary: "Takes Nullable off a value's type. What a NULL becomes is not defined.",
  examples: [["toTypeName(assumeNotNull(nullIf(1, 2)))", "UInt8"]],
  arity: [1, 1],
  seesNulls: true,
  cheap: true,
  bind: ({ args: [{ type }] }) => {
    if (sameType(type, Null)) fail("ILLEGAL_COLUMN", "Function assumeNotNull cannot take a bare NULL");
    return { type: baseType(type), run: ([column]) => withoutNullMask(column) };
  },
};

export const nullIf: ScalarFunction = {
  name: "nullIf",
  anyCase: true,
  summary: "Gives NULL where the two arguments are equal, and otherwise the first.",
  examples: [
    ["nullIf(3, 3)", "\\N"],
    ["nullIf(3, 4)", "3"],
  ],
  arity: [2, 2],
  seesNulls: true,
  cheap: true,
  bind: ({ args, context }) => {
    const equals = bindFunction("equals", args, context);
    return {
      type: nullable(args[0].type),
      run: (columns, rows) => withNulls(plain(columns[0]), truthMask(equals.run(columns, rows))),
    };
  },
};

function bindFirstPresent({ args, context }: Call): Binding {
  const certain = args.findIndex(({ type }) => !mayBeNull(type));
  const considered = certain < 0 ? args : args.slice(0, certain + 1);
  if (considered.length === 0) return constantResult(Null, null);
  // The last candidate is taken as it is. The others are taken only where they are not NULL.
  const last = considered.length - 1;
  const candidates = [...considered.keys()].filter((i) => i === last || !sameType(args[i].type, Null));
  const results = candidates.map((i) => (i === last ? args[i] : { type: baseType(args[i].type) }));
  const { type, convert } = unify(results, commonTypeOf(results, context.settings));
  const run: Binding["run"] = (columns) => {
    const earlier = candidates.slice(0, -1).map((i) => columns[i]);
    const masks = earlier.map((column, i) => notMask(nullsOf(args[candidates[i]].type, column)));
    return firstWhere(masks, convert([...earlier.map(withoutNullMask), columns[last]]));
  };
  return { type, run };
}

const firstPresent = {
  seesNulls: true,
  cheap: true,
  needs: (earlier: readonly Column[]) =>
    // A tuple may be a Dynamic, whose NULLs are in no mask.
    earlier.length && earlier.every((column) => plain(column.slice(0, 0)).kind !== "tuple")
      ? combineMasks("and", earlier.map(nullMaskOf))
      : undefined,
  bind: bindFirstPresent,
};

export const coalesce: ScalarFunction = {
  name: "coalesce",
  anyCase: true,
  summary: "Gives the first argument that is not NULL.",
  examples: [["coalesce(NULL, nullIf(1, 1), 7)", "7"]],
  arity: [0, Infinity],
  ...firstPresent,
};

export const ifNull: ScalarFunction = {
  name: "ifNull",
  anyCase: true,
  summary: "Gives the first argument, or the second where the first is NULL.",
  examples: [["ifNull(NULL, 'none')", "none"]],
  arity: [2, 2],
  ...firstPresent,
};

export const ifNotFinite: ScalarFunction = {
  name: "ifNotFinite",
  summary: "Gives the first argument, or the second where the first is infinite or NaN.",
  examples: [["ifNotFinite(1 / 0, -1)", "-1"]],
  arity: [2, 2],
  seesNulls: true,
  bind: ({ args, context }) => {
    const test = bindFunction("isFinite", [args[0]], context);
    const { type, convert } = unify(args);
    return {
      type,
      run: (columns, rows) => firstWhere([truthMask(test.run([columns[0]], rows))], convert(columns)),
    };
  },
};

/** 1 where a value is neither NULL nor, bit for bit, its type's default. A Nullable's default is only NULL. */
function differsFromDefault(type: DataType, column: Column): Uint8Array {
  const table = new KeyTable([type]);
  table.insert([defaultColumn(type, 1)]);
  return nonZeroMask(table.find([column]));
}

export const firstNonDefault: ScalarFunction = {
  name: "firstNonDefault",
  anyCase: true,
  summary:
    "Gives the first argument that is not the default of its type: NULL if it allows that, or else zero or empty.",
  examples: [["firstNonDefault(0, NULL, 8)", "8"]],
  arity: [1, Infinity],
  seesNulls: true,
  bind: ({ args }) => {
    const { type, convert } = unify(args);
    const run: Binding["run"] = (columns, rows) => {
      const masks = columns.map((column, i) => differsFromDefault(args[i].type, column));
      return firstWhere(masks, [...convert(columns), defaultColumn(type, rows)]);
    };
    return { type, run };
  },
};
