/** The flat and hashed layouts, which keep one row for each key. */

import { splitBlock } from "../../columns/block.ts";
import { type Column, type NumberColumn, type PlainColumn, plain } from "../../columns/column.ts";
import { ABSENT, KeyTable } from "../../columns/key-table.ts";
import { sortOrder } from "../../columns/sort.ts";
import { type DataType, sameType, UInt64 } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { rowRange } from "../../kernels/select.ts";
import type { DictionaryShape, Index } from "./shape.ts";

/** An array of up to this many slots a row takes no more memory than a hash table. */
const SLOTS_PER_ROW = 8;
const FREE_SLOTS = 1 << 16;

/** Dense ids for keys, in order of first appearance. */
export interface KeyIds extends Omit<Index, "columns"> {
  readonly size: number;
}

/** Also gives the id of each row. */
export function numberKeys(
  types: readonly DataType[],
  columns: readonly PlainColumn[],
): [KeyIds, Uint32Array] {
  const rows = columns[0].length;
  const words = types.length === 1 && sameType(types[0], UInt64) ? wordsOf(columns[0]) : undefined;
  const slots = words ? slotsNeeded(words) : Infinity;
  if (words && slots < Infinity && countsUp(words)) return numberRun(words[0], rows);
  if (words && slots <= FREE_SLOTS + SLOTS_PER_ROW * rows) return numberSmallKeys(words, slots);

  const table = new KeyTable(types);
  const ids = new Uint32Array(rows);
  let done = 0;
  // A block at a time, since the table's memory keeps the size of its largest input.
  for (const block of splitBlock({ rows, columns })) {
    ids.set(table.insert(block.columns), done);
    done += block.rows;
  }
  return [{ size: table.size, byteSize: table.byteSize, find: (keys) => table.find(keys) }, ids];
}

/** The low and the high half of each 64-bit integer. */
export function wordsOf(column: Column): Uint32Array {
  const { buffer, byteOffset, length } = (plain(column) as NumberColumn).values;
  return new Uint32Array(buffer, byteOffset, 2 * length);
}

function slotsNeeded(words: Uint32Array): number {
  let largest = 0;
  for (let at = 0; at < words.length; at += 2) {
    if (words[at + 1] !== 0) return Infinity;
    if (words[at] > largest) largest = words[at];
  }
  return largest + 1;
}

function countsUp(words: Uint32Array): boolean {
  for (let at = 2; at < words.length; at += 2) if (words[at] !== words[at - 2] + 1) return false;
  return words.length > 0;
}

/** Keys that count up by one need no slots, which spares a look-up one of its two reads from far memory. */
function numberRun(first: number, size: number): [KeyIds, Uint32Array] {
  const find: KeyIds["find"] = ([keys]) => placesInRun(first, size, wordsOf(keys));
  return [{ size, byteSize: 0, find }, rowRange(0, size)];
}

function placesInRun(first: number, size: number, words: Uint32Array): Uint32Array {
  const ids = new Uint32Array(words.length / 2);
  for (let row = 0; row < ids.length; row++) {
    const id = words[2 * row] - first;
    ids[row] = words[2 * row + 1] === 0 && id >= 0 && id < size ? id : ABSENT;
  }
  return ids;
}

function numberSmallKeys(words: Uint32Array, length: number): [KeyIds, Uint32Array] {
  const slots = new Uint32Array(length).fill(ABSENT);
  let size = 0;
  for (let at = 0; at < words.length; at += 2) if (slots[words[at]] === ABSENT) slots[words[at]] = size++;
  const find: KeyIds["find"] = ([keys]) => readSlots(slots, wordsOf(keys));
  return [{ size, byteSize: slots.byteLength, find }, readSlots(slots, words)];
}

function readSlots(slots: Uint32Array, words: Uint32Array): Uint32Array {
  const ids = new Uint32Array(words.length / 2);
  for (let row = 0; row < ids.length; row++) {
    const key = words[2 * row];
    ids[row] = words[2 * row + 1] === 0 && key < slots.length ? slots[key] : ABSENT;
  }
  return ids;
}

/** As in ClickHouse, of rows with one key a flat dictionary keeps the last, and a hashed one the first. */
export function keyedIndex(shape: DictionaryShape, given: readonly PlainColumn[]): Index {
  const isFlat = shape.layout === "flat";
  const columns = isFlat ? inKeyOrder(shape, given) : given;
  const types = shape.keys.map(({ type }) => type);
  const [{ size, byteSize, find }, ids] = numberKeys(types, columns.slice(0, types.length));
  if (size === ids.length) return { columns, byteSize, find };
  const kept = new Uint32Array(size);
  if (isFlat) for (let row = 0; row < ids.length; row++) kept[ids[row]] = row;
  else for (let row = ids.length - 1; row >= 0; row--) kept[ids[row]] = row;
  return { columns: columns.map((column) => column.take(kept)), byteSize, find };
}

function inKeyOrder({ keyLimit }: DictionaryShape, columns: readonly PlainColumn[]): PlainColumn[] {
  if (slotsNeeded(wordsOf(columns[0])) > keyLimit) {
    fail("ARGUMENT_OUT_OF_BOUND", `The keys of a flat dictionary must be below MAX_ARRAY_SIZE, ${keyLimit}`);
  }
  const order = sortOrder([{ column: columns[0] }]);
  return columns.map((column) => column.take(order));
}
