import { byteStringToText } from "../../../columns/bytes.ts";
import { ArrayColumn, type PlainColumn, plain, TupleColumn } from "../../../columns/column.ts";
import { withDefaultsAt } from "../../../columns/spread.ts";
import {
  array,
  canBeNullable,
  type DataType,
  fieldNames,
  isInteger,
  nullable,
  type TupleType,
  tuple as tupleType,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { bindPathElement } from "../dynamic/subcolumns.ts";
import { type Binding, badArgument, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { withNulls } from "../operands.ts";

export const tuple: ScalarFunction = {
  name: "tuple",
  summary: "Makes a tuple of its arguments. It is also written `(a, b)`.",
  examples: [["tuple(1, 'a', NULL)", "(1,'a',NULL)"]],
  arity: [0, Infinity],
  seesNulls: true,
  seesLowCardinality: true,
  cheap: true,
  bind: ({ args }) => {
    const type = tupleType(args.map((arg) => arg.type));
    // A long list of literals, as after IN, would otherwise take a column for each.
    const values = args.map(({ constant }) => constant);
    if (values.every((value) => value !== undefined)) return constantResult(type, values);
    return { type, run: (columns, rows) => new TupleColumn(columns.map(plain), rows) };
  },
};

export const tupleElement: ScalarFunction = {
  name: "tupleElement",
  summary:
    "Picks a field by position or name from a tuple, or from each tuple of an array. A third argument stands in for a missing field.",
  examples: [
    ["(10, 'a').2", "a"],
    ["tupleElement([(1, 'a'), (2, 'b')], 1)", "[1,2]"],
    ["tupleElement((1, 2), 3, 'none')", "none"],
  ],
  arity: [2, 3],
  mixed: "by type",
  seesNulls: true,
  seesLowCardinality: true,
  cheap: true,
  bind: (call) => {
    const [subject, selector, fallback] = call.args;
    const ofPath = bindPathElement(call);
    if (ofPath) return ofPath;
    const fields = innermostTuple(subject.type) ?? badArgument(call, 0, "a tuple or an array of tuples");
    const index = fieldIndex(call, fields);
    if (index !== undefined) {
      const run: Binding["run"] = ([column]) => pickField(plain(column), index, fields.elements[index]);
      return { type: fieldType(subject.type, index), run };
    }
    if (fallback) return { type: fallback.type, run: (columns) => columns[2] };
    if (typeof selector.constant === "string") {
      fail("BAD_ARGUMENTS", `Type ${fields.name} has no field '${byteStringToText(selector.constant)}'`);
    }
    return fail("ARGUMENT_OUT_OF_BOUND", `Type ${fields.name} has no field ${selector.constant}`);
  },
};

function innermostTuple(type: DataType): TupleType | undefined {
  if (type.kind === "Array") return innermostTuple(type.element);
  if (type.kind === "Nullable") return innermostTuple(type.inner);
  return type.kind === "Tuple" ? type : undefined;
}

function fieldIndex(call: Call, fields: TupleType): number | undefined {
  const { elements } = fields;
  const { type, constant } = call.args[1];
  if (constant === undefined || !(isInteger(type) || type.kind === "String")) {
    badArgument(call, 1, "a constant position or name");
  }
  if (typeof constant === "string") {
    const index = fieldNames(fields).indexOf(byteStringToText(constant));
    return index < 0 ? undefined : index;
  }
  const position = Number(constant);
  if (position === 0 || Math.abs(position) > elements.length) return undefined;
  return position > 0 ? position - 1 : elements.length + position;
}

function fieldType(type: DataType, index: number): DataType {
  if (type.kind === "Array") return array(fieldType(type.element, index));
  if (type.kind !== "Nullable") return (type as TupleType).elements[index];
  const field = fieldType(type.inner, index);
  return canBeNullable(field) ? nullable(field) : field;
}

/** Of a tuple that is NULL, a field that cannot be has its default. */
function pickField(column: PlainColumn, index: number, type: DataType): PlainColumn {
  if (column.kind === "array")
    return new ArrayColumn(pickField(column.elements, index, type), column.offsets);
  if (column.kind !== "nullable") return (column as TupleColumn).fields[index];
  const field = pickField(column.inner, index, type);
  return canBeNullable(type) ? withNulls(field, column.nulls) : withDefaultsAt(type, field, column.nulls);
}
