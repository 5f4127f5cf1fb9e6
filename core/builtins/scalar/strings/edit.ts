/** Small changes to a string. */

import { ArrayColumn, plain, StringColumn, TupleColumn, takeFrom } from "../../../columns/column.ts";
import { reversedOrder } from "../../../columns/offsets.ts";
import { Str, tuple } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scalar } from "../declare.ts";
import type { ScalarFunction } from "../function.ts";
import { arrayOperand, fieldsOf, stringOperand } from "../operands.ts";
import { constant, optional, Text, Whole } from "../parameters.ts";
import { charactersOf, joined, UNITS } from "./characters.ts";
import { eachString, ofStrings } from "./rows.ts";
import { checkString, constantString, PlainText } from "./text.ts";

export const reverse: ScalarFunction = {
  name: "reverse",
  anyCase: true,
  summary: "Reverses the bytes of a string, the elements of an array or the fields of a tuple.",
  examples: [
    ["reverse('stressed')", "desserts"],
    ["reverse([1, 2, 3])", "[3,2,1]"],
  ],
  arity: [1, 1],
  bind: (call) => {
    const [{ type }] = call.args;
    if (type.kind === "Tuple") {
      return {
        type: tuple(type.elements.toReversed(), type.names?.toReversed()),
        run: ([column], rows) => new TupleColumn(fieldsOf(column).map(plain).reverse(), rows),
      };
    }
    if (type.kind === "Array") return { type, run: ([column]) => reverseArrays(arrayOperand(column)) };
    checkString(call, 0);
    return { type, run: ([column]) => reverseStrings(stringOperand(column)) };
  },
};

function reverseArrays({ elements, offsets }: ArrayColumn): ArrayColumn {
  return new ArrayColumn(elements.take(reversedOrder(offsets)), offsets);
}

function reverseStrings({ bytes, offsets }: StringColumn): StringColumn {
  return new StringColumn(takeFrom(bytes, reversedOrder(offsets)), offsets);
}

export const reverseUTF8 = ofStrings({
  name: "reverseUTF8",
  summary: "Reverses the code points of a UTF-8 string.",
  examples: [["reverseUTF8('née')", "eén"]],
  returns: Str,
  refusesFixed: "ILLEGAL_COLUMN",
  run: eachString((text) => charactersOf(text).reverse().join("")),
});

export const appendTrailingCharIfAbsent = scalar({
  name: "appendTrailingCharIfAbsent",
  summary: "Adds a byte to the end of a string, unless the string is empty or already ends with it.",
  examples: [["appendTrailingCharIfAbsent('logs', '/')", "logs/"]],
  args: [PlainText, constant(Text)],
  returns: Str,
  prepare: (call) => {
    if (constantString(call, 1).length !== 1) {
      fail("BAD_ARGUMENTS", "Argument 2 of function appendTrailingCharIfAbsent must be exactly one byte");
    }
    return (text, last) => (text === "" || text.endsWith(last) ? text : text + last);
  },
});

export const regexpQuoteMeta = scalar({
  name: "regexpQuoteMeta",
  summary: "Puts a backslash before each character that has a meaning in regular expressions.",
  examples: [["match('1+1', regexpQuoteMeta('1+1'))", "1"]],
  args: [PlainText],
  returns: Str,
  row: (text) => text.replace(/[\0\\|()^$.[\]?*+{:-]/g, "\\$&"),
});

export const overlays = UNITS.map(({ suffix, noun, split }) =>
  scalar({
    name: `overlay${suffix}`,
    anyCase: !suffix,
    summary: `Writes a string over another from a position in ${noun}, in place of as many ${noun} as it has, or of a given count.`,
    examples: [[`overlay${suffix}('granary', 'ite', 5)`, "granite"]],
    args: [PlainText, Text, Whole, optional(Whole)],
    returns: Str,
    row: (text, insert, position, count = -1) => {
      const units = split(text);
      const start = position > 0 ? position - 1 : Math.max(units.length + position, 0);
      const end = start + (count < 0 ? split(insert).length : count);
      return joined(units.slice(0, start)) + insert + joined(units.slice(end));
    },
  }),
);
