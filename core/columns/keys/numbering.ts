/**
 * Gives the distinct values of one type dense ids, in order of first appearance.
 *
 * There are only two hash tables, for strings and for fixed-width records. Every type is brought to one
 * of them by numbering its parts first: an array is the string of its elements' ids, and a string inside
 * a record is its id. So a dictionary's strings are hashed once an entry, even beside other keys.
 *
 * When only finding, a missing part has the id ABSENT, which no stored key holds.
 */
import { ABSENT, FixedKeyTable, StringKeyTable } from "../../kernels/hash-table.ts";
import type { Machine } from "../../kernels/machine.ts";
import { asBytes } from "../bytes.ts";
import {
  ArrayColumn,
  type Column,
  type DictionaryColumn,
  type PlainColumn,
  StringColumn,
} from "../column.ts";
import { layoutOf } from "../layout.ts";
import type { DataType } from "../types.ts";
import { type Packing, packingsOf, widthOf } from "./packing.ts";

interface Table {
  size(): number;
  lookUp(column: PlainColumn, adding: boolean): Uint32Array;
  keys(): PlainColumn;
}

function stringTable(machine: Machine): Table {
  const table = new StringKeyTable(machine);
  return {
    size: () => table.size,
    lookUp: (column, adding) => table.lookUp(column as StringColumn, adding),
    keys: () => {
      const { bytes, offsets } = table.keys();
      return new StringColumn(bytes, offsets);
    },
  };
}

function arrayTable(element: DataType, machine: Machine): Table {
  const table = new StringKeyTable(machine);
  const elements = new Numbering(element, machine);
  return {
    size: () => table.size,
    lookUp: (column, adding) => {
      const arrays = column as ArrayColumn;
      const bytes = asBytes(elements.lookUp(arrays.elements, adding));
      return table.lookUp({ bytes, offsets: arrays.offsets.map((offset) => 4 * offset) }, adding);
    },
    keys: () => {
      const { bytes, offsets } = table.keys();
      const ends = offsets.map((offset) => offset / 4);
      return new ArrayColumn(elements.keys().take(new Uint32Array(bytes.buffer)), ends);
    },
  };
}

function recordTable(type: DataType, machine: Machine): Table {
  const numbering = new RecordNumbering([type], machine);
  return {
    size: () => numbering.size,
    lookUp: (column, adding) => numbering.lookUp([column], adding),
    keys: () => numbering.keys()[0],
  };
}

function tableFor(type: DataType, machine: Machine): Table {
  const layout = layoutOf(type);
  if (layout.kind === "string") return stringTable(machine);
  return layout.kind === "array" ? arrayTable(layout.element, machine) : recordTable(type, machine);
}

/** Numbers the rows of several columns together. */
export class RecordNumbering {
  readonly #fields: readonly Packing[];
  readonly #table: FixedKeyTable;

  constructor(types: readonly DataType[], machine: Machine) {
    this.#fields = packingsOf(types, 0, (part) => new Numbering(part, machine));
    this.#table = new FixedKeyTable(machine, widthOf(this.#fields));
  }

  get size(): number {
    return this.#table.size;
  }

  lookUp(columns: readonly Column[], adding: boolean): Uint32Array {
    return this.#table.lookUp(columns[0].length, adding, (records) => {
      for (const [i, field] of this.#fields.entries()) field.pack(columns[i], records, adding);
    });
  }

  keys(): PlainColumn[] {
    return this.#table.readKeys((records) => this.#fields.map((field) => field.unpack(records)));
  }
}

const UNSEEN = ABSENT - 1;

export class Numbering {
  readonly #table: Table;
  /** The ids of the latest dictionary's entries, as far as rows have used them. */
  #memo?: { readonly dictionary: PlainColumn; readonly ids: Uint32Array; readonly adding: boolean };

  constructor(type: DataType, machine: Machine) {
    this.#table = tableFor(type, machine);
  }

  get size(): number {
    return this.#table.size();
  }

  /** A value that is missing gets the next id if `adding`, and ABSENT otherwise. */
  lookUp(column: Column, adding: boolean): Uint32Array {
    if (this.#memo?.adding !== adding) this.#memo = undefined;
    if (column.length === 0) return new Uint32Array(0);
    if (column.kind === "dictionary") return this.#lookUpCodes(column, adding);
    if (column.kind !== "const") return this.#table.lookUp(column, adding);
    return new Uint32Array(column.length).fill(this.#table.lookUp(column.single, adding)[0]);
  }

  keys(): PlainColumn {
    return this.#table.keys();
  }

  #lookUpCodes({ dictionary, codes }: DictionaryColumn, adding: boolean): Uint32Array {
    if (this.#memo?.dictionary !== dictionary) {
      this.#memo = { dictionary, ids: new Uint32Array(dictionary.length).fill(UNSEEN), adding };
    }
    const known = this.#memo.ids;
    const ids = new Uint32Array(codes.length);
    const stop = translate(codes, known, ids, 0);
    if (stop === codes.length) return ids;

    const entries = claimUnseen(codes.subarray(stop), known);
    const found = this.#table.lookUp(dictionary.take(entries), adding);
    for (let i = 0; i < entries.length; i++) known[entries[i]] = found[i];
    translate(codes, known, ids, stop);
    return ids;
  }
}

/** Stops at the first row whose entry is unseen, and returns that row. */
function translate(codes: Uint32Array, known: Uint32Array, ids: Uint32Array, start: number): number {
  for (let row = start; row < codes.length; row++) {
    const id = known[codes[row]];
    if (id === UNSEEN) return row;
    ids[row] = id;
  }
  return codes.length;
}

/** The unseen entries that the rows use, each once, in order of first appearance. */
function claimUnseen(codes: Uint32Array, known: Uint32Array): Uint32Array {
  const entries = new Uint32Array(Math.min(codes.length, known.length));
  let count = 0;
  for (let row = 0; row < codes.length; row++) {
    if (known[codes[row]] !== UNSEEN) continue;
    known[codes[row]] = ABSENT;
    entries[count++] = codes[row];
  }
  return entries.subarray(0, count);
}
