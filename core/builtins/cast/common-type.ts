/** The least type that holds every value of several others, by ClickHouse's rules. */

import { dynamic, isMixed, variant } from "../../columns/dynamic-types.ts";
import {
  array,
  baseType,
  canBeLowCardinality,
  canBeNullable,
  type DataType,
  Date32,
  dateTime64,
  decimal,
  Float32,
  Float64,
  holdsStates,
  type IntegerBits,
  type IntervalType,
  integer,
  intervalUnits,
  isDate,
  isNullable,
  isString,
  isTemporal,
  lowCardinality,
  map,
  maxDecimalPrecision,
  Nothing,
  nullable,
  Str,
  type TupleType,
  tuple,
  withoutLowCardinality,
  withoutSimpleAggregation,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import { haveSameStates } from "../../sql/state-types.ts";
import { scaleOf } from "./conversion.ts";

type Types = readonly DataType[];

export function commonType(types: Types): DataType {
  const names = (): string => types.map(({ name }) => name).join(", ");
  return (
    findCommonType(types) ?? fail("NO_COMMON_TYPE", `No one type can hold values of the types ${names()}`)
  );
}

export function findCommonType(all: Types): DataType | undefined {
  const types = all.filter(({ kind }) => kind !== "Nothing").map(withoutSimpleAggregation);
  if (types.length === 0) return Nothing;
  if (types.every((type) => isAlike(type, types[0]))) return types[0];
  if (types.some(isMixed)) return commonMixed(types);
  if (types.some(({ kind }) => kind === "LowCardinality")) return commonLowCardinality(types);
  if (types.some(isNullable)) {
    const inner = findCommonType(types.map(baseType));
    return inner && canBeNullable(inner) ? nullable(inner) : undefined;
  }
  if (types.every((type) => type.kind === "Array")) {
    const element = findCommonType(types.map((type) => type.element));
    return element && array(element);
  }
  if (types.every((type) => type.kind === "Map")) {
    const key = findCommonType(types.map((type) => type.key));
    const value = findCommonType(types.map((type) => type.value));
    return key && value && map(key, value);
  }
  if (types.every((type) => type.kind === "Tuple")) return commonTuple(types);
  if (types.every((type) => type.kind === "Interval")) return commonInterval(types);
  if (types.some(isString))
    return types.every((type) => isString(type) || type.kind === "Enum") ? Str : undefined;
  if (types.every(isTemporal)) return commonTemporal(types);
  return types.some(({ kind }) => kind === "Decimal") ? commonDecimal(types) : commonNumber(types);
}

/** What `if`, `array`, `map`, `coalesce` and UNION give where there is no common type, if the settings allow it. */
export function variantOf(types: Types, { use_variant_as_common_type }: Settings): DataType {
  if (!use_variant_as_common_type || types.some(holdsStates)) return commonType(types);
  return variant(
    types.flatMap((type) =>
      type.kind === "Variant" ? type.members : isNullable(type) ? baseType(type) : type,
    ),
  );
}

function commonMixed(types: Types): DataType | undefined {
  const limits = types.flatMap((type) => (type.kind === "Dynamic" ? type.maxTypes : []));
  if (limits.length > 0) return dynamic(greatest(limits));
  const [first, ...others] = types.filter((type) => baseType(type).kind !== "Nothing");
  return others.every(({ name }) => name === first.name) ? first : undefined;
}

/** Among types that differ only in zone or declared precision, or Bool and UInt8, the first wins. */
function isAlike(a: DataType, b: DataType): boolean {
  const essence = (type: DataType): string => {
    if (type.kind === "Decimal") return `Decimal${type.bits}(${type.scale})`;
    if (isTemporal(type)) return `${type.kind}(${scaleOf(type)})`;
    return type.kind === "Bool" ? "UInt8" : type.name;
  };
  if (a.kind === "AggregateFunction" && b.kind === a.kind) return haveSameStates(a, b);
  return essence(a) === essence(b);
}

function commonLowCardinality(types: Types): DataType | undefined {
  const inner = findCommonType(types.map(withoutLowCardinality));
  return inner && types.every((type) => type.kind === "LowCardinality") && canBeLowCardinality(inner)
    ? lowCardinality(inner)
    : inner;
}

function commonTuple(types: readonly TupleType[]): DataType | undefined {
  const [{ elements, names }] = types;
  if (types.some((type) => type.elements.length !== elements.length)) return undefined;
  const common = elements.map((_, i) => findCommonType(types.map((type) => type.elements[i])));
  if (!common.every((type) => type !== undefined)) return undefined;
  const sharesNames = types.every((type) => names?.every((name, i) => type.names?.[i] === name));
  return tuple(common, sharesNames ? names : undefined);
}

/** Months have no fixed length, so they do not mix with weeks or less. */
function commonInterval(types: readonly IntervalType[]): DataType | undefined {
  const ranks = types.map(({ unit }) => intervalUnits.indexOf(unit));
  const [finest, coarsest, month] = [Math.min(...ranks), Math.max(...ranks), intervalUnits.indexOf("Month")];
  return finest < month && coarsest >= month ? undefined : types[ranks.indexOf(finest)];
}

function commonTemporal(types: Types): DataType | undefined {
  if (types.every(isDate)) return Date32;
  const precise = types.filter(({ kind }) => kind === "DateTime64");
  if (precise.length > 0)
    return precise.reduce((best, type) => (scaleOf(type) >= scaleOf(best) ? type : best));
  return types.some(({ kind }) => kind === "Date32")
    ? dateTime64(0)
    : types.find(({ kind }) => kind === "DateTime");
}

const INTEGER_DIGITS: Readonly<Record<string, number>> = {
  Bool: 3,
  Int8: 3,
  UInt8: 3,
  Int16: 5,
  UInt16: 5,
  Int32: 10,
  UInt32: 10,
  Int64: 19,
  UInt64: 20,
};

/** As in ClickHouse, the digits that a Decimal has before its point are not taken into account. */
function commonDecimal(types: Types): DataType | undefined {
  const decimals = types.filter((type) => type.kind === "Decimal");
  const digits = types.map((type) => (type.kind === "Decimal" ? 0 : (INTEGER_DIGITS[type.name] ?? Infinity)));
  const scale = greatest(decimals.map(scaleOf));
  const needed = Math.max(scale + greatest(digits), greatest(decimals.map(({ precision }) => precision)));
  const precision = Object.values(maxDecimalPrecision).find((most) => most >= needed);
  return precision === undefined ? undefined : decimal(precision, scale);
}

/** Enums and IPv4 count as the integers that store them. */
function commonNumber(types: Types): DataType | undefined {
  const bits = { signed: 0, unsigned: 0, float: 0 };
  const note = (family: keyof typeof bits, width: number): void => {
    bits[family] = Math.max(bits[family], width);
  };
  for (const type of types) {
    if (type.kind === "Integer") note(type.signed ? "signed" : "unsigned", type.bits);
    else if (type.kind === "Float") note("float", type.bits);
    else if (type.kind === "Enum") note("signed", type.bits);
    else if (type.kind === "Bool") note("unsigned", 8);
    else if (type.kind === "IPv4") note("unsigned", 32);
    else return undefined;
  }
  const { signed, unsigned, float } = bits;
  if (float) {
    const widest = Math.max(signed, unsigned);
    return widest > 32 ? undefined : widest === 32 || float === 64 ? Float64 : Float32;
  }
  if (!signed || signed > unsigned) return integer((signed || unsigned) as IntegerBits, signed > 0);
  // ClickHouse does not reach for Int128 by itself.
  return unsigned === 64 || unsigned === 256 ? undefined : integer((2 * unsigned) as IntegerBits, true);
}

function greatest(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => Math.max(a, b), 0);
}
