/** ARRAY JOIN and `arrayJoin`. */
import { compileExprs } from "../builtins/evaluate.ts";
import { BLOCK_ROWS, type Blocks } from "../columns/block.ts";
import { ArrayColumn, type Column, plain } from "../columns/column.ts";
import { concatPlain } from "../columns/concat.ts";
import { defaultColumn } from "../columns/convert.ts";
import { ownersOf } from "../columns/offsets.ts";
import type { DataType } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { UnnestPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";

export async function* unnest(plan: UnnestPlan, input: Blocks, context: ExecContext): Blocks {
  const { elements, keepsEmpty } = plan;
  const arraysOf = compileExprs(plan.arrays, plan.input.fields, context);
  const names = [...plan.input.fields, ...elements].map(({ name }) => name);
  const sources = plan.fields.map(({ name }) => names.indexOf(name));
  for await (const block of input) {
    const given = arraysOf(block).map((column) => plain(column) as ArrayColumn);
    checkEqualLengths(given);
    const arrays = keepsEmpty ? given.map((array, i) => withoutEmpties(array, elements[i].type)) : given;
    const owners = ownersOf(arrays[0].offsets);
    for (let start = 0; start < owners.length; start += BLOCK_ROWS) {
      const rows = owners.subarray(start, start + BLOCK_ROWS);
      const columnAt = (source: number): Column =>
        block.columns[source]?.take(rows) ??
        arrays[source - block.columns.length].elements.slice(start, start + rows.length);
      yield { rows: rows.length, columns: sources.map(columnAt) };
    }
  }
}

function checkEqualLengths([first, ...others]: readonly ArrayColumn[]): void {
  if (others.every(({ offsets }) => offsets.every((offset, i) => offset === first.offsets[i]))) return;
  fail("SIZES_OF_ARRAYS_DONT_MATCH", "The arrays of an ARRAY JOIN have different lengths");
}

/** Gives each empty array one default element. */
function withoutEmpties({ elements, offsets, length }: ArrayColumn, type: DataType): ArrayColumn {
  const picks = new Uint32Array(elements.length + length);
  const padded = new Uint32Array(length + 1);
  for (let row = 0, at = 0; row < length; row++) {
    if (offsets[row] === offsets[row + 1]) picks[at++] = elements.length;
    for (let from = offsets[row]; from < offsets[row + 1]; from++) picks[at++] = from;
    padded[row + 1] = at;
  }
  const withDefault = concatPlain([elements, plain(defaultColumn(type, 1))]);
  return new ArrayColumn(withDefault.take(picks.subarray(0, padded[length])), padded);
}
