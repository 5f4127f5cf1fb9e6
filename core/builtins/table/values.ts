import { byteStringToText } from "../../columns/bytes.ts";
import { columnOf } from "../../columns/convert.ts";
import { isMixed } from "../../columns/dynamic-types.ts";
import { baseType, type DataType, type Field, isNullable, isNumber } from "../../columns/types.ts";
import type { TypedValue, Value } from "../../columns/value.ts";
import { fail, QueryError } from "../../errors.ts";
import { parseStructure } from "../../sql/data-type.ts";
import { castValue, exactValue } from "../cast/cast.ts";
import { commonType } from "../cast/common-type.ts";
import type { TableFunction } from "./function.ts";

export const values: TableFunction = {
  name: "values",
  anyCase: true,
  summary:
    "A table of the given rows. A first argument such as `'a UInt8, b String'` names and types its columns.",
  examples: [
    ["SELECT b FROM values('a UInt8, b String', (1, 'x'), (2, 'y')) WHERE a = 2", "y"],
    ["SELECT sum(c1) FROM values(1, 300)", "301"],
  ],
  arity: [1, Infinity],
  bind(args) {
    const declared = args.length > 1 ? structureOf(args[0]) : undefined;
    const rows = (declared ? args.slice(1) : args).map((row) => cellsOf(row, declared));
    const width = declared?.length ?? rows[0].length;
    if (rows.some((row) => row.length !== width))
      fail("BAD_ARGUMENTS", `Each row of values must have ${width} values`);
    const fields =
      declared ??
      rows[0].map((_, i) => ({ name: `c${i + 1}`, type: commonType(rows.map((row) => row[i].type)) }));
    const columns = fields.map(({ type }, i) =>
      columnOf(
        type,
        rows.map((row) => converted(row[i], type)),
      ),
    );
    return { fields, read: () => [{ rows: rows.length, columns }] };
  },
};

/** A first string that does not read as a structure is just the first row. */
function structureOf({ type, value }: TypedValue): Field[] | undefined {
  try {
    return type.kind === "String" ? parseStructure(byteStringToText(value as string)) : undefined;
  } catch (thrown) {
    if (thrown instanceof QueryError && ["SYNTAX_ERROR", "UNKNOWN_TYPE"].includes(thrown.kind))
      return undefined;
    throw thrown;
  }
}

function cellsOf(row: TypedValue, declared: readonly Field[] | undefined): TypedValue[] {
  const { type, value } = row;
  if (type.kind !== "Tuple" || (declared?.length === 1 && declared[0].type.kind === "Tuple")) return [row];
  return type.elements.map((element, i) => ({ type: element, value: (value as Value[])[i] }));
}

function converted({ type, value }: TypedValue, target: DataType): Value {
  if (value === null && !isNullable(target) && !isMixed(target))
    fail("TYPE_MISMATCH", `NULL is not a value of type ${target.name}`);
  if (value === null || baseType(target).kind !== "Integer" || !isNumber(baseType(type)))
    return castValue(value, type, target);
  return (
    exactValue(value, type, target) ??
    fail("ARGUMENT_OUT_OF_BOUND", `${value} does not fit type ${target.name}`)
  );
}
