/** Putting elements in random order. */

import { ArrayColumn } from "../../../columns/column.ts";
import { rowRange } from "../../../kernels/select.ts";
import type { Random } from "../../../runtime.ts";
import { type Binding, badArgument, type Call, constantArgument, type ScalarFunction } from "../function.ts";
import { bigintOf, isMachineInteger } from "../operators/numeric.ts";
import { Dice } from "../random/dice.ts";
import { arrayTypeOf, keepElements, spelledOut } from "./elements.ts";

/** Gives 32 random bits each time. */
type Bits = () => number;

function hostBits(random: Random): Bits {
  const dice = new Dice(random);
  return () => dice.word();
}

/** The generator pcg64_fast, with which a seed gives the same order as it does in ClickHouse. */
function seededBits(seed: bigint): Bits {
  let state = BigInt.asUintN(64, seed) | 3n;
  return () => {
    state = BigInt.asUintN(128, state * 0x2360ed051fc65da44385df649fccf645n);
    const [folded, turn] = [BigInt.asUintN(64, state ^ (state >> 64n)), state >> 122n];
    return Number(BigInt.asUintN(32, (folded >> turn) | (folded << (64n - turn))));
  };
}

/** Uniform from 0 to `most`, which must be at least 1. */
function upTo(most: number, bits: Bits): number {
  const mask = -1 >>> Math.clz32(most);
  for (;;) {
    const drawn = bits() & mask;
    if (drawn <= most) return drawn;
  }
}

/** Fills the first `limit` places of each row with elements drawn from the whole row. */
function shuffled({ elements, offsets }: ArrayColumn, limit: number, bits: Bits): ArrayColumn {
  const order = rowRange(0, elements.length);
  for (let row = 1; row < offsets.length; row++) {
    const [start, last] = [offsets[row - 1], offsets[row] - 1];
    for (let at = start; at < last && at < start + limit; at++) {
      const other = at + upTo(last - at, bits);
      [order[at], order[other]] = [order[other], order[at]];
    }
  }
  return new ArrayColumn(elements.take(order), offsets);
}

function constantInteger(call: Call, index: number): bigint | undefined {
  if (index >= call.args.length) return undefined;
  if (!isMachineInteger(call.args[index].type)) badArgument(call, index, "an integer");
  return bigintOf(constantArgument(call, index));
}

function bindShuffle(call: Call, limit: number, seed?: bigint): Binding {
  const bits = (): Bits => (seed === undefined ? hostBits(call.context.random) : seededBits(seed));
  return { type: arrayTypeOf(call, 0), run: ([column]) => shuffled(spelledOut(call, column), limit, bits()) };
}

export const arrayShuffle: ScalarFunction = {
  name: "arrayShuffle",
  anyCase: true,
  summary: "Puts the elements in random order. A second argument is a seed that makes the order repeatable.",
  examples: [["arrayShuffle([1, 2, 3, 4, 5], 7)", "[2,3,4,1,5]"]],
  arity: [1, 2],
  volatile: true,
  bind: (call) => bindShuffle(call, Infinity, constantInteger(call, 1)),
};

export const arrayPartialShuffle: ScalarFunction = {
  name: "arrayPartialShuffle",
  anyCase: true,
  summary:
    "Like `arrayShuffle`, but stops after drawing as many first elements as a limit says. The seed comes third.",
  examples: [["arrayPartialShuffle([1, 2, 3, 4, 5], 1, 7)", "[2,1,3,4,5]"]],
  arity: [1, 3],
  volatile: true,
  bind: (call) => {
    const limit = Number(constantInteger(call, 1));
    return bindShuffle(call, limit > 0 ? limit : Infinity, constantInteger(call, 2));
  },
};

export const arrayRandomSample: ScalarFunction = {
  name: "arrayRandomSample",
  summary:
    "A given number of elements drawn at random without putting any back, or all of them if there are fewer.",
  examples: [["arrayRandomSample([7, 7, 7], 2)", "[7,7]"]],
  arity: [2, 2],
  volatile: true,
  bind: (call) => {
    const size = Number(constantInteger(call, 1));
    if (size < 0) badArgument(call, 1, "an unsigned integer");
    const run: Binding["run"] = ([column]) => {
      const arrays = shuffled(spelledOut(call, column), size, hostBits(call.context.random));
      const { offsets } = arrays;
      const kept = new Uint8Array(arrays.elements.length);
      for (let row = 0; row < arrays.length; row++)
        kept.fill(1, offsets[row], Math.min(offsets[row] + size, offsets[row + 1]));
      return keepElements(arrays, kept);
    };
    return { type: arrayTypeOf(call, 0), run };
  },
};
