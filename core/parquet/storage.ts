/** Which Parquet type holds each scalar type in the files that we write. The choices are ClickHouse's. */
import type { ConvertedType, LogicalType, ParquetType } from "hyparquet/src/types.js";
import type { DataType, DateTime64Type, DecimalType } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { type Conversion, storedFiner, storedReversed, storedWider } from "../kernels/parquet-convert.ts";

export interface Storage {
  /** The type of the values in memory. */
  readonly type: DataType;
  readonly physical: ParquetType;
  /** The bytes of a decoded physical value: one for a boolean, and zero for a byte array. */
  readonly size: number;
  /** Absent when the bytes in memory are the physical ones. */
  readonly conversion?: Conversion;
  readonly annotation?: Annotation;
}

/** Old readers know only the converted type. */
export interface Annotation {
  readonly logical: LogicalType & {
    type: "STRING" | "INTEGER" | "DECIMAL" | "DATE" | "TIMESTAMP" | "UUID" | "LIST" | "MAP";
  };
  readonly converted?: ConvertedType;
}

type Form = Omit<Storage, "type">;

const INT32: Form = { physical: "INT32", size: 4 };
const INT64: Form = { physical: "INT64", size: 8 };
const DATE: Annotation = { logical: { type: "DATE" }, converted: "DATE" };
const fixed = (size: number): Form => ({ physical: "FIXED_LEN_BYTE_ARRAY", size });

export function storageOf(type: DataType): Storage {
  return { type, ...formOf(type) };
}

function formOf(type: DataType): Form {
  switch (type.kind) {
    case "Bool":
      return { physical: "BOOLEAN", size: 1 };
    case "Integer":
      return integerForm(type.bits, type.signed);
    case "IPv4":
      return integerForm(32, false);
    case "Float":
      return { physical: type.bits === 32 ? "FLOAT" : "DOUBLE", size: type.bits / 8 };
    case "Decimal":
      return decimalForm(type);
    case "Date":
      return { ...INT32, conversion: storedWider(2, false), annotation: DATE };
    case "Date32":
      return { ...INT32, annotation: DATE };
    case "DateTime":
      return { ...INT64, conversion: storedFiner(4, 1000), annotation: timestamp(3) };
    case "DateTime64": {
      const factor = tickFactor(type);
      return {
        ...INT64,
        conversion: factor > 1 ? storedFiner(8, factor) : undefined,
        annotation: timestamp(type.scale),
      };
    }
    case "String":
    case "Enum":
      return {
        physical: "BYTE_ARRAY",
        size: 0,
        annotation: { logical: { type: "STRING" }, converted: "UTF8" },
      };
    case "AggregateFunction":
      return { physical: "BYTE_ARRAY", size: 0 };
    case "FixedString":
      return fixed(type.length);
    case "IPv6":
      return fixed(16);
    case "UUID":
      return { ...fixed(16), conversion: storedReversed(8, 2), annotation: { logical: { type: "UUID" } } };
    default:
      return fail("DATA_TYPE_CANNOT_BE_USED_IN_TABLES", `Values of type ${type.name} cannot be stored`);
  }
}

function integerForm(bitWidth: number, isSigned: boolean): Form {
  if (bitWidth > 64) return fixed(bitWidth / 8);
  const converted = `${isSigned ? "" : "U"}INT_${bitWidth}` as ConvertedType;
  return {
    ...(bitWidth === 64 ? INT64 : INT32),
    conversion: bitWidth < 32 ? storedWider(bitWidth / 8, isSigned) : undefined,
    annotation: { logical: { type: "INTEGER", bitWidth, isSigned }, converted },
  };
}

function decimalForm({ bits, precision, scale }: DecimalType): Form {
  const annotation: Annotation = { logical: { type: "DECIMAL", precision, scale }, converted: "DECIMAL" };
  if (bits <= 64) return { ...(bits === 32 ? INT32 : INT64), annotation };
  return { ...fixed(bits / 8), conversion: storedReversed(bits / 8), annotation };
}

function timestamp(scale: number): Annotation {
  if (scale > 6) return { logical: { type: "TIMESTAMP", isAdjustedToUTC: true, unit: "NANOS" } };
  const unit = scale > 3 ? "MICROS" : "MILLIS";
  return { logical: { type: "TIMESTAMP", isAdjustedToUTC: true, unit }, converted: `TIMESTAMP_${unit}` };
}

/** How many stored units make one tick of the type. */
export function tickFactor({ scale }: DateTime64Type): number {
  return 10 ** (Math.max(3, 3 * Math.ceil(scale / 3)) - scale);
}
