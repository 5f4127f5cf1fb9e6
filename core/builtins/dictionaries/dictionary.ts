/** One loaded version of a dictionary. Its rows never change, so queries and tasks can share it. */
import type { Block } from "../../columns/block.ts";
import { type Column, DictionaryColumn, type PlainColumn, plain } from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { columnOf } from "../../columns/convert.ts";
import { defaultValue } from "../../columns/layout.ts";
import { Hierarchy } from "./hierarchy.ts";
import { keyedIndex } from "./keyed.ts";
import { prefixIndex } from "./prefixes.ts";
import { rangeIndex } from "./ranges.ts";
import { type DictionaryShape, fieldsOfShape, type Index } from "./shape.ts";

export class Dictionary {
  readonly size: number;
  readonly byteSize: number;
  /** In milliseconds since the epoch: when the source began to be read. */
  readonly loadedAt: number;
  readonly hierarchy?: Hierarchy;
  /** Where scan tasks can fetch the rows, and since when. */
  copy?: { readonly key: string; readonly storedAt: number };
  /** Each has one more row, which holds its default. */
  readonly #columns: readonly PlainColumn[];
  readonly #find: Index["find"];

  constructor(shape: DictionaryShape, rows: Block, loadedAt: number) {
    const { columns, byteSize, find } = indexOf(shape, rows.columns.map(plain));
    const { attributes } = shape;
    const first = columns.length - attributes.length;
    this.#columns = fieldsOfShape(shape).map(({ type }, i) =>
      concatPlain([
        columns[i],
        columnOf(type, [i < first ? defaultValue(type) : attributes[i - first].default]),
      ]),
    );
    this.#find = find;
    this.size = columns[0].length;
    this.loadedAt = loadedAt;
    const parent = attributes.findIndex(({ isHierarchical }) => isHierarchical);
    if (parent >= 0)
      this.hierarchy = new Hierarchy(columns[0], columns[first + parent], attributes[parent].default);
    const beside = byteSize + (this.hierarchy?.byteSize ?? 0);
    this.byteSize = this.#columns.reduce((total, column) => total + column.byteSize, beside);
  }

  get rows(): Block {
    return { rows: this.size, columns: this.#columns.map((column) => column.slice(0, this.size)) };
  }

  /** The row for each key. A missing key has row `size`. */
  find(keys: readonly Column[]): Uint32Array {
    const rows = this.#find(keys);
    const { size } = this;
    for (let i = 0; i < rows.length; i++) if (rows[i] > size) rows[i] = size;
    return rows;
  }

  /** The values of a column at rows that `find` gave. */
  valuesAt(position: number, rows: Uint32Array): Column {
    const column = this.#columns[position];
    // Whoever keeps or sends an encoded column pays for all its entries.
    const isWorthEncoding = column.kind !== "number" && column.length < rows.length;
    return isWorthEncoding ? new DictionaryColumn(column, rows) : column.take(rows);
  }
}

function indexOf(shape: DictionaryShape, columns: readonly PlainColumn[]): Index {
  if (shape.layout === "ip_trie") return prefixIndex(columns);
  return shape.layout === "range" ? rangeIndex(shape, columns) : keyedIndex(shape, columns);
}
