/**
 * CollapsingMergeTree: rows of sign -1 cancel those of sign 1, which are called states.
 *
 * | In a run                                   | What remains                        |
 * |--------------------------------------------|-------------------------------------|
 * | more states                                | the last state                      |
 * | more cancels                               | the first cancel                    |
 * | as many of each, and it ends with a state  | the first cancel and the last state |
 * | as many of each, and it ends with a cancel | nothing                             |
 */
import type { Field } from "../../columns/types.ts";
import { rowsWhere } from "../../kernels/select.ts";
import { type Collapsing, type Combine, keepRows, numbersIn, positionOf } from "./rule.ts";

const NONE = -1;

export function collapsing({ sign }: Collapsing, fields: readonly Field[]): Combine {
  return (block, starts, stage) => {
    const signs = numbersIn<Int8Array>(block, positionOf(fields, sign));
    if (stage === "partial") return keepRows(block, rowsWhere(shortened(signs)));
    const kept = new Uint8Array(block.rows);
    for (let run = 0; run + 1 < starts.length; run++) {
      const end = starts[run + 1];
      let surplus = 0;
      let firstCancel = NONE;
      let lastState = NONE;
      for (let row = starts[run]; row < end; row++) {
        surplus += signs[row];
        if (signs[row] > 0) lastState = row;
        else if (firstCancel === NONE) firstCancel = row;
      }
      if (surplus === 0 && lastState !== end - 1) continue;
      if (surplus <= 0 && stage === "merge") kept[firstCancel] = 1;
      if (surplus >= 0) kept[lastState] = 1;
    }
    return keepRows(block, rowsWhere(kept));
  };
}

/** Marks the fewest rows of one run that keep its first cancel, its last state, its end and its surplus. */
function shortened(signs: Int8Array): Uint8Array {
  const kept = new Uint8Array(signs.length);
  for (const row of [signs.indexOf(-1), signs.lastIndexOf(1), signs.length - 1])
    if (row !== NONE) kept[row] = 1;
  let missing = signs.reduce((total, sign, row) => total + (kept[row] ? 0 : sign), 0);
  for (let row = 0; row < signs.length && missing !== 0; row++) {
    if (kept[row] || signs[row] !== Math.sign(missing)) continue;
    kept[row] = 1;
    missing -= signs[row];
  }
  return kept;
}
