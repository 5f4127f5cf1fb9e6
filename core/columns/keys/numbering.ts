/**
 * Gives the distinct rows of some columns dense ids, in order of first appearance.
 *
 * There are only two hash tables, for strings and for fixed-width records. Every type is brought to one
 * of them by numbering its parts first: an array is the string of its elements' ids, and a string inside
 * a record is its id. So a dictionary's strings are hashed once an entry, even beside other keys.
 *
 * When only finding, a missing part has the id ABSENT, which no stored key holds.
 */
import { CodeMemo, type Codes } from "../../kernels/code-memo.ts";
import { FixedKeyTable, StringKeyTable } from "../../kernels/hash-table.ts";
import type { Machine } from "../../kernels/machine.ts";
import { asBytes } from "../bytes.ts";
import { ArrayColumn, type Column, type PlainColumn, plain, StringColumn } from "../column.ts";
import { layoutOf } from "../layout.ts";
import type { DataType } from "../types.ts";
import { packingsOf, widthOf } from "./packing.ts";

interface Table {
  size(): number;
  lookUp(columns: readonly Column[], adding: boolean): Uint32Array;
  keys(): PlainColumn[];
}

function stringTable(machine: Machine): Table {
  const table = new StringKeyTable(machine);
  return {
    size: () => table.size,
    lookUp: ([column], adding) => table.lookUp(plain(column) as StringColumn, adding),
    keys: () => {
      const { bytes, offsets } = table.keys();
      return [new StringColumn(bytes, offsets)];
    },
  };
}

function arrayTable(element: DataType, machine: Machine): Table {
  const table = new StringKeyTable(machine);
  const elements = new Numbering([element], machine);
  return {
    size: () => table.size,
    lookUp: ([column], adding) => {
      const arrays = plain(column) as ArrayColumn;
      const bytes = asBytes(elements.lookUp([arrays.elements], adding));
      return table.lookUp({ bytes, offsets: arrays.offsets.map((offset) => 4 * offset) }, adding);
    },
    keys: () => {
      const { bytes, offsets } = table.keys();
      const ends = offsets.map((offset) => offset / 4);
      return [new ArrayColumn(elements.keys()[0].take(new Uint32Array(bytes.buffer)), ends)];
    },
  };
}

function recordTable(types: readonly DataType[], machine: Machine): Table {
  const fields = packingsOf(types, 0, (part) => new Numbering([part], machine));
  const table = new FixedKeyTable(machine, widthOf(fields));
  return {
    size: () => table.size,
    lookUp: (columns, adding) =>
      table.lookUp(columns[0].length, adding, (records) => {
        for (const [i, field] of fields.entries()) field.pack(columns[i], records, adding);
      }),
    keys: () => table.readKeys((records) => fields.map((field) => field.unpack(records))),
  };
}

function tableFor(types: readonly DataType[], machine: Machine): Table {
  const only = types.length === 1 ? layoutOf(types[0]) : undefined;
  if (only?.kind === "string") return stringTable(machine);
  return only?.kind === "array" ? arrayTable(only.element, machine) : recordTable(types, machine);
}

/** Remembering more combinations of codes than this would cost more in cache misses than it saves. */
const MOST_COMBINATIONS = 1 << 18;

/** The columns as small codes, if that is cheaper than hashing them. Constants need none. */
function codesOf(columns: readonly Column[]): Codes[] | undefined {
  const coded: Codes[] = [];
  for (const column of columns) {
    if (column.kind === "dictionary") coded.push({ codes: column.codes, range: column.dictionary.length });
    else if (column.kind === "number" && column.values.BYTES_PER_ELEMENT === 1 && columns.length > 1) {
      coded.push({ codes: asBytes(column.values), range: 256 });
    } else if (column.kind !== "const") return undefined;
  }
  const combinations = coded.reduce((product, { range }) => product * range, 1);
  return coded.length === 1 || combinations <= MOST_COMBINATIONS ? coded : undefined;
}

/** What gives a column's codes their meaning. */
function sourceOf(column: Column): unknown {
  if (column.kind === "dictionary") return column.dictionary;
  return column.kind === "const" ? column.single : column.kind;
}

export class Numbering {
  readonly #table: Table;
  readonly #memo: CodeMemo;
  /** The memo holds only while the codes mean the same, and while a missing key stays missing. */
  #memoConditions: readonly unknown[] = [];

  constructor(types: readonly DataType[], machine: Machine) {
    this.#table = tableFor(types, machine);
    this.#memo = new CodeMemo(machine);
  }

  get size(): number {
    return this.#table.size();
  }

  /** A row that is missing gets the next id if `adding`, and ABSENT otherwise. */
  lookUp(columns: readonly Column[], adding: boolean): Uint32Array {
    const rows = columns[0].length;
    if (rows === 0) return new Uint32Array(0);
    const codes = codesOf(columns);
    if (!codes) return this.#table.lookUp(columns, adding);

    const conditions = [adding || this.size, ...columns.map(sourceOf)];
    if (conditions.some((each, i) => each !== this.#memoConditions[i])) this.#memo.forget();
    this.#memoConditions = conditions;
    return this.#memo.lookUp(rows, codes, (fresh) => {
      const chosen = columns.map((column) => column.take(fresh));
      return this.#table.lookUp(chosen, adding);
    });
  }

  keys(): PlainColumn[] {
    return this.#table.keys();
  }
}
