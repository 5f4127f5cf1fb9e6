/**
 * The Z-order curve, which deals out the bits of up to eight coordinates in turn.
 *
 * A coordinate may have a spread from 1 to 8, which puts its bits that far apart first, so that one with
 * a small range weighs as much as the others.
 */
import { type Column, NumberColumn, plain, TupleColumn } from "../../../columns/column.ts";
import { tuple, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { badArgument, type Call, constantArgument, type ScalarFunction } from "../function.ts";
import { numberOperand } from "../operands.ts";
import { isMachineUnsigned } from "../operators/numeric.ts";

const MOST = 8;

function checkUnsigned(call: Call, index: number): void {
  if (!isMachineUnsigned(call.args[index].type)) badArgument(call, index, "an unsigned integer");
}

function checkRange(count: number, what: string): number {
  return Number.isInteger(count) && count >= 1 && count <= MOST
    ? count
    : fail("ARGUMENT_OUT_OF_BOUND", `${what} must be from 1 to ${MOST}`);
}

function spreadsOf(call: Call): number[] {
  const spreads = (constantArgument(call, 0) as (number | bigint)[]).map((spread) =>
    checkRange(Number(spread), "A spread"),
  );
  checkRange(spreads.length, "The number of coordinates");
  return spreads;
}

/** For each coordinate, the bit of the code that each of its bits goes to. */
function placesFor(spreads: readonly number[]): number[][] {
  const count = spreads.length;
  return spreads.map((spread, coordinate) => {
    const length = Math.floor(64 / count / spread);
    return Array.from({ length }, (_, bit) => (bit * spread + spread - 1) * count + coordinate);
  });
}

/** The 64-bit values of a column, as pairs of words. */
function wordsOf(column: Column): Int32Array {
  const { buffer, byteOffset, length } = numberOperand(plain(column), "u64");
  return new Int32Array(buffer, byteOffset, 2 * length);
}

function copyBit(source: Int32Array, from: number, target: Int32Array, to: number): void {
  for (let at = 0; at < source.length; at += 2)
    target[at + (to >> 5)] |= ((source[at + (from >> 5)] >> from) & 1) << to;
}

function columnOfBits(rows: number, fill: (words: Int32Array) => void): NumberColumn {
  const words = new Int32Array(2 * rows);
  fill(words);
  return new NumberColumn(new BigUint64Array(words.buffer));
}

export const mortonEncode: ScalarFunction = {
  name: "mortonEncode",
  summary:
    "Interleaves the bits of up to eight unsigned integers. A tuple before them gives each a spread from 1 to 8.",
  examples: [["mortonEncode(3, 0)", "5"]],
  arity: [1, Infinity],
  bind: (call) => {
    const first = call.args[0].type.kind === "Tuple" ? 1 : 0;
    for (let i = first; i < call.args.length; i++) checkUnsigned(call, i);
    const spreads = first ? spreadsOf(call) : call.args.map(() => 1);
    if (spreads.length !== call.args.length - first)
      fail("ARGUMENT_OUT_OF_BOUND", "Each coordinate needs one spread");
    if (spreads.length > MOST)
      fail("TOO_MANY_ARGUMENTS_FOR_FUNCTION", `A Morton code has at most ${MOST} coordinates`);
    const places = placesFor(spreads);
    const interleave = (coordinates: readonly Column[], code: Int32Array): void => {
      for (const [i, words] of coordinates.map(wordsOf).entries()) {
        for (const [bit, place] of places[i].entries()) copyBit(words, bit, code, place);
      }
    };
    return {
      type: UInt64,
      run: (args, rows) => columnOfBits(rows, (code) => interleave(args.slice(first), code)),
    };
  },
};

export const mortonDecode: ScalarFunction = {
  name: "mortonDecode",
  summary: "The tuple of coordinates in a Morton code, given their number or the tuple of their spreads.",
  examples: [["mortonDecode(2, 5)", "(3,0)"]],
  arity: [2, 2],
  bind: (call) => {
    checkUnsigned(call, 1);
    const spreads =
      call.args[0].type.kind === "Tuple"
        ? spreadsOf(call)
        : new Array<number>(checkRange(Number(constantArgument(call, 0)), "The number of coordinates")).fill(
            1,
          );
    const places = placesFor(spreads);
    return {
      type: tuple(spreads.map(() => UInt64)),
      run: ([, codes], rows) => {
        const code = wordsOf(codes);
        const gather = (own: readonly number[]): NumberColumn =>
          columnOfBits(rows, (words) => {
            for (const [bit, place] of own.entries()) copyBit(code, place, words, bit);
          });
        return new TupleColumn(places.map(gather), rows);
      },
    };
  },
};
