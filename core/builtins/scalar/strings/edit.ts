import { ArrayColumn, plain, StringColumn, TupleColumn, takeFrom } from "../../../columns/column.ts";
import { Str, tuple, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { changeCase } from "../../../kernels/string-edit.ts";
import { scalar } from "../declare.ts";
import type { ScalarFunction } from "../function.ts";
import { reversedOrder } from "../offsets.ts";
import { arrayOperand, countColumn, fieldsOf, stringOperand } from "../operands.ts";
import { Text, Whole } from "../parameters.ts";
import { checkString } from "./text.ts";

const CASES = [
  { name: "lower", alias: "lcase", result: "cafÉ" },
  { name: "upper", alias: "ucase", result: "CAFÉ" },
] as const;

export const caseChanges = CASES.map(
  ({ name, alias, result }): ScalarFunction => ({
    name,
    aliases: [alias],
    anyCase: true,
    summary: `Puts the ASCII letters of a string in ${name} case.`,
    examples: [[`${name}('CafÉ')`, result]],
    arity: [1, 1],
    cheap: true,
    bind: (call) => {
      checkString(call, 0);
      return {
        type: call.args[0].type,
        run: ([column]) => {
          const { bytes, offsets } = stringOperand(column);
          return new StringColumn(changeCase(bytes, name), offsets);
        },
      };
    },
  }),
);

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

export const lengthUTF8: ScalarFunction = {
  name: "lengthUTF8",
  aliases: ["char_length", "character_length"],
  summary: "The number of code points in a UTF-8 string.",
  examples: [["lengthUTF8('née')", "3"]],
  arity: [1, 1],
  bind: (call) => {
    checkString(call, 0);
    return { type: UInt64, run: ([column]) => countColumn(countCodePoints(stringOperand(column))) };
  },
};

/** Every byte but a continuation byte, 10xxxxxx, begins a code point. */
function countCodePoints({ bytes, offsets, length }: StringColumn): Uint32Array {
  const counts = new Uint32Array(length);
  for (let row = 0; row < length; row++) {
    let count = 0;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) count += bytes[at] >> 6 === 0b10 ? 0 : 1;
    counts[row] = count;
  }
  return counts;
}

const MOST_REPEATS = 1_000_000;
/** The longest string that every JavaScript engine can hold. */
const LONGEST_STRING = 2 ** 28;

export const repeat = scalar({
  name: "repeat",
  anyCase: true,
  summary: "A string written a number of times, at most a million.",
  examples: [["repeat('ab', 3)", "ababab"]],
  args: [Text, Whole],
  returns: Str,
  row: (text, times) => {
    if (times > MOST_REPEATS || text.length * times > LONGEST_STRING) {
      fail("TOO_LARGE_STRING_SIZE", `Repeating a string of ${text.length} bytes ${times} times is too much`);
    }
    return text.repeat(Math.max(times, 0));
  },
});

// The replacement is passed as a function, in whose result JavaScript gives `$` no meaning.

export const replaceOne = scalar({
  name: "replaceOne",
  summary: "Replaces the first occurrence of a substring.",
  examples: [["replaceOne('a-b-c', '-', '+')", "a+b-c"]],
  args: [Text, Text, Text],
  returns: Str,
  row: (text, sought, replacement) => (sought ? text.replace(sought, () => replacement) : text),
});

export const replaceAll = scalar({
  name: "replaceAll",
  aliases: ["replace"],
  summary: "Replaces every occurrence of a substring.",
  examples: [["replaceAll('a-b-c', '-', '+')", "a+b+c"]],
  args: [Text, Text, Text],
  returns: Str,
  row: (text, sought, replacement) => (sought ? text.replaceAll(sought, () => replacement) : text),
});
