/**
 * What clients may see, given what they have been told. A batch is one insert, whose rows fall in both
 * partitions. A statement that was sent but not acknowledged may have taken effect, or may yet.
 */
import assert from "node:assert";

export const ROWS_PER_BATCH = 3;

export class Model {
  batches = [];
  #updates = 0;

  newBatch() {
    const batch = {
      number: this.batches.length,
      isStored: false,
      /** Its insert failed in a way that promises that nothing was stored. */
      isRefused: false,
      /** Its deletion was sent, and was acknowledged. */
      isDoomed: false,
      isGone: false,
      /** How many updates have certainly reached its rows. */
      leastUpdates: 0,
    };
    this.batches.push(batch);
    return batch;
  }

  /** Call it before an update of every row, and its result if that is acknowledged. */
  beginUpdate() {
    const certain = this.batches.filter(({ isStored }) => isStored);
    this.#updates++;
    return () => {
      for (const batch of certain) batch.leastUpdates++;
    };
  }

  /** Call it before a read, and its result with the rows that were read. */
  beginRead() {
    const before = structuredClone(this.batches);
    return (rows) => {
      assert(
        rows.every(({ batch }) => batch < this.batches.length),
        "a row was never inserted",
      );
      for (const batch of this.batches) {
        this.#check(
          batch,
          before[batch.number] ?? {},
          rows.filter((row) => row.batch === batch.number),
        );
      }
    };
  }

  #check(batch, { isStored, isGone, leastUpdates = 0 }, rows) {
    const name = `batch ${batch.number}`;
    assert(new Set(rows.map(({ row }) => row)).size === rows.length, `${name} is doubled`);
    assert(!isGone || rows.length === 0, `${name} is back after its deletion`);
    assert(!batch.isRefused || rows.length === 0, `${name} is there, though it was refused`);
    for (const { updates } of rows) {
      assert(updates >= leastUpdates && updates <= this.#updates, `${name} has had ${updates} updates`);
    }
    // A mutation goes part by part.
    if (batch.isDoomed) return;
    assert(!isStored || rows.length > 0, `${name} is lost`);
    assert(rows.length === 0 || rows.length === ROWS_PER_BATCH, `${name} is only partly there`);
    // What one reader has seen, every later one must.
    if (rows.length > 0) batch.isStored = true;
  }
}
