/**
 * Comparing strings by their runs of four bytes or three code points.
 *
 * ClickHouse counts runs by 16 bits of their CRC-32C, and its collisions show in the results, so we do too.
 */

import { asBytes } from "../../../columns/bytes.ts";
import { type Column, NumberColumn, type StringColumn } from "../../../columns/column.ts";
import { evenOffsets } from "../../../columns/offsets.ts";
import { Float32 } from "../../../columns/types.ts";
import { CRC32C, cyclicChecksums } from "../../../kernels/checksums.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { characterEnd } from "./characters.ts";
import { COMPARISONS, type Comparison, folded } from "./comparisons.ts";
import { checkPlainString } from "./text.ts";

/** Longer strings count as having nothing in common. */
const LONGEST = 1 << 15;

/** Writes two words for each run, whose checksum from a zero register is the run's hash. Gives their count. */
type RunWriter = (bytes: Uint8Array, start: number, end: number, words: Int32Array) => number;

const byteRuns: RunWriter = (bytes, start, end, words) => {
  let count = 0;
  for (let at = start; at + 4 <= end; at++) {
    words[2 * count++] = ~(bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
  }
  return count;
};

/** Case is folded roughly, by clearing the bits in which it mostly shows. */
function characterRuns(caseless: boolean): RunWriter {
  return (bytes, start, end, words) => {
    let [count, first, second] = [-2, 0, 0];
    for (let at = start; at < end; count++) {
      const next = Math.min(characterEnd(bytes, at, end), at + 4);
      let third = 0;
      for (let i = next - 1; i >= at; i--) third = (third << 8) | bytes[i];
      if (caseless) third &= next - at > 1 ? ~0x20202021 : ~0x20;
      if (count >= 0) [words[2 * count], words[2 * count + 1]] = [second ^ third, first];
      [at, first, second] = [next, second, third];
    }
    return Math.max(count, 0);
  };
}

/** Gives the hashes of a row's runs, or undefined if it is too long. */
function hashRuns(column: Column, comparison: Comparison): (row: number) => Uint16Array | undefined {
  const strings = stringOperand(comparison.isUtf8 ? column : folded(column, comparison));
  const write = comparison.isUtf8 ? characterRuns(comparison.caseless) : byteRuns;
  const { bytes, offsets, length }: StringColumn = strings;
  const [words, counts] = [new Int32Array(2 * bytes.length), new Uint32Array(length + 1)];
  for (let row = 0; row < length; row++) {
    counts[row + 1] =
      counts[row] + write(bytes, offsets[row], offsets[row + 1], words.subarray(2 * counts[row]));
  }
  const runs = { bytes: asBytes(words), offsets: evenOffsets(counts[length], 8) };
  const hashes = convertNumbers(cyclicChecksums(runs, CRC32C), "u16") as Uint16Array;
  return (row) => {
    const i = length > 1 ? row : 0;
    return offsets[i + 1] - offsets[i] > LONGEST ? undefined : hashes.subarray(counts[i], counts[i + 1]);
  };
}

/** `tallies` is all zeros, before and after. */
function countShared(a: Uint16Array, b: Uint16Array, tallies: Int32Array): number {
  let shared = 0;
  for (const hash of b) tallies[hash]++;
  for (const hash of a) if (tallies[hash] > 0 && tallies[hash]--) shared++;
  for (const hash of b) tallies[hash] = 0;
  return shared;
}

const MEASURES = [
  {
    name: "ngramDistance",
    summary: "How much two strings differ in their short runs of characters, from 0 to 1.",
    example: "'granary', 'granary'",
    result: "0",
    ofStrangers: 1,
    measure: (a: number, b: number, shared: number) => (a + b - 2 * shared) / Math.max(a + b, 1),
  },
  {
    name: "ngramSearch",
    summary: "The share of the second string's short runs of characters that the first has too.",
    example: "'old granary', 'granary'",
    result: "1",
    ofStrangers: 0,
    measure: (_a: number, b: number, shared: number) => 1 - Math.fround((b - shared) / Math.max(b, 1)),
  },
];

function bindMeasure(
  call: Call,
  comparison: Comparison,
  { measure, ofStrangers }: (typeof MEASURES)[number],
): Binding {
  checkPlainString(call, 0);
  checkPlainString(call, 1);
  const run: Binding["run"] = (args, rows) => {
    const [haystackAt, needleAt] = args.map((column) => hashRuns(column, comparison));
    const tallies = new Int32Array(1 << 16);
    const results = new Float32Array(rows).map((_, row) => {
      const [a, b] = [haystackAt(row), needleAt(row)];
      return a && b ? measure(a.length, b.length, countShared(a, b, tallies)) : ofStrangers;
    });
    return new NumberColumn(results);
  };
  return { type: Float32, run };
}

export const ngramMeasures = MEASURES.flatMap((measure) =>
  COMPARISONS.map(
    (comparison): ScalarFunction => ({
      name: measure.name + comparison.suffix,
      summary: measure.summary + comparison.note,
      examples: [[`${measure.name}${comparison.suffix}(${measure.example})`, measure.result]],
      arity: [2, 2],
      bind: (call) => bindMeasure(call, comparison, measure),
    }),
  ),
);
