/** The functions that take their target type as a string. */
import { byteStringToText } from "../../../columns/bytes.ts";
import { type Column, type NullableColumn, plain } from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { holdsSelfDescribing, isMixed } from "../../../columns/dynamic-types.ts";
import {
  baseType,
  canBeNullable,
  type DataType,
  isDateTime,
  isNullable,
  lowCardinality,
  nullable,
  sameType,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { rowRange } from "../../../kernels/select.ts";
import { parseType } from "../../../sql/data-type.ts";
import { checkedType } from "../../aggregate/checked-type.ts";
import { caster } from "../../cast/cast.ts";
import type { CastOptions } from "../../cast/conversion.ts";
import { checkVariants } from "../../cast/dynamic.ts";
import { castMonotonicity } from "../../cast/monotonicity.ts";
import { inZone, zoneNameOf } from "../../cast/timeline.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";

/** Converts the call's first argument. */
export function bindCast(call: Call, to: DataType, options: CastOptions = {}): Binding {
  const from = call.args[0].type;
  const { settings, memoryBytes } = call.context;
  const convert = caster(from, to, { ...options, memoryBytes, ...(call.name !== "_CAST" && { settings }) });
  const monotonic =
    options.accurate || options.orNull || [from, to].some(holdsSelfDescribing)
      ? undefined
      : castMonotonicity(from, to, options.zone);
  return { type: to, run: ([column]) => convert(column), monotonic };
}

/** Converts the first argument, and gives the argument at `index`, if there is one, for NULL and bad values. */
export function bindCastOrDefault(call: Call, to: DataType, index: number, zone?: string): Binding {
  const options = { accurate: true, orNull: true, zone };
  const fallback = call.args[index]?.type;
  if (!fallback) return bindCast(call, to, options);
  if (!sameType(fallback, to)) {
    fail(
      "BAD_ARGUMENTS",
      `The default given to ${call.name} must be of type ${to.name}, not ${fallback.name}`,
    );
  }
  const attempt = caster(call.args[0].type, nullable(to), options);
  const run = (args: readonly Column[], rows: number): Column => {
    const attempted = plain(attempt(args[0])) as NullableColumn;
    const chosen = rowRange(0, rows).map((row) => (attempted.nulls[row] ? rows + row : row));
    return concatPlain([isNullable(to) ? attempted : attempted.inner, plain(args[index])]).take(chosen);
  };
  return { type: to, run };
}

export function typeArgument(call: Call, index: number): DataType {
  const { type, constant } = call.args[index];
  if (baseType(type).kind !== "String" || typeof constant !== "string") {
    badArgument(call, index, "a constant string that names a type");
  }
  return checkedType(parseType(byteStringToText(constant)), call.context);
}

/** A time keeps its zone unless the target names another. */
function withSourceZone(from: DataType, to: DataType): DataType {
  const [zone, base] = [zoneNameOf(baseType(from)), baseType(to)];
  if (!zone || !isDateTime(base) || base.zone) return to;
  if (to.kind === "Nullable") return nullable(withSourceZone(from, to.inner));
  return to.kind === "LowCardinality" ? lowCardinality(withSourceZone(from, to.inner)) : inZone(to, zone);
}

function targetOf(call: Call): DataType {
  const from = call.args[0].type;
  const to = withSourceZone(from, typeArgument(call, 1));
  const keepsNull = call.context.settings.cast_keep_nullable && (isNullable(from) || isMixed(from));
  checkVariants(to, call.context.settings);
  return keepsNull && canBeNullable(to) && to.kind !== "LowCardinality" ? nullable(to) : to;
}

const traits = { arity: [2, 2], seesNulls: true, seesLowCardinality: true } as const;

export const casts: ScalarFunction[] = [
  {
    ...traits,
    name: "CAST",
    anyCase: true,
    summary: "Converts a value to the named type. Integers that do not fit wrap around.",
    examples: [
      ["CAST(300, 'UInt8')", "44"],
      ["CAST('x', 'Nullable(Int8)')", "\\N"],
    ],
    bind: (call) => bindCast(call, targetOf(call)),
  },
  {
    ...traits,
    name: "_CAST",
    anyCase: true,
    summary: "Converts a value to exactly the named type, whatever the settings say.",
    examples: [["_CAST('12', 'Int8')", "12"]],
    bind: (call) => bindCast(call, typeArgument(call, 1)),
  },
  {
    ...traits,
    name: "accurateCast",
    summary: "Converts a value to the named type, and fails if a number would change.",
    examples: [["accurateCast(4.0, 'UInt8')", "4"]],
    bind: (call) => bindCast(call, targetOf(call), { accurate: true }),
  },
  {
    ...traits,
    name: "accurateCastOrNull",
    summary: "Converts a value to the named type, or gives NULL if that type cannot hold it.",
    examples: [["accurateCastOrNull(300, 'UInt8')", "\\N"]],
    bind: (call) => bindCast(call, nullable(targetOf(call)), { accurate: true, orNull: true }),
  },
  {
    ...traits,
    name: "accurateCastOrDefault",
    arity: [2, 3],
    summary: "Converts a value to the named type, or gives a default if that type cannot hold it.",
    examples: [["accurateCastOrDefault(300, 'UInt8', 7)", "7"]],
    bind: (call) => bindCastOrDefault(call, targetOf(call), 2),
  },
];
