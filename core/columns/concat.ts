import { arrayClassOf, elementOf, type NumberArray } from "../kernels/element.ts";
import { checkOffset } from "../kernels/select.ts";
import { asBytes, concatBytes } from "./bytes.ts";
import {
  ArrayColumn,
  type Column,
  ConstColumn,
  DictionaryColumn,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  plain,
  StringColumn,
  TupleColumn,
  WideColumn,
} from "./column.ts";

/** Joins one or more columns of one type end to end, keeping their encoding where that saves memory. */
export function concatColumns(columns: readonly Column[]): Column {
  const [first] = columns;
  if (columns.length === 1) return first;
  if (
    first.kind === "const" &&
    columns.every((each) => each.kind === "const" && each.single === first.single)
  ) {
    return new ConstColumn(first.single, totalLength(columns));
  }
  if (columns.every((column) => column.kind === "dictionary")) {
    const dictionaries = [...new Set(columns.map((column) => column.dictionary))];
    if (totalLength(dictionaries) < totalLength(columns)) return concatDictionaries(columns, dictionaries);
  }
  return concatPlain(columns.map(plain));
}

export function concatPlain(columns: readonly PlainColumn[]): PlainColumn {
  const [first] = columns;
  if (columns.length === 1) return first;
  const pieces = <C extends PlainColumn, T>(_like: C, pick: (column: C) => T): T[] =>
    (columns as readonly C[]).map(pick);
  switch (first.kind) {
    case "number":
      return new NumberColumn(concatArrays(pieces(first, (column) => column.values)));
    case "wide":
      return new WideColumn(concatBytes(pieces(first, (column) => column.bytes)), first.width, first.signed);
    case "string": {
      const offsets = concatOffsets(pieces(first, (column) => column.offsets));
      return new StringColumn(concatBytes(pieces(first, (column) => column.bytes)), offsets);
    }
    case "nullable": {
      const nulls = concatBytes(pieces(first, (column) => column.nulls));
      return new NullableColumn(concatPlain(pieces(first, (column) => column.inner)), nulls);
    }
    case "array": {
      const offsets = concatOffsets(pieces(first, (column) => column.offsets));
      return new ArrayColumn(concatPlain(pieces(first, (column) => column.elements)), offsets);
    }
    case "tuple": {
      const fields = first.fields.map((_, i) => concatPlain(pieces(first, (column) => column.fields[i])));
      return new TupleColumn(fields, totalLength(columns));
    }
  }
}

function concatDictionaries(
  columns: readonly DictionaryColumn[],
  dictionaries: PlainColumn[],
): DictionaryColumn {
  const bases = new Map<PlainColumn, number>();
  let entries = 0;
  for (const dictionary of dictionaries) {
    bases.set(dictionary, entries);
    entries += dictionary.length;
  }
  const codes = new Uint32Array(totalLength(columns));
  let at = 0;
  for (const column of columns) {
    copyShifted(column.codes, bases.get(column.dictionary) ?? 0, codes, at);
    at += column.length;
  }
  return new DictionaryColumn(concatPlain(dictionaries), codes);
}

export function concatArrays<T extends NumberArray>(arrays: readonly T[]): T {
  const { buffer } = concatBytes(arrays.map(asBytes));
  return new (arrayClassOf(elementOf(arrays[0])))(buffer as ArrayBuffer, 0, totalLength(arrays)) as T;
}

function concatOffsets(pieces: readonly Uint32Array[]): Uint32Array {
  const joined = new Uint32Array(totalLength(pieces) - pieces.length + 1);
  let at = 0;
  for (const offsets of pieces) {
    checkOffset(joined[at] + offsets[offsets.length - 1]);
    copyShifted(offsets, joined[at], joined, at);
    at += offsets.length - 1;
  }
  return joined;
}

function copyShifted(source: Uint32Array, shift: number, target: Uint32Array, at: number): void {
  if (shift === 0) target.set(source, at);
  else for (let i = 0; i < source.length; i++) target[at + i] = source[i] + shift;
}

function totalLength(items: readonly { readonly length: number }[]): number {
  return items.reduce((total, item) => total + item.length, 0);
}
