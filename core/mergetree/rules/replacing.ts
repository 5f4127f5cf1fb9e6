/** ReplacingMergeTree: of each run, the last row with the highest version remains. */
import { ranksOf } from "../../columns/sort.ts";
import type { Field } from "../../columns/types.ts";
import { type Combine, keepRows, numbersIn, positionOf, type Replacing } from "./rule.ts";

export function replacing({ version, isDeleted }: Replacing, fields: readonly Field[]): Combine {
  return (block, starts, stage) => {
    const hasRivals = starts.length <= block.rows;
    const column =
      version !== undefined && hasRivals ? block.columns[positionOf(fields, version)] : undefined;
    const rows = winners(starts, column && ranksOf({ column }));
    if (isDeleted === undefined || stage !== "final") return keepRows(block, rows);
    const deleted = numbersIn<Uint8Array>(block, positionOf(fields, isDeleted));
    const alive = rows.filter((row) => deleted[row] === 0);
    return keepRows(block, alive);
  };
}

/** The last row of the highest rank in each run. */
export function winners(starts: Uint32Array, ranks?: Uint32Array): Uint32Array {
  const rows = new Uint32Array(starts.length - 1);
  for (let run = 0; run < rows.length; run++) {
    let best = starts[run + 1] - 1;
    for (let row = best - 1; ranks && row >= starts[run]; row--) if (ranks[row] > ranks[best]) best = row;
    rows[run] = best;
  }
  return rows;
}
