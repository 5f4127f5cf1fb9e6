/**
 * Converts columns from one type to another, as CAST and INSERT do.
 *
 * A pair of types that cannot be converted fails when the caster is made, and a bad value when it runs.
 * What no row shows (the filler under a NULL, an unused dictionary entry) never causes a failure.
 */
import {
  type Column,
  ConstColumn,
  DictionaryColumn,
  NullableColumn,
  type PlainColumn,
  plain,
} from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { columnOf, defaultColumn } from "../../columns/convert.ts";
import { isMixed } from "../../columns/dynamic-types.ts";
import { defaultValue } from "../../columns/layout.ts";
import { MIN_DATE32 } from "../../columns/time/calendar.ts";
import {
  baseType,
  type DataType,
  isComposite,
  isNullable,
  isString,
  isTemporal,
  sameType,
  withoutAnyLowCardinality,
} from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import { rowRange } from "../../kernels/select.ts";
import { haveSameStates } from "../../sql/state-types.ts";
import { containerConversion } from "./containers.ts";
import { type CastOptions, type Conversion, impossible, type Reject, unchanged } from "./conversion.ts";
import { decimalConversion } from "./decimals.ts";
import { jsonConversion, mixedConversion } from "./dynamic.ts";
import { numberToEnum } from "./enums.ts";
import { identifierConversion, isIdentifier, isRawIdentifier } from "./identifiers.ts";
import { boolConversion, numberConversion } from "./numbers.ts";
import { intervalConversion, temporalConversion } from "./temporal.ts";
import { fromText, toText } from "./text.ts";

export { exactValue } from "./exact-value.ts";

export type Caster = (column: Column) => Column;

const raiseAtOnce: Reject = (_row, raise) => raise();

export function caster(from: DataType, to: DataType, options: CastOptions = {}): Caster {
  const direct = conversion(withoutAnyLowCardinality(from), withoutAnyLowCardinality(to), options);
  if (direct === unchanged) return (column) => column;
  const convert = options.orNull && !isNullable(to) ? orDefault(direct, to) : direct;
  return (column) => {
    if (column.length === 0) return defaultColumn(to, 0);
    if (column.kind === "const") return new ConstColumn(convert(column.single, raiseAtOnce), column.length);
    if (column.kind === "dictionary" && column.dictionary.length <= column.length) {
      let isClean = true;
      const dictionary = convert(column.dictionary, () => {
        isClean = false;
      });
      if (isClean) return new DictionaryColumn(dictionary, column.codes);
    }
    return convert(plain(column), raiseAtOnce);
  };
}

export function castValue(value: Value, from: DataType, to: DataType, options?: CastOptions): Value {
  return caster(from, to, options)(columnOf(from, [value])).get(0);
}

function conversion(from: DataType, to: DataType, options: CastOptions): Conversion {
  if (sameType(from, to)) return unchanged;
  if (isMixed(from) || isMixed(to))
    return mixedConversion(from, to, options, (a, b) => conversion(a, b, options));
  if (to.kind === "Nullable") return toNullable(baseType(from), to.inner, options);
  if (from.kind === "Nullable") return fromNullable(from.inner, to, options);
  if (from.kind === "Nothing") return (column) => plain(defaultColumn(to, column.length));
  if (to.kind === "Nothing") impossible(from, to, "CANNOT_CONVERT_TYPE");
  if (to.kind === "JSON") return jsonConversion(from, to, options);
  if (isRawIdentifier(from, to)) return identifierConversion(from, to);
  if (isString(to)) return toText(from, to, options);
  if (isString(from)) return fromText(from, to, options);
  if (to.kind === "AggregateFunction")
    return from.kind === to.kind && haveSameStates(from, to)
      ? unchanged
      : impossible(from, to, "CANNOT_CONVERT_TYPE");
  if (isComposite(to)) return containerConversion(from, to, (a, b) => conversion(a, b, options));
  if (isComposite(from) || from.kind === "AggregateFunction" || from.kind === "JSON")
    impossible(from, to, to.kind === "Enum" ? "CANNOT_CONVERT_TYPE" : "ILLEGAL_TYPE_OF_ARGUMENT");
  if (to.kind === "Bool" && from.kind !== "IPv6") return boolConversion;
  if (isIdentifier(from) || isIdentifier(to)) return identifierConversion(from, to, options.accurate);
  return numericConversion(from, to, options);
}

/** Between types that are stored as numbers. */
function numericConversion(from: DataType, to: DataType, { accurate, zone }: CastOptions): Conversion {
  const isPlainNumber = from.kind === "Integer" || from.kind === "Float" || from.kind === "Bool";
  const isScaled = from.kind === "Decimal" || from.kind === "DateTime64";
  if (to.kind === "Enum") {
    return isPlainNumber || from.kind === "Enum"
      ? numberToEnum(from, to)
      : impossible(from, to, "CANNOT_CONVERT_TYPE");
  }
  if (isTemporal(to)) return temporalConversion(from, to, accurate, zone);
  if (from.kind === "Interval" && to.kind === "Interval") return intervalConversion(from, to);
  if (to.kind === "Decimal" && !isPlainNumber && !isScaled) impossible(from, to, "ILLEGAL_COLUMN");
  return isScaled || to.kind === "Decimal"
    ? decimalConversion(from, to)
    : numberConversion(from, to, accurate);
}

/** Text that cannot be read becomes NULL for most targets, even when that was not asked for. */
function toNullable(from: DataType, to: DataType, options: CastOptions): Conversion {
  const isForgiving = isString(from) && !isComposite(to) && !["Enum", "Bool", "JSON"].includes(to.kind);
  const orNull = options.orNull || isForgiving;
  const convert = conversion(from, to, { ...options, orNull });
  return (column, reject) => {
    if (column.kind === "nullable" && convert === unchanged) return column;
    const nulls = column.kind === "nullable" ? column.nulls.slice() : new Uint8Array(column.length);
    const inner = convert(column.kind === "nullable" ? column.inner : column, (row, raise) => {
      if (orNull) nulls[row] = 1;
      else if (!nulls[row]) reject(row, raise);
    });
    return new NullableColumn(inner, nulls);
  };
}

function fromNullable(from: DataType, to: DataType, options: CastOptions): Conversion {
  const problem = `NULL cannot be converted to type ${to.name}, which is not Nullable`;
  if (from.kind === "Nothing" && !options.orNull) fail("CANNOT_CONVERT_TYPE", problem);
  const raise = (): never => fail("CANNOT_INSERT_NULL_IN_ORDINARY_COLUMN", problem);
  const convert = conversion(from, to, options);
  return (column, reject) => {
    const { inner, nulls } = column as NullableColumn;
    for (let row = nulls.indexOf(1); row >= 0; row = nulls.indexOf(1, row + 1)) reject(row, raise);
    return convert(inner, reject);
  };
}

/** Unlike a table's default for a Date32, which is 1970-01-01, a conversion's is the type's first day. */
function orDefault(convert: Conversion, to: DataType): Conversion {
  const fallback = columnOf(to, [to.kind === "Date32" ? MIN_DATE32 : defaultValue(to)]);
  return (column): PlainColumn => {
    let rows: Uint32Array | undefined;
    const converted = convert(column, (row) => {
      rows ??= rowRange(0, column.length);
      rows[row] = column.length;
    });
    return rows ? concatPlain([converted, fallback]).take(rows) : converted;
  };
}
