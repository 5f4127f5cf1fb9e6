import { ByteWriter } from "../../../columns/bytes.ts";
import { plain, StringColumn } from "../../../columns/column.ts";
import { evenOffsets, offsetsFor } from "../../../columns/offsets.ts";
import { fixedString, isString, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { writeUtf8 } from "../../../formats/json/syntax.ts";
import type { Random } from "../../../runtime.ts";
import { type Binding, badArgument, type Call, checkFitsInMemory, type ScalarFunction } from "../function.ts";
import { stringOperand, wholeOperand } from "../operands.ts";
import { isMachineNumber } from "../operators/numeric.ts";
import { integerArgument } from "../time/arguments.ts";
import { Dice, randomBytes } from "./dice.ts";

/** In one block. */
const MOST_CHARACTERS = 64 << 20;

function checkSize(call: Call, characters: number): void {
  if (!(characters <= MOST_CHARACTERS))
    fail(
      "TOO_LARGE_STRING_SIZE",
      `Function ${call.name} takes lengths from 0 that add up to at most ${MOST_CHARACTERS} in a block`,
    );
  checkFitsInMemory(call, characters);
}

/** `offsets` counts characters. */
type Generator = (random: Random, offsets: Uint32Array) => StringColumn;

const anyBytes: Generator = (random, offsets) =>
  new StringColumn(randomBytes(random, offsets[offsets.length - 1]), offsets);

const printable: Generator = (random, offsets) => {
  const dice = new Dice(random);
  return new StringColumn(
    new Uint8Array(offsets[offsets.length - 1]).map(() => 32 + dice.below(95)),
    offsets,
  );
};

const SURROGATES = { start: 0xd800, count: 0x800 };

const unicode: Generator = (random, characters) => {
  const dice = new Dice(random);
  const out = new ByteWriter(4 * characters[characters.length - 1]);
  const offsets = new Uint32Array(characters.length);
  for (let row = 1; row < offsets.length; row++) {
    for (let i = characters[row - 1]; i < characters[row]; i++) {
      const point = dice.below(0x110000 - SURROGATES.count);
      writeUtf8(out, point < SURROGATES.start ? point : point + SURROGATES.count);
    }
    offsets[row] = out.length;
  }
  return new StringColumn(out.finish(), offsets);
};

const KINDS = [
  { name: "randomString", wording: "bytes", generate: anyBytes },
  { name: "randomPrintableASCII", wording: "printable ASCII characters", generate: printable },
  { name: "randomStringUTF8", wording: "Unicode code points, not all of them assigned", generate: unicode },
];

export const randomStrings = KINDS.map(
  ({ name, wording, generate }): ScalarFunction => ({
    name,
    summary: `A string of so many random ${wording}.`,
    examples: [[`length${generate === unicode ? "UTF8" : ""}(${name}(5))`, "5"]],
    arity: [1, generate === unicode ? 1 : 2],
    volatile: true,
    bind: (call) => {
      if (!isMachineNumber(call.args[0].type)) badArgument(call, 0, "a number");
      const run: Binding["run"] = ([column]) => {
        const lengths = wholeOperand(plain(column));
        checkSize(
          call,
          lengths.reduce((total, length) => total + (length < 0 ? Infinity : length), 0),
        );
        return generate(call.context.random, offsetsFor(Uint32Array.from(lengths)));
      };
      return { type: Str, run };
    },
  }),
);

export const randomFixedString: ScalarFunction = {
  name: "randomFixedString",
  summary: "A FixedString of so many random bytes.",
  examples: [["toTypeName(randomFixedString(5))", "FixedString(5)"]],
  arity: [1, 1],
  volatile: true,
  bind: (call) => {
    const type = fixedString(integerArgument(call, 0));
    const run: Binding["run"] = (_args, rows) => {
      checkSize(call, rows * type.length);
      return anyBytes(call.context.random, evenOffsets(rows, type.length));
    };
    return { type, run };
  },
};

export const fuzzBits: ScalarFunction = {
  name: "fuzzBits",
  summary: "Flips each bit of a string with a given probability.",
  examples: [["hex(fuzzBits('a', 1.))", "9E"]],
  arity: [2, 2],
  volatile: true,
  bind: (call) => {
    const [{ type }, probability] = call.args;
    if (!isString(type)) badArgument(call, 0, "a string");
    if (probability.type.kind !== "Float" || probability.constant === undefined)
      badArgument(call, 1, "a constant float");
    const chance = probability.constant as number;
    if (!(chance >= 0 && chance <= 1))
      fail("ARGUMENT_OUT_OF_BOUND", "Function fuzzBits needs a probability from 0 to 1");
    const dice = new Dice(call.context.random);
    // The gaps between flipped bits are geometric.
    const gap = (): number => Math.floor(dice.exponential() / -Math.log1p(-chance));
    const run: Binding["run"] = ([column]) => {
      const { bytes, offsets } = stringOperand(plain(column));
      const fuzzed = new Uint8Array(bytes);
      for (let bit = gap(); bit < 8 * fuzzed.length; bit += 1 + gap())
        fuzzed[Math.floor(bit / 8)] ^= 1 << (bit % 8);
      return new StringColumn(fuzzed, offsets);
    };
    return { type, run };
  },
};
