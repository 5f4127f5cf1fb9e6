/** A table's columns as an Iceberg schema. A column's id is its field id, as in the Parquet files. */
import {
  baseType,
  type DataType,
  type Field,
  fieldNames,
  innerTypes,
  isDateTime,
  isNullable,
} from "../columns/types.ts";
import { fail, withPlace } from "../errors.ts";
import { MOST_NESTED_FIELDS, nestedFieldId } from "../parquet/field-ids.ts";

export interface PublishedColumn extends Field {
  readonly id: number;
  readonly comment?: string;
}

export interface IcebergField {
  readonly id: number;
  readonly name: string;
  readonly required: boolean;
  readonly type: IcebergType;
  readonly doc?: string;
}

/** As JSON spells it: a primitive's name, or a struct, list or map. */
type IcebergType = string | Readonly<Record<string, unknown>>;

export interface IcebergSchema {
  readonly type: "struct";
  readonly "schema-id": number;
  readonly fields: readonly IcebergField[];
}

/** Fails for a column that a reader would get wrong. `lastId` is the highest field id, at any depth. */
export function icebergFields(columns: readonly PublishedColumn[]): {
  fields: IcebergField[];
  lastId: number;
} {
  let lastId = 0;
  const fieldOf = ({ id, name, type, comment }: PublishedColumn): IcebergField => {
    let count = 0;
    const nextId = (): number => {
      if (++count > MOST_NESTED_FIELDS) refuse(type, "it has too many fields");
      return nestedFieldId(id, count);
    };
    const field = { id, name, required: !isNullable(type), type: typeOf(type, nextId), doc: comment };
    lastId = Math.max(lastId, count > 0 ? nestedFieldId(id, count) : id);
    return field;
  };
  const fields = columns.map((column) =>
    withPlace(
      () => `in column ${column.name}`,
      () => fieldOf(column),
    ),
  );
  return { fields, lastId };
}

/** Ids are given depth first, in the order of Parquet's schema. */
function typeOf(declared: DataType, nextId: () => number): IcebergType {
  const type = baseType(declared);
  const member = (inner: DataType) => ({
    id: nextId(),
    required: !isNullable(inner),
    type: typeOf(inner, nextId),
  });
  if (type.kind === "Tuple")
    return {
      type: "struct",
      fields: fieldNames(type).map((name, i) => ({ name, ...member(type.elements[i]) })),
    };
  if (type.kind === "Array") {
    const element = member(type.element);
    return {
      type: "list",
      "element-id": element.id,
      "element-required": element.required,
      element: element.type,
    };
  }
  if (type.kind !== "Map") return primitiveOf(type);
  const [key, value] = [member(type.key), member(type.value)];
  return {
    ...{ type: "map", "key-id": key.id, key: key.type },
    ...{ "value-id": value.id, "value-required": value.required, value: value.type },
  };
}

export function primitiveOf(type: DataType): string {
  switch (type.kind) {
    case "Bool":
      return "boolean";
    case "Integer":
      if (type.bits > 64) refuse(type, "its integers have at most 64 bits");
      if (!type.signed && type.bits > 16)
        refuse(type, "large values would be read as negative. Use Int64 or a Decimal");
      return type.bits === 64 ? "long" : "int";
    case "Float":
      return type.bits === 32 ? "float" : "double";
    case "Decimal":
      if (type.precision > 38) refuse(type, "its decimals have at most 38 digits");
      return `decimal(${type.precision}, ${type.scale})`;
    case "Date":
    case "Date32":
      return "date";
    case "DateTime":
    case "DateTime64":
      if (type.kind === "DateTime64" && type.scale > 6) refuse(type, "its times are in microseconds");
      return "timestamptz";
    case "String":
    case "Enum":
      return "string";
    case "FixedString":
      return `fixed[${type.length}]`;
    case "UUID":
      return "uuid";
    default:
      return refuse(type, "it has no such type");
  }
}

function refuse({ name }: DataType, reason: string): never {
  fail("BAD_ARGUMENTS", `Iceberg cannot take type ${name}: ${reason}`);
}

/** Whether a reader gets the type right only in a part that was written for Iceberg (see `ParquetWriter`). */
export function needsOwnForm(declared: DataType): boolean {
  const type = baseType(declared);
  return innerTypes(type).length > 0 || (isDateTime(type) && (type.kind === "DateTime" || type.scale <= 3));
}
