/**
 * Decodes runs of a leaf's entries into columns.
 *
 * The values of all the pages in a run are written side by side in Wasm memory, moved apart there to make
 * room for NULLs, and copied out once.
 */
import {
  type Column,
  DictionaryColumn,
  NullableColumn,
  type PlainColumn,
  StringColumn,
} from "../columns/column.ts";
import { concatPlain } from "../columns/concat.ts";
import { columnOf } from "../columns/convert.ts";
import { fixedBytes, fromFixedBytes, widthOf } from "../columns/fixed-width.ts";
import { defaultValue, layoutOf } from "../columns/layout.ts";
import { fail } from "../errors.ts";
import {
  type ItemDecoder,
  malformed,
  type StringDecoder,
  type Workspace,
} from "../kernels/parquet-decode.ts";
import type { Levels } from "../kernels/parquet-levels.ts";
import type { DecodedLeaf } from "./nesting.ts";
import { type OpenPage, openValues, type ValueDecoder } from "./open-page.ts";
import type { Decompress, Page } from "./page.ts";
import { fromByteArrays } from "./physical.ts";
import type { Leaf } from "./shape.ts";

/** The next `count` entries of a page. */
export interface Span {
  readonly page: OpenPage;
  readonly count: number;
}

/** The next `count` values of a page. */
interface Run<Decoder = ValueDecoder["read"]> {
  readonly read: Decoder;
  readonly count: number;
}

/** Where values go: `nulls` is the address of a mask, which is there only if some slots have no value. */
interface Slots {
  readonly count: number;
  readonly present: number;
  readonly nulls: number;
}

const NO_LEVELS: Levels = { repetitions: new Uint8Array(0), definitions: new Uint8Array(0) };

export class LeafDecoder {
  readonly #leaf: Leaf;
  readonly #memoryBytes: number;
  /** Strings stay encoded. Where slots can lack a value, their dictionary ends in an entry for that. */
  #dictionary: { readonly entries: PlainColumn; readonly size: number } | undefined;

  /** No column that it decodes will take more than `memoryBytes`. */
  constructor(leaf: Leaf, memoryBytes = Number.POSITIVE_INFINITY) {
    this.#leaf = leaf;
    this.#memoryBytes = memoryBytes;
  }

  loadDictionary(space: Workspace, page: Page, decompress: Decompress): void {
    const { storage, definition, slotDefinition, isNullable } = this.#leaf;
    const { count } = page;
    const leastSize = storage.physical === "BOOLEAN" ? 1 / 8 : storage.size || 4;
    if (count * leastSize > page.uncompressedSize) malformed("a dictionary has more values than fit in it");
    const { kind, read } = openValues(space, storage, "PLAIN", decompress(page.body, page.uncompressedSize));
    let entries = this.#readValues(space, kind, [{ read, count }], { count, present: count, nulls: 0 });
    if (this.#keepsCodes && definition > slotDefinition) {
      entries = concatPlain([entries, columnOf(storage.type, [defaultValue(storage.type)])]);
      if (isNullable) entries = new NullableColumn(entries, new Uint8Array(count + 1).fill(1, count));
    }
    this.#dictionary = { entries, size: count };
  }

  /** Takes one or more spans, whose pages must all use the dictionary or all do without. */
  decode(space: Workspace, spans: readonly Span[]): DecodedLeaf {
    const { runs, slots, levels } = this.#readLevels(space, spans);
    const { kind } = spans[0].page.values;
    if (kind === "codes" && this.#keepsCodes)
      return { levels, slots: this.#readEncoded(space, runs as Run<ItemDecoder>[], slots) };
    const values = this.#readValues(space, kind, runs, slots);
    if (!this.#leaf.isNullable) return { levels, slots: values };
    const nulls = slots.nulls
      ? space.scratch.take(Uint8Array, slots.nulls, slots.count)
      : new Uint8Array(slots.count);
    return { levels, slots: new NullableColumn(values, nulls) };
  }

  get #keepsCodes(): boolean {
    return layoutOf(this.#leaf.storage.type).kind === "string";
  }

  #readLevels(space: Workspace, spans: readonly Span[]): { runs: Run[]; slots: Slots; levels: Levels } {
    const { kernels, scratch } = space;
    const { repetition, slotDefinition, definition, isNullable } = this.#leaf;
    const entries = totalCount(spans);
    const repetitions = repetition > 0 ? this.#reserve(space, entries) : 0;
    const definitions = definition > 0 ? this.#reserve(space, entries) : 0;
    let done = 0;
    const runs = spans.map(({ page, count }): Run => {
      page.repetitions?.(count, repetitions + done, scratch);
      page.definitions?.(count, definitions + done, scratch);
      const present = definitions ? kernels.countLevelsFrom(definitions + done, count, definition) : count;
      done += count;
      return { read: page.values.read, count: present };
    });
    const present = totalCount(runs);
    const count =
      slotDefinition > 0 ? kernels.countLevelsFrom(definitions, entries, slotDefinition) : entries;
    const nulls = present < count ? scratch.reserve(entries) : 0;
    if (nulls) kernels.levelsToNulls(0, definitions, entries, repetition, slotDefinition, definition, nulls);
    const copyOut = (address: number): Uint8Array =>
      address ? scratch.take(Uint8Array, address, entries) : new Uint8Array(entries);
    const isNested = definition > Number(isNullable);
    const levels = isNested
      ? { repetitions: copyOut(repetitions), definitions: copyOut(definitions) }
      : NO_LEVELS;
    return { runs, slots: { count, present, nulls }, levels };
  }

  #readValues(space: Workspace, kind: ValueDecoder["kind"], runs: readonly Run[], slots: Slots): PlainColumn {
    const { type } = this.#leaf.storage;
    if (kind === "strings")
      return fromByteArrays(type, this.#readStrings(space, runs as Run<StringDecoder>[], slots));
    const width = widthOf(type);
    const out = this.#reserve(space, slots.count * width);
    const readRun = kind === "codes" ? this.#lookingUp(space, runs, width) : this.#converting(space, runs);
    let at = out;
    for (const run of runs as Run<ItemDecoder>[]) {
      readRun(run, at);
      at += run.count * width;
    }
    expand(space, out, width, slots);
    return fromFixedBytes(type, space.scratch.take(Uint8Array, out, slots.count * width));
  }

  /** Goes through a buffer of one page, which stays in the processor's cache. */
  #converting(space: Workspace, runs: readonly Run[]): (run: Run<ItemDecoder>, out: number) => void {
    const { conversion, size } = this.#leaf.storage;
    if (!conversion) return ({ read, count }, out) => read(count, out, space.scratch);
    const physical = this.#reserve(space, largestCount(runs) * size);
    return ({ read, count }, out) => {
      read(count, physical, space.scratch);
      conversion.read(space.kernels, physical, count, out);
    };
  }

  #lookingUp(
    space: Workspace,
    runs: readonly Run[],
    width: number,
  ): (run: Run<ItemDecoder>, out: number) => void {
    const entries = space.scratch.put(fixedBytes(this.#loaded().entries));
    const codes = this.#reserve(space, 4 * largestCount(runs));
    return (run, out) => {
      this.#readCodes(space, run, codes);
      space.kernels.gather(width, entries, codes, run.count, out);
    };
  }

  #readEncoded(space: Workspace, runs: readonly Run<ItemDecoder>[], slots: Slots): Column {
    const { entries, size } = this.#loaded();
    const codes = this.#reserve(space, 4 * slots.count);
    let at = codes;
    for (const run of runs) {
      this.#readCodes(space, run, at);
      at += 4 * run.count;
    }
    expand(space, codes, 4, slots, size);
    return new DictionaryColumn(entries, space.scratch.take(Uint32Array, codes, slots.count));
  }

  #readCodes({ kernels, scratch }: Workspace, { read, count }: Run<ItemDecoder>, out: number): void {
    read(count, out, scratch);
    if (!kernels.codesAreBelow(out, count, this.#loaded().size))
      malformed("a value is not in its dictionary");
  }

  #readStrings(space: Workspace, runs: readonly Run<StringDecoder>[], slots: Slots): StringColumn {
    const { kernels, scratch } = space;
    const lengths = this.#reserve(space, 4 * (slots.count + 1));
    let done = 0;
    const pieces = runs.map(({ read, count }) => {
      done += count;
      return read(count, lengths + 4 * (done - count), scratch);
    });
    const size = pieces.reduce((total, piece) => total + piece.size, 0);
    checkMemory(size, this.#memoryBytes);
    const bytes = new Uint8Array(size);
    let at = 0;
    for (const piece of pieces) {
      bytes.set(scratch.bytesAt(piece.join(), piece.size), at);
      at += piece.size;
    }
    expand(space, lengths, 4, slots);
    kernels.lengthsToOffsets(lengths, slots.count);
    return new StringColumn(bytes, scratch.take(Uint32Array, lengths, slots.count + 1));
  }

  #loaded(): { entries: PlainColumn; size: number } {
    return this.#dictionary ?? malformed("a page refers to a dictionary that is not there");
  }

  #reserve({ scratch }: Workspace, size: number): number {
    checkMemory(size, this.#memoryBytes);
    return scratch.reserve(size);
  }
}

export function checkMemory(size: number, memoryBytes: number): void {
  if (size <= memoryBytes) return;
  fail(
    "MEMORY_LIMIT_EXCEEDED",
    `Decoding the Parquet data takes ${size} bytes at once, and the limit is ${memoryBytes}`,
  );
}

function expand({ kernels }: Workspace, values: number, width: number, slots: Slots, filler = 0): void {
  if (slots.nulls) kernels.expandNulls(values, width, slots.present, slots.nulls, slots.count, filler);
}

function totalCount(items: readonly { readonly count: number }[]): number {
  return items.reduce((total, item) => total + item.count, 0);
}

function largestCount(runs: readonly Run[]): number {
  return runs.reduce((largest, run) => Math.max(largest, run.count), 0);
}
