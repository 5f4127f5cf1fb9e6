/**
 * Columns of JSON: tuples of the typed paths and then the *entries*, a map from each other path to its value.
 *
 * Invariant: a row's entries are sorted by path, as bytes. No path is there twice, or has a type, or is NULL.
 */
import {
  ArrayColumn,
  DictionaryColumn,
  type PlainColumn,
  plain,
  type StringColumn,
  TupleColumn,
  takeFrom,
} from "../../columns/column.ts";
import { concatArrays, concatColumns, concatPlain } from "../../columns/concat.ts";
import { stringsOf, valuesOf } from "../../columns/convert.ts";
import { groupRows } from "../../columns/group-rows.ts";
import { KeyTable } from "../../columns/key-table.ts";
import { keptOffsets, ownersOf } from "../../columns/offsets.ts";
import { ranksOf } from "../../columns/sort.ts";
import { type JsonType, Str } from "../../columns/types.ts";
import { rowRange } from "../../kernels/select.ts";
import { type Scattered, toMixed } from "./mixed.ts";

/** Up to this many are not worth a hash table's own Wasm instance. */
const FEW_PATHS = 128;

/** Those of row i are from `offsets[i]` to `offsets[i + 1]`. */
export interface Entries {
  readonly offsets: Uint32Array;
  readonly paths: StringColumn;
  /** Dynamic. */
  readonly values: PlainColumn;
}

/** Some entries, each with its row. */
export interface LooseEntries extends Scattered {
  readonly paths: DictionaryColumn;
}

export function entriesIn({ offsets, elements }: ArrayColumn): Entries {
  const [paths, values] = (elements as TupleColumn).fields;
  return { offsets, paths: paths as StringColumn, values };
}

export function entriesOf(json: PlainColumn): Entries {
  return entriesIn((json as TupleColumn).fields.at(-1) as ArrayColumn);
}

export function typedOf(json: PlainColumn): readonly PlainColumn[] {
  return (json as TupleColumn).fields.slice(0, -1);
}

export function mapOf({ offsets, paths, values }: Entries): ArrayColumn {
  return new ArrayColumn(new TupleColumn([paths, values], paths.length), offsets);
}

export function jsonOf(typed: readonly PlainColumn[], entries: Entries): TupleColumn {
  return new TupleColumn([...typed, mapOf(entries)], entries.offsets.length - 1);
}

/** The distinct paths, in order of first appearance, and which of them each entry has. */
export function numbered(paths: StringColumn): { names: string[]; ids: Uint32Array } {
  if (paths.length <= FEW_PATHS) {
    const all = valuesOf(paths) as string[];
    const names = [...new Set(all)];
    return { names, ids: Uint32Array.from(all, (path) => names.indexOf(path)) };
  }
  const table = new KeyTable([Str]);
  const ids = table.insert([paths]);
  return { names: valuesOf(table.keys()[0]) as string[], ids };
}

/** Keeps the chosen entries, which ascend. */
export function keepEntries({ offsets, paths, values }: Entries, chosen: Uint32Array): Entries {
  return { offsets: keptOffsets(offsets, chosen), paths: paths.take(chosen), values: values.take(chosen) };
}

/** Gives paths new names in the same order, and drops those for which `rename` has none. */
export function renamed(entries: Entries, rename: (path: string) => string | undefined): Entries {
  const { names, ids } = numbered(entries.paths);
  const given = names.map(rename);
  const chosen = rowRange(0, ids.length).filter((entry) => given[ids[entry]] !== undefined);
  const paths = stringsOf(given.map((name) => name ?? "")).take(takeFrom(ids, chosen));
  return { ...keepEntries(entries, chosen), paths };
}

export function loosened({ offsets, paths, values }: Entries): LooseEntries {
  const { names, ids } = numbered(paths);
  return { rows: ownersOf(offsets), paths: new DictionaryColumn(stringsOf(names), ids), values };
}

export function underPath(path: string, { rows, values }: Scattered): LooseEntries {
  return { rows, values, paths: new DictionaryColumn(stringsOf([path]), new Uint32Array(rows.length)) };
}

/** Takes at least one piece. */
export function mergedEntries(pieces: readonly LooseEntries[], length: number): Entries {
  const paths = concatColumns(pieces.map((piece) => piece.paths));
  const ranks = paths.length > 0 ? ranksOf({ column: paths }) : new Uint32Array(0);
  // Two stable passes of counting: by path, and then by row.
  const byPath = groupRows(ranks, ranks.reduce((most, rank) => Math.max(most, rank), 0) + 1).members;
  const byRow = groupRows(takeFrom(concatArrays(pieces.map(({ rows }) => rows)), byPath), length);
  const order = takeFrom(byPath, byRow.members);
  return {
    offsets: byRow.starts,
    paths: plain(paths.take(order)) as StringColumn,
    values: concatPlain(pieces.map(({ values }) => values)).take(order),
  };
}

/** With the typed paths among them, which alone may be NULL. */
export function allEntries(type: JsonType, json: PlainColumn): Entries {
  if (type.typed.length === 0) return entriesOf(json);
  const rows = rowRange(0, json.length);
  const typed = typedOf(json).map((column, i) =>
    underPath(type.typed[i].path, { rows, values: toMixed(type.typed[i].type, column) }),
  );
  return mergedEntries([loosened(entriesOf(json)), ...typed], json.length);
}
