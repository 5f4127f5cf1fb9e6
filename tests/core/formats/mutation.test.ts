/** Damaged input ends in rows that can be printed, or in an error with a code of its own. */
import { expect, test } from "vitest";
import { QueryError } from "../../../core/errors.ts";
import { inferSchema } from "../../../core/formats/infer.ts";
import { Dice } from "../../generated/dice.ts";
import { blockOf, chunksOf, fieldsOf, readBlocks, settingsOf, write } from "./support.ts";

const fields =
  fieldsOf(`id UInt64, s String, n Nullable(Int16), f Float64, t DateTime64(2), e Enum8('a' = 1, 'b' = 5),
  l LowCardinality(Nullable(String)), a Array(Array(LowCardinality(String))), m Map(String, Decimal(9, 2)),
  p Tuple(x Bool, y FixedString(2))`);
const rows = [
  [1n, 'say "hi",\n', -5, 1.5, 160000000000n, 1, "x", [["a", "b"], []], [["k", 150]], [1, "ab"]],
  [2n ** 64n - 1n, "", null, -1e21, 0n, 5, null, [], [], [0, "\0\0"]],
  [
    3n,
    "größe",
    300,
    0,
    5n,
    1,
    "x",
    [["a"]],
    [
      ["k", -1],
      ["j", 2],
    ],
    [0, "zz"],
  ],
];

const MUTANTS = Number(process.env.MUTANTS ?? 120);
const memoryBytes = 4 << 20;
const OUR_FAULTS = ["LOGICAL_ERROR", "UNKNOWN_EXCEPTION"];
const TELLING = [
  "\0",
  "\x01",
  "\x7f",
  "\x80",
  "\xff",
  "\xff\xff\xff\x7f",
  "\xff".repeat(8),
  ...'"\\[]{},:\n\t',
];

function mutated(data, dice) {
  const at = dice.below(data.length);
  const piece = dice.below(2) ? dice.pick(...TELLING) : String.fromCharCode(dice.below(256));
  const [head, tail] = [data.slice(0, at), data.slice(at)];
  const overwritten = head + piece + tail.slice(piece.length);
  return dice.pick(overwritten, overwritten, overwritten, head + piece + tail, head + tail.slice(1), head);
}

async function readAndPrint(format, data, infers) {
  const chunks = chunksOf(data, [257]);
  const { fields: wanted, input } = infers
    ? await inferSchema(format, chunks, { settings: settingsOf(), memoryBytes })
    : { fields, input: chunks };
  for await (const block of readBlocks(format, wanted, input, { memoryBytes })) {
    for (const column of block.columns) {
      expect(column.length).toBe(block.rows);
      expect(column.byteSize).toBeLessThan(memoryBytes);
    }
    write("TabSeparated", block.fields, [block]);
  }
}

test.each([
  ...["Native", "RowBinary", "RowBinaryWithNamesAndTypes", "Arrow", "ArrowStream"],
  ...["CSVWithNames", "TabSeparated", "TSKV", "Values"],
  ...["JSONEachRow", "JSONCompactEachRow", "JSON", "JSONColumns"],
])("%s survives damage", async (format) => {
  const whole = write(format, fields, [blockOf(fields, rows), blockOf(fields, rows.slice(1))]);
  const dice = new Dice(1);
  let refused = 0;
  for (let i = 0; i < MUTANTS; i++) {
    const data = i % 4 === 0 ? mutated(mutated(whole, dice), dice) : mutated(whole, dice);
    try {
      await readAndPrint(format, data, i % 3 === 0 && format !== "RowBinary");
    } catch (thrown) {
      if (!(thrown instanceof QueryError) || OUR_FAULTS.includes(thrown.kind)) throw thrown;
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(0);
  expect(refused).toBeLessThan(MUTANTS);
});
