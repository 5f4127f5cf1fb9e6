/** How much room a value takes. */

import { byteStringToText } from "../../../columns/bytes.ts";
import { columnOf, eachRow, valuesOf } from "../../../columns/convert.ts";
import { defaultValue, layoutOf } from "../../../columns/layout.ts";
import { type DataType, isInteger, nullable, Str, UInt8, UInt64 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { widthOf } from "../../../formats/pretty/width.ts";
import { caster } from "../../cast/cast.ts";
import { scalar } from "../declare.ts";
import type { Binding, ScalarFunction } from "../function.ts";
import { storageOf } from "../operators/numeric.ts";
import { Anything } from "../parameters.ts";

/** A string or an array also has an offset. */
const OFFSET_BYTES = 8;

function sizer(type: DataType): (value: Value) => number {
  const layout = layoutOf(type);
  switch (layout.kind) {
    case "string":
      return (value) => layout.fixedLength ?? (value as string).length + OFFSET_BYTES;
    case "nullable": {
      const [size, filler] = [sizer(layout.inner), defaultValue(layout.inner)];
      return (value) => 1 + size(value ?? filler);
    }
    case "array": {
      const size = sizer(layout.element);
      return (list) => (list as Value[]).reduce<number>((total, value) => total + size(value), OFFSET_BYTES);
    }
    case "tuple":
      return totalSizer(layout.fields);
    default: {
      const size = type.kind === "Nothing" ? 0 : storageOf(type).bits / 8;
      return () => size;
    }
  }
}

function totalSizer(types: readonly DataType[]): (values: Value) => number {
  const sizers = types.map(sizer);
  return (values) => sizers.reduce((total, size, i) => total + size((values as Value[])[i]), 0);
}

export const byteSize: ScalarFunction = {
  name: "byteSize",
  summary: "The bytes that its arguments would take in ClickHouse's memory.",
  examples: [["byteSize(1, 'abc')", "12"]],
  arity: [0, Infinity],
  seesNulls: true,
  seesLowCardinality: true,
  bind: ({ args }) => {
    const size = totalSizer(args.map(({ type }) => type));
    const run: Binding["run"] = (columns, rows) => {
      const values = columns.map(valuesOf);
      return columnOf(
        UInt64,
        eachRow(rows, (row) => size(values.map((each) => each[row]))),
      );
    };
    return { type: UInt64, run };
  },
};

export const countDigits = scalar({
  name: "countDigits",
  summary: "How many decimal digits an integer has. For a Decimal, those of its whole scale count.",
  examples: [["countDigits(-120)", "3"]],
  args: [
    {
      ...Anything,
      expected: "an integer or a Decimal",
      accepts: (type) => isInteger(type) || type.kind === "Decimal",
    },
  ],
  returns: UInt8,
  row: (value) => String(value).replace("-", "").length,
});

/** Pretty formats show a NULL in four cells. */
const NULL_WIDTH = 4;

export const visibleWidth: ScalarFunction = {
  name: "visibleWidth",
  summary: "How many cells of a terminal the text of a value takes.",
  examples: [["visibleWidth([1, 20])", "6"]],
  arity: [1, 1],
  seesNulls: true,
  bind: ({ args: [{ type }] }) => {
    const print = caster(type, nullable(Str));
    const width = (text: Value): number =>
      text === null ? NULL_WIDTH : widthOf(byteStringToText(text as string));
    return {
      type: UInt64,
      run: ([column]) => columnOf(UInt64, valuesOf(print(column)).map(width)),
    };
  },
};
