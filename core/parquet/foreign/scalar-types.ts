/** The type that ClickHouse gives a leaf of someone else's file, and how its values get there. */
import type { LogicalType, SchemaElement } from "hyparquet/src/types.js";
import * as types from "../../columns/types.ts";
import {
  int64StoredAsInt32,
  storedAsDays,
  storedAsHalfFloat,
  storedAsInt96,
  storedBigEndian,
  storedWider,
} from "../../kernels/parquet-convert.ts";
import { malformed } from "../../kernels/parquet-decode.ts";
import { type Storage, storageOf } from "../storage.ts";
import { checkedCount } from "./footer.ts";

const SCALES = { MILLIS: 3, MICROS: 6, NANOS: 9 } as const;
const LAST_DAY = { Date: 65535, DateTime: 49709 };
const INTEGER_NAME = /^(U?)INT_(\d+)$/;
const TIME_NAME = /^TIME(?:STAMP)?_(MILLIS|MICROS)$/;

/** An annotation that is unknown, or that does not suit the physical type, leaves the values as they are. */
export function storageOfElement(element: SchemaElement): Storage {
  const bare = bareStorage(element);
  const logical = element.logical_type?.type ? element.logical_type : fromConvertedType(element);
  return (logical && annotated(bare, logical)) ?? bare;
}

function bareStorage({ type, type_length }: SchemaElement): Storage {
  switch (type) {
    case "BOOLEAN":
      return storageOf(types.Bool);
    case "INT32":
      return storageOf(types.Int32);
    case "INT64":
      return storageOf(types.Int64);
    case "INT96":
      return { type: types.dateTime64(9, "UTC"), physical: type, size: 12, conversion: storedAsInt96 };
    case "FLOAT":
      return storageOf(types.Float32);
    case "DOUBLE":
      return storageOf(types.Float64);
    case "BYTE_ARRAY":
      return storageOf(types.Str);
    case "FIXED_LEN_BYTE_ARRAY":
      return storageOf(types.fixedString(checkedCount(type_length, "the length of a fixed-length type")));
    default:
      return malformed("a column has no known type");
  }
}

function fromConvertedType({
  converted_type: name,
  precision = 0,
  scale = 0,
}: SchemaElement): LogicalType | undefined {
  if (name === "DECIMAL") return { type: name, precision, scale };
  if (name === "DATE") return { type: name };
  const [, unsigned, bits] = name?.match(INTEGER_NAME) ?? [];
  if (bits) return { type: "INTEGER", bitWidth: Number(bits), isSigned: !unsigned };
  const [, unit] = name?.match(TIME_NAME) ?? [];
  return unit ? { type: "TIMESTAMP", isAdjustedToUTC: true, unit: unit as keyof typeof SCALES } : undefined;
}

function annotated(bare: Storage, logical: LogicalType): Storage | undefined {
  const { physical, size } = bare;
  const isInteger = bare.type.kind === "Integer";
  const isFixed = physical === "FIXED_LEN_BYTE_ARRAY";
  switch (logical.type) {
    case "INTEGER": {
      const bits =
        physical === "INT64" ? 64 : (([8, 16] as const).find((each) => each === logical.bitWidth) ?? 32);
      return isInteger ? storageOf(types.integer(bits, logical.isSigned === true)) : undefined;
    }
    case "DATE":
      return physical === "INT32"
        ? { type: types.Date32, physical, size, conversion: storedAsDays(4) }
        : undefined;
    case "TIME":
    case "TIMESTAMP":
      return isInteger ? integersAs(types.dateTime64(SCALES[logical.unit], "UTC"), 8, bare) : undefined;
    case "DECIMAL": {
      const type = types.decimal(
        checkedCount(logical.precision, "a precision"),
        checkedCount(logical.scale, "a scale"),
      );
      return decimalStorage(type, bare);
    }
    case "UUID":
      return isFixed && size === 16 ? storageOf(types.UUID) : undefined;
    case "FLOAT16":
      return isFixed && size === 2
        ? { type: types.Float32, physical, size, conversion: storedAsHalfFloat }
        : undefined;
    default:
      return undefined;
  }
}

function decimalStorage(type: types.DecimalType, bare: Storage): Storage {
  const { physical, size } = bare;
  const width = type.bits / 8;
  if (physical === "BYTE_ARRAY") return { type, physical, size };
  if (physical === "FIXED_LEN_BYTE_ARRAY")
    return { type, physical, size, conversion: storedBigEndian(width, size) };
  if (bare.type.kind === "Integer" && width <= 8) return integersAs(type, width, bare);
  return malformed(`${physical} values are said to be of type ${type.name}`);
}

function integersAs(type: types.DataType, width: number, { physical, size }: Storage): Storage {
  if (width === size) return { type, physical, size };
  return { type, physical, size, conversion: width > size ? int64StoredAsInt32 : storedWider(width, true) };
}

/** Where reading straight into the expected type differs from converting afterwards. */
export function withExpectedMeaning(storage: Storage, expected: types.DataType): Storage {
  const { kind } = storage.type;
  if (kind === "Date32" && expected.kind === "Date")
    return { ...storage, type: expected, conversion: storedAsDays(2, LAST_DAY.Date) };
  if (kind === "Date32" && expected.kind === "DateTime")
    return { ...storage, conversion: storedAsDays(4, LAST_DAY.DateTime) };
  const isWideInteger = expected.kind === "Integer" && expected.bits > 64;
  const givesBytesMeaning =
    kind === "FixedString" && (isWideInteger || expected.kind === "UUID" || expected.kind === "IPv6");
  const wantsBareBytes = kind === "UUID" && expected.kind === "FixedString";
  if (!givesBytesMeaning && !wantsBareBytes) return storage;
  const meant = storageOf(expected);
  return meant.size === storage.size ? meant : storage;
}
