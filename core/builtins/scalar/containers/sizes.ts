/** How much strings, arrays and maps hold. */
import { type ArrayColumn, type Column, NumberColumn, type StringColumn } from "../../../columns/column.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { carrierOf } from "../../../columns/dynamic-types.ts";
import { defaultValue } from "../../../columns/layout.ts";
import { sizesOf } from "../../../columns/offsets.ts";
import { UInt8, UInt64 } from "../../../columns/types.ts";
import { compareNumbers, EQUAL, NOT_EQUAL } from "../../../kernels/compare.ts";
import { bindFunction } from "../bind.ts";
import { type Binding, badArgument, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { countColumn, fieldsOf, operandOf } from "../operands.ts";

const offsetsIn = (column: Column): Uint32Array => (operandOf(column) as StringColumn | ArrayColumn).offsets;

function checkSized(call: Call): void {
  if (!["String", "FixedString", "Array", "Map"].includes(call.args[0].type.kind)) {
    badArgument(call, 0, "a string, an array or a map");
  }
}

export const length: ScalarFunction = {
  name: "length",
  aliases: ["OCTET_LENGTH", "CARDINALITY"],
  anyCase: true,
  summary: "The number of bytes in a string, elements in an array or entries in a map.",
  examples: [
    ["length('née')", "4"],
    ["length([1, 2, 3])", "3"],
  ],
  arity: [1, 1],
  cheap: true,
  bind: (call) => {
    checkSized(call);
    return { type: UInt64, run: ([column]) => countColumn(sizesOf(offsetsIn(column))) };
  },
};

function bindEmptiness(call: Call, wanted: boolean): Binding {
  const [{ type }] = call.args;
  if (type.kind === "JSON") {
    if (type.typed.length > 0) return constantResult(UInt8, Number(!wanted));
    const ofMap = bindFunction(call.name, [{ type: carrierOf(type).elements[0] }], call.context);
    return { type: UInt8, run: ([column], rows) => ofMap.run(fieldsOf(column), rows) };
  }
  if (["FixedString", "UUID", "IPv4", "IPv6"].includes(type.kind)) {
    const zero = { type, constant: defaultValue(type) };
    const compare = bindFunction(wanted ? "equals" : "notEquals", [{ type }, zero], call.context);
    return { type: UInt8, run: ([column], rows) => compare.run([column, defaultColumn(type, rows)], rows) };
  }
  checkSized(call);
  const run: Binding["run"] = ([column], rows) => {
    const offsets = offsetsIn(column);
    return new NumberColumn(
      compareNumbers(wanted ? EQUAL : NOT_EQUAL, offsets.subarray(1), offsets.subarray(0, -1), rows),
    );
  };
  return { type: UInt8, run };
}

export const empty: ScalarFunction = {
  name: "empty",
  summary:
    "Tells whether a string, an array or a map holds nothing, or a FixedString, a UUID or an address is all zeros.",
  examples: [
    ["empty('')", "1"],
    ["empty([0])", "0"],
  ],
  arity: [1, 1],
  cheap: true,
  bind: (call) => bindEmptiness(call, true),
};

export const notEmpty: ScalarFunction = {
  name: "notEmpty",
  summary: "The opposite of `empty`.",
  examples: [["notEmpty(' ')", "1"]],
  arity: [1, 1],
  cheap: true,
  bind: (call) => bindEmptiness(call, false),
};
