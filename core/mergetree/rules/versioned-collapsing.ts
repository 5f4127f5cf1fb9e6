/**
 * VersionedCollapsingMergeTree: a row cancels the latest remaining one of its run if their signs differ.
 * The version is the last column of the sorting key, so a run has only one.
 */
import type { Field } from "../../columns/types.ts";
import { type Collapsing, type Combine, keepRows, numbersIn, positionOf } from "./rule.ts";

export function versionedCollapsing({ sign }: Collapsing, fields: readonly Field[]): Combine {
  return (block, starts) => {
    const signs = numbersIn<Int8Array>(block, positionOf(fields, sign));
    const kept = new Uint32Array(block.rows);
    let count = 0;
    for (let run = 0; run + 1 < starts.length; run++) {
      const earlier = count;
      for (let row = starts[run]; row < starts[run + 1]; row++) {
        if (count > earlier && signs[kept[count - 1]] !== signs[row]) count--;
        else kept[count++] = row;
      }
    }
    return keepRows(block, kept.subarray(0, count));
  };
}
