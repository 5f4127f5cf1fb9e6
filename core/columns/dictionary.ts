import { assert } from "../errors.ts";
import { type Numbering, numberDistinctValues } from "../kernels/parquet-survey.ts";
import { asBytes } from "./bytes.ts";
import { type Column, DictionaryColumn, NumberColumn, type PlainColumn, takeFrom } from "./column.ts";

/**
 * The same scalars with a dictionary whose entries are distinct and all in use, or undefined as soon as it
 * is clear that there are more than `limit`. Values are told apart by their bytes, so -0 is not 0.
 */
export function dictionaryEncode(column: Column, limit: number): DictionaryColumn | undefined {
  if (column.kind === "const") return new DictionaryColumn(column.single, new Uint32Array(column.length));
  if (column.kind !== "dictionary") {
    const numbering = numberValues(column, limit);
    return numbering && new DictionaryColumn(column.take(numbering.firstRows), numbering.codes);
  }
  const used = numberValues(new NumberColumn(column.codes), column.dictionary.length) as Numbering;
  const entries = dictionaryEncode(column.dictionary.take(takeFrom(column.codes, used.firstRows)), limit);
  if (!entries) return undefined;
  const hasRepeats = entries.dictionary.length < entries.length;
  return hasRepeats ? entries.take(used.codes) : new DictionaryColumn(entries.dictionary, used.codes);
}

function numberValues(column: PlainColumn, limit: number): Numbering | undefined {
  if (column.kind === "string") return numberDistinctValues(column.bytes, column.offsets, limit);
  if (column.kind === "wide") return numberDistinctValues(column.bytes, column.width, limit);
  assert(column.kind === "number", "the column is scalar");
  return numberDistinctValues(asBytes(column.values), column.values.BYTES_PER_ELEMENT, limit);
}
