/** Conversions between arrays, tuples and maps, made of the conversions of what they hold. */
import { ArrayColumn, plain, TupleColumn } from "../../columns/column.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { isMixed } from "../../columns/dynamic-types.ts";
import {
  type ArrayType,
  baseType,
  type DataType,
  type MapType,
  type TupleType,
  tuple,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { type Conversion, chain, type Inner, impossible } from "./conversion.ts";

export function containerConversion(
  from: DataType,
  to: ArrayType | TupleType | MapType,
  inner: Inner,
): Conversion {
  if (to.kind === "Tuple") {
    return from.kind === "Tuple" ? tupleConversion(from, to, inner) : impossible(from, to, "TYPE_MISMATCH");
  }
  if (from.kind === "Tuple" && to.kind === "Map") {
    const [keys, values, ...more] = from.elements;
    if (keys?.kind !== "Array" || values?.kind !== "Array" || more.length > 0)
      impossible(from, to, "TYPE_MISMATCH");
    return chain(
      zipKeysAndValues,
      eachElement(inner(tuple([keys.element, values.element]), elementType(to))),
    );
  }
  if (from.kind !== "Array" && from.kind !== "Map") impossible(from, to, "TYPE_MISMATCH");
  const [source, target] = [elementType(from), elementType(to)];
  const isEmpty = baseType(source).kind === "Nothing";
  const isPairs = to.kind !== "Map" || source.kind === "Tuple";
  const mayNest = isMixed(innermost(source)) || isMixed(innermost(target));
  if (!isEmpty && !mayNest && (depthOf(source) !== depthOf(target) || !isPairs))
    impossible(from, to, "TYPE_MISMATCH");
  return eachElement(inner(source, target));
}

function elementType(type: ArrayType | MapType): DataType {
  return type.kind === "Array" ? type.element : tuple([type.key, type.value]);
}

function innermost(type: DataType): DataType {
  return type.kind === "Array" ? innermost(type.element) : baseType(type);
}

function depthOf(type: DataType): number {
  return type.kind === "Array" ? 1 + depthOf(type.element) : 0;
}

function eachElement(convert: Conversion): Conversion {
  return (column, reject) => {
    const { elements, offsets } = column as ArrayColumn;
    return new ArrayColumn(
      convert(elements, (element, raise) => reject(rowHolding(element, offsets), raise)),
      offsets,
    );
  };
}

function rowHolding(element: number, offsets: Uint32Array): number {
  let [low, high] = [0, offsets.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] <= element) low = middle;
    else high = middle;
  }
  return low;
}

const zipKeysAndValues: Conversion = (column) => {
  const [keys, values] = (column as TupleColumn).fields as ArrayColumn[];
  if (keys.offsets.some((offset, row) => offset !== values.offsets[row])) {
    fail("TYPE_MISMATCH", "To make a Map, the arrays of keys and of values must have the same size");
  }
  return new ArrayColumn(
    new TupleColumn([keys.elements, values.elements], keys.elements.length),
    keys.offsets,
  );
};

/** If both tuples have names, fields are matched by name, and one that the source lacks gets its default. */
function tupleConversion(from: TupleType, to: TupleType, inner: Inner): Conversion {
  const { names } = from;
  const byName = names && to.names?.map((name) => names.indexOf(name));
  if (!byName && from.elements.length !== to.elements.length) impossible(from, to, "TYPE_MISMATCH");
  const fields = to.elements.map((type, i): Conversion => {
    const source = byName?.[i] ?? i;
    if (source < 0) return (column) => plain(defaultColumn(type, column.length));
    const convert = inner(from.elements[source], type);
    return (column, reject) => convert((column as TupleColumn).fields[source], reject);
  });
  return (column, reject) =>
    new TupleColumn(
      fields.map((field) => field(column, reject)),
      column.length,
    );
}
