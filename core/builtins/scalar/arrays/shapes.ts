/** Functions that make empty arrays, or arrange whole ones in another way. */
import { ArrayColumn, TupleColumn, takeFrom } from "../../../columns/column.ts";
import { ABSENT } from "../../../columns/key-table.ts";
import { offsetsFor, sizesOf } from "../../../columns/offsets.ts";
import {
  array,
  type DataType,
  Date16,
  dateTime,
  Float32,
  Float64,
  integer,
  nullable,
  Str,
  tuple,
} from "../../../columns/types.ts";
import { bindFunction } from "../bind.ts";
import { elementTypeOf } from "../containers/arrays.ts";
import { type Binding, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { arrayOperand } from "../operands.ts";
import { alignedArrays, arrayTypeOf, elementTypesOf, spelledOut, takeOrDefault } from "./elements.ts";

const INTEGERS = ([8, 16, 32, 64] as const).flatMap((bits) => [integer(bits, false), integer(bits, true)]);

export const emptyArrays = [...INTEGERS, Float32, Float64, Date16, dateTime(), Str].map(
  (element): ScalarFunction => ({
    name: `emptyArray${element.name}`,
    summary: `An empty array of ${element.name}.`,
    examples: [[`toTypeName(emptyArray${element.name}())`, `Array(${element.name})`]],
    arity: [0, 0],
    bind: () => constantResult(array(element), []),
  }),
);

export const arrayReverse: ScalarFunction = {
  name: "arrayReverse",
  summary: "Turns an array back to front.",
  examples: [["arrayReverse([1, 2, 3])", "[3,2,1]"]],
  arity: [1, 1],
  bind: (call) => bindFunction("reverse", [{ type: arrayTypeOf(call, 0) }], call.context),
};

/** Joins the arrays that are the elements of each row. */
export function flattenedOnce({ elements, offsets }: ArrayColumn): ArrayColumn {
  const inner = elements as ArrayColumn;
  return new ArrayColumn(inner.elements, takeFrom(inner.offsets, offsets));
}

/** A type, the type of its elements, and so on down to one that is not an array. */
export function nestingOf(type: DataType): DataType[] {
  return type.kind === "Array" ? [type, ...nestingOf(type.element)] : [type];
}

export const arrayFlatten: ScalarFunction = {
  name: "arrayFlatten",
  aliases: ["flatten"],
  summary: "Makes one flat array of the elements of arrays nested to any depth.",
  examples: [["arrayFlatten([[[1], []], [[2, 3]]])", "[1,2,3]"]],
  arity: [1, 1],
  bind: (call) => {
    const levels = nestingOf(elementTypeOf(call, 0));
    return {
      type: array(levels[levels.length - 1]),
      run: ([column]) => levels.slice(1).reduce(flattenedOnce, arrayOperand(column)),
    };
  },
};

function bindZipped(call: Call, fields: readonly DataType[], run: Binding["run"]): Binding {
  const type = array(tuple(fields));
  return call.args.length ? { type, run } : constantResult(type, []);
}

/** Lined-up arrays as one array of tuples, which is also how a map is stored. */
export function zipped(arrays: readonly ArrayColumn[]): ArrayColumn {
  const fields = arrays.map(({ elements }) => elements);
  return new ArrayColumn(new TupleColumn(fields, fields[0].length), arrays[0].offsets);
}

export const arrayZip: ScalarFunction = {
  name: "arrayZip",
  summary: "Makes a tuple of the elements at each position of arrays of equal size.",
  examples: [["arrayZip([1, 2], ['a', 'b'])", "[(1,'a'),(2,'b')]"]],
  arity: [0, Infinity],
  bind: (call) => bindZipped(call, elementTypesOf(call), (args) => zipped(alignedArrays(call, args))),
};

export const arrayZipUnaligned: ScalarFunction = {
  name: "arrayZipUnaligned",
  summary: "Like `arrayZip`, but pads the shorter arrays with NULL.",
  examples: [["arrayZipUnaligned([1, 2], ['a'])", "[(1,'a'),(2,NULL)]"]],
  arity: [0, Infinity],
  bind: (call) => {
    const fields = elementTypesOf(call).map(nullable);
    return bindZipped(call, fields, (args) => {
      const arrays = args.map((column) => spelledOut(call, column));
      const sizes = arrays.map(({ offsets }) => sizesOf(offsets));
      const offsets = offsetsFor(
        sizes.reduce((most, each) => most.map((size, row) => Math.max(size, each[row]))),
      );
      return zipped(arrays.map((each, i) => paddedTo(offsets, each, fields[i])));
    });
  },
};

function paddedTo(wanted: Uint32Array, { elements, offsets }: ArrayColumn, type: DataType): ArrayColumn {
  const picks = new Uint32Array(wanted[wanted.length - 1]).fill(ABSENT);
  for (let row = 0, at = 0; at < elements.length; row++) {
    for (let to = wanted[row]; at < offsets[row + 1]; ) picks[to++] = at++;
  }
  return new ArrayColumn(takeOrDefault(type, elements, picks), wanted);
}
