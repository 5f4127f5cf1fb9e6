/** Encodes one leaf of one row group: a page for each granule, all in the encoding that suits the values best. */
import type { Encoding } from "hyparquet/src/types.js";
import { concatBytes, wordBytes } from "../columns/bytes.ts";
import type { Column, DictionaryColumn } from "../columns/column.ts";
import { dictionaryEncode } from "../columns/dictionary.ts";
import { fixedBytes } from "../columns/fixed-width.ts";
import {
  encodeBooleans,
  encodeByteArrays,
  encodeDeltaLengths,
  encodeDeltas,
  encodeHybrid,
} from "../kernels/parquet-encode.ts";
import { countLevelsFrom } from "../kernels/parquet-levels.ts";
import { rowsWhereNot } from "../kernels/select.ts";
import type { Codecs } from "../runtime.ts";
import type { ShreddedLeaf } from "./nesting.ts";
import { writePageHeader } from "./page.ts";
import { compressPage, type PageCodec, readingCost } from "./part-compression.ts";
import { type PhysicalColumn, toPhysical } from "./physical.ts";
import { bitWidthOf, type Leaf } from "./shape.ts";
import { type Bounds, boundsOf, fitsAnnotation } from "./statistics.ts";
import type { Storage } from "./storage.ts";

export interface EncodedPage {
  /** The header and the body. */
  readonly bytes: Uint8Array;
  readonly uncompressedSize: number;
}

export interface EncodedChunk {
  readonly dictionary?: EncodedPage;
  readonly pages: readonly EncodedPage[];
  readonly summary: ChunkSummary;
}

export interface ChunkSummary {
  readonly encoding: Encoding;
  readonly entries: number;
  readonly nulls: number;
  readonly bounds: Bounds | undefined;
  readonly fitsAnnotation: boolean;
}

interface Range {
  readonly start: number;
  readonly end: number;
}

interface Granule {
  readonly entries: Range;
  readonly values: Range;
}

/** One way to encode the chunk. */
interface Plan {
  readonly encoding: Encoding;
  readonly dictionary?: { readonly entries: PhysicalColumn; readonly page: EncodedPage };
  encode(granule: Granule): Uint8Array[];
}

/** Reading even one granule means fetching and decoding the whole dictionary. */
const LARGEST_DICTIONARY = 128 << 10;
const MOST_DICTIONARY_ENTRIES = 16384;
const SAMPLED_GRANULES = 3;

export class ChunkWriter {
  readonly #leaf: Leaf;
  readonly #data: ShreddedLeaf;
  readonly #codec: PageCodec;
  readonly #codecs: Codecs;
  readonly #isOpaque: boolean;
  readonly #physical = new Map<Granule, PhysicalColumn>();

  /** An opaque chunk shows its values only in its data pages: it has no min/max and no dictionary. */
  constructor(leaf: Leaf, data: ShreddedLeaf, codec: PageCodec, codecs: Codecs, isOpaque: boolean) {
    this.#isOpaque = isOpaque;
    this.#leaf = leaf;
    this.#data = data;
    this.#codec = codec;
    this.#codecs = codecs;
  }

  write(granuleEnds: readonly number[]): EncodedChunk {
    const { storage } = this.#leaf;
    const { levels, values } = this.#data;
    const granules = this.#cut(granuleEnds);
    const { plan, written } = this.#choose(this.#plans(), granules);
    const pages = granules.map((granule) => written.get(granule) ?? this.#dataPage(plan, granule));
    const pieces = plan.dictionary
      ? [plan.dictionary.entries]
      : granules.map((each) => this.#physicalOf(each));
    const summary = {
      encoding: plan.encoding,
      entries: levels.definitions.length,
      nulls: levels.definitions.length - values.length,
      bounds: this.#isOpaque ? undefined : boundsOf(storage, pieces),
      fitsAnnotation: fitsAnnotation(storage, values, pieces),
    };
    return { dictionary: plan.dictionary?.page, pages, summary };
  }

  #cut(granuleEnds: readonly number[]): Granule[] {
    const { repetitions, definitions } = this.#data.levels;
    const { repetition, definition } = this.#leaf;
    const rowStarts = repetition > 0 ? rowsWhereNot(repetitions) : undefined;
    let [entry, value] = [0, 0];
    return granuleEnds.map((row) => {
      const entries = { start: entry, end: rowStarts ? (rowStarts[row] ?? repetitions.length) : row };
      const levels = definitions.subarray(entries.start, entries.end);
      const values = {
        start: value,
        end: value + (definition > 0 ? countLevelsFrom(levels, definition) : levels.length),
      };
      [entry, value] = [entries.end, values.end];
      return { entries, values };
    });
  }

  #plans(): Plan[] {
    const { storage } = this.#leaf;
    const { physical } = storage;
    const direct = (encoding: Encoding, encode: (values: PhysicalColumn) => Uint8Array[]): Plan => ({
      encoding,
      encode: (granule) => encode(this.#physicalOf(granule)),
    });
    const plain = direct("PLAIN", (values) => [encodePlain(storage, values)]);
    // The oldest readers, which lack ZSTD, also lack delta encodings and misread dictionaries.
    if (this.#codec.method === "none" || physical === "BOOLEAN") return [plain];
    const dictionary = this.#dictionaryPlan(this.#data.values);
    // Queries run much faster on strings that stay encoded, so size does not decide here.
    if (physical === "BYTE_ARRAY") return [dictionary ?? direct("DELTA_LENGTH_BYTE_ARRAY", encodeDelta)];
    const delta =
      physical === "INT32" || physical === "INT64" ? direct("DELTA_BINARY_PACKED", encodeDelta) : undefined;
    return [dictionary, delta, plain].filter((plan) => plan !== undefined);
  }

  #dictionaryPlan(values: Column): Plan | undefined {
    if (values.length === 0 || this.#isOpaque) return undefined;
    const { storage } = this.#leaf;
    const encoded = dictionaryEncode(values, Math.min(MOST_DICTIONARY_ENTRIES, Math.ceil(values.length / 2)));
    if (!encoded) return undefined;
    const entries = toPhysical(storage, encoded.dictionary);
    const body = encodePlain(storage, entries);
    if (body.length > LARGEST_DICTIONARY && entries.length > 1) return undefined;
    const page = this.#page({ type: "DICTIONARY_PAGE", count: entries.length, encoding: "PLAIN" }, body);
    return {
      encoding: "RLE_DICTIONARY",
      dictionary: { entries, page },
      encode: ({ values: { start, end } }) => encodeCodes(encoded.slice(start, end)),
    };
  }

  /** Tries each plan on a few granules, and keeps the pages of the one that is cheapest to read. */
  #choose(
    plans: readonly Plan[],
    granules: readonly Granule[],
  ): { plan: Plan; written: Map<Granule, EncodedPage> } {
    const step = Math.ceil(granules.length / SAMPLED_GRANULES);
    const sample = granules.filter((_, i) => i % step === step >> 1);
    const trials = plans.map((plan) => {
      const written = new Map(sample.map((granule) => [granule, this.#dataPage(plan, granule)]));
      const sampleCost = [...written.values()].reduce((total, page) => total + costOf(page), 0);
      const dictionaryCost = plan.dictionary ? costOf(plan.dictionary.page) : 0;
      return { plan, written, cost: (sampleCost * granules.length) / sample.length + dictionaryCost };
    });
    return trials.reduce((best, trial) => (trial.cost < best.cost ? trial : best));
  }

  #physicalOf(granule: Granule): PhysicalColumn {
    const { start, end } = granule.values;
    const column =
      this.#physical.get(granule) ?? toPhysical(this.#leaf.storage, this.#data.values.slice(start, end));
    this.#physical.set(granule, column);
    return column;
  }

  #dataPage(plan: Plan, granule: Granule): EncodedPage {
    const { start, end } = granule.entries;
    const { repetitions, definitions } = this.#data.levels;
    const body = concatBytes([
      ...encodeLevels(repetitions.subarray(start, end), this.#leaf.repetition),
      ...encodeLevels(definitions.subarray(start, end), this.#leaf.definition),
      ...plan.encode(granule),
    ]);
    return this.#page({ type: "DATA_PAGE", count: end - start, encoding: plan.encoding }, body);
  }

  #page(details: Parameters<typeof writePageHeader>[0], body: Uint8Array): EncodedPage {
    const stored = compressPage(body, this.#codec, this.#codecs);
    const header = writePageHeader(details, body.length, stored.length);
    return { bytes: concatBytes([header, stored]), uncompressedSize: header.length + body.length };
  }
}

function costOf(page: EncodedPage): number {
  return readingCost(page.bytes.length, page.uncompressedSize);
}

function encodeLevels(levels: Uint8Array, largest: number): Uint8Array[] {
  if (largest === 0) return [];
  const runs = encodeHybrid(levels, bitWidthOf(largest));
  return [wordBytes(runs.length), runs];
}

function encodeCodes({ dictionary, codes }: DictionaryColumn): Uint8Array[] {
  const width = Math.max(1, bitWidthOf(dictionary.length - 1));
  return [Uint8Array.of(width), encodeHybrid(codes, width)];
}

function encodePlain({ physical }: Storage, values: PhysicalColumn): Uint8Array {
  if (values.kind === "string" && physical === "BYTE_ARRAY")
    return encodeByteArrays(values.bytes, values.offsets);
  if (values.kind === "number" && physical === "BOOLEAN") return encodeBooleans(values.values);
  return fixedBytes(values);
}

function encodeDelta(values: PhysicalColumn): Uint8Array[] {
  return values.kind === "number"
    ? [encodeDeltas(values.values)]
    : [encodeDeltaLengths(values.offsets), values.bytes];
}
