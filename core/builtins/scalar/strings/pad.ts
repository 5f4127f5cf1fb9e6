/** Making strings longer. */

import { Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { generating } from "../declare.ts";
import { constant, optional, Text, Whole } from "../parameters.ts";
import { joined, UNITS, type Units } from "./characters.ts";
import { PlainText } from "./text.ts";

const MOST_REPEATS = 1_000_000;
/** The longest string that every JavaScript engine can hold. */
const LONGEST_STRING = 2 ** 28;

function repeated(text: string, times: number): string {
  if (times > MOST_REPEATS || text.length * times > LONGEST_STRING) {
    fail("TOO_LARGE_STRING_SIZE", `Repeating a string of ${text.length} bytes ${times} times is too much`);
  }
  return text.repeat(Math.max(times, 0));
}

export const repeat = generating({
  name: "repeat",
  anyCase: true,
  summary: "A string written a number of times, at most a million.",
  examples: [["repeat('ab', 3)", "ababab"]],
  args: [PlainText, Whole],
  returns: Str,
  row: repeated,
});

export const space = generating({
  name: "space",
  anyCase: true,
  summary: "A number of spaces, at most a million.",
  examples: [["concat('a', space(3), 'b')", "a   b"]],
  args: [Whole],
  returns: Str,
  row: (count) => repeated(" ", count),
});

function padding(filler: Units, count: number): string {
  return joined(filler).repeat(count / filler.length) + joined(filler.slice(0, count % filler.length));
}

export const pads = UNITS.flatMap(({ suffix, noun, split }) =>
  (["left", "right"] as const).map((side) =>
    generating({
      name: `${side}Pad${suffix}`,
      aliases: suffix ? [] : [`${side[0]}pad`],
      summary: `Brings a string to a length in ${noun}, at most a million, by adding spaces or another string on the ${side}, or by cutting off its end.`,
      examples: [[`${side}Pad${suffix}('7', 4, 'ab')`, side === "left" ? "aba7" : "7aba"]],
      args: [Text, Whole, optional(constant(Text))],
      returns: Str,
      row: (text, length, filler) => {
        if (length > MOST_REPEATS) fail("TOO_LARGE_STRING_SIZE", `A padded length of ${length} is too much`);
        if (length < 0)
          fail("INDEX_OF_POSITIONAL_ARGUMENT_IS_OUT_OF_RANGE", "A padded length cannot be negative");
        const units = split(text);
        if (length <= units.length) return joined(units.slice(0, length));
        const added = padding(split(filler || " "), length - units.length);
        return side === "left" ? added + text : text + added;
      },
    }),
  ),
);
