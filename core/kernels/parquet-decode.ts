/**
 * Decoders of Parquet's encodings. Each copies its input into Wasm memory once, and writes values to
 * addresses there, so that a page can be read in several steps and many pages into one column.
 * They trust nothing in their input.
 */
import { fail } from "../errors.ts";
import type { Scratch } from "./machine.ts";
import type { ConvertKernels } from "./parquet-convert.ts";
import type { LevelKernels } from "./parquet-levels.ts";

export interface DecodeKernels extends ConvertKernels, LevelKernels {
  openHybrid(state: number, at: number, size: number, width: number, kind: number): void;
  readHybrid(state: number, count: number, itemSize: number, out: number): boolean;
  openDeltas(state: number, at: number, size: number): boolean;
  readDeltas(state: number, count: number, itemSize: number, out: number): boolean;
  skipDeltas(state: number): number;
  copyRegion(source: number, size: number, out: number): void;
  measureByteArrays(at: number, end: number, count: number, lengths: number): number;
  joinByteArrays(at: number, count: number, out: number): void;
  sumLengths(lengths: number, count: number): number;
  lengthsToOffsets(lengths: number, count: number): void;
  addPrefixLengths(prefixes: number, lengths: number, count: number, previous: number): number;
  joinPrefixed(
    prefixes: number,
    lengths: number,
    suffixes: number,
    count: number,
    latest: number,
    out: number,
  ): void;
  joinByteStreams(streams: number, stride: number, width: number, count: number, out: number): void;
  codesAreBelow(codes: number, count: number, limit: number): boolean;
  gather(width: number, source: number, rows: number, count: number, out: number): void;
}

/** A decoder lasts as long as the scratch space it was made in. */
export interface Workspace {
  readonly kernels: DecodeKernels;
  readonly scratch: Scratch;
}

/** Writes the next `count` items to `out`, and perhaps a few bytes of rubbish after them. */
export type ItemDecoder = (count: number, out: number, temporary: Scratch) => void;

/** Writes the lengths of the next `count` strings. Their bytes can follow once the caller has made room. */
export type StringDecoder = (count: number, lengths: number, temporary: Scratch) => StringBytes;

export interface StringBytes {
  readonly size: number;
  /** Gives the address at which they lie end to end. */
  join(): number;
}

export function malformed(problem: string): never {
  fail("INCORRECT_DATA", `The Parquet data is damaged: ${problem}`);
}

const STATE_SIZE = 96;
/** In the order of assembly/parquet-hybrid.ts. */
const PACKINGS = ["runs", "bits", "bits backwards"] as const;

export function bitDecoder(
  { kernels, scratch }: Workspace,
  bytes: Uint8Array,
  packing: (typeof PACKINGS)[number],
  bitWidth: number,
  itemSize: 1 | 4,
): ItemDecoder {
  if (bitWidth > 8 * itemSize) malformed(`values are said to have ${bitWidth} bits`);
  const state = scratch.reserve(STATE_SIZE);
  kernels.openHybrid(state, scratch.put(bytes), bytes.length, bitWidth, PACKINGS.indexOf(packing));
  return (count, out) => {
    if (!kernels.readHybrid(state, count, itemSize, out)) malformed("bit-packed values end early");
  };
}

export function plainDecoder({ kernels, scratch }: Workspace, bytes: Uint8Array, width: number): ItemDecoder {
  const values = new Region(scratch.put(bytes), bytes.length);
  return (count, out) => kernels.copyRegion(values.take(count * width), count * width, out);
}

export function byteStreamDecoder(
  { kernels, scratch }: Workspace,
  bytes: Uint8Array,
  width: number,
): ItemDecoder {
  const stride = bytes.length / width;
  if (!Number.isInteger(stride)) malformed("byte streams differ in length");
  const firstStream = new Region(scratch.put(bytes), stride);
  return (count, out) => kernels.joinByteStreams(firstStream.take(count), stride, width, count, out);
}

export function deltaDecoder(space: Workspace, bytes: Uint8Array, itemSize: number): ItemDecoder {
  return deltasAt(space, new Region(space.scratch.put(bytes), bytes.length), itemSize);
}

function deltasAt(space: Workspace, region: Region, itemSize: number): ItemDecoder {
  const state = openDeltas(space, region);
  return (count, out) => {
    if (!space.kernels.readDeltas(state, count, itemSize, out)) malformed("delta-encoded values end early");
  };
}

function openDeltas({ kernels, scratch }: Workspace, region: Region): number {
  const state = scratch.reserve(STATE_SIZE);
  if (!kernels.openDeltas(state, region.at, region.size)) malformed("delta-encoded values have a bad header");
  return state;
}

/** Takes delta-encoded lengths off the front of a region. */
function takeLengths(space: Workspace, region: Region): ItemDecoder {
  const lengths = deltasAt(space, region, 4);
  region.take(space.kernels.skipDeltas(openDeltas(space, region)) - region.at);
  return lengths;
}

export function plainStringDecoder({ kernels, scratch }: Workspace, bytes: Uint8Array): StringDecoder {
  const values = new Region(scratch.put(bytes), bytes.length);
  return (count, lengths, temporary) => {
    const size = kernels.measureByteArrays(values.at, values.at + values.size, count, lengths) - values.at;
    const start = values.take(size);
    return joinedBy(size - 4 * count, temporary, (out) => kernels.joinByteArrays(start, count, out));
  };
}

export function deltaLengthDecoder(space: Workspace, bytes: Uint8Array): StringDecoder {
  const { kernels, scratch } = space;
  const values = new Region(scratch.put(bytes), bytes.length);
  const readLengths = takeLengths(space, values);
  return (count, lengths, temporary) => {
    readLengths(count, lengths, temporary);
    const size = kernels.sumLengths(lengths, count);
    const start = values.take(size);
    return { size, join: () => start };
  };
}

export function prefixedStringDecoder(space: Workspace, bytes: Uint8Array): StringDecoder {
  const { kernels, scratch } = space;
  const suffixes = new Region(scratch.put(bytes), bytes.length);
  const readPrefixLengths = takeLengths(space, suffixes);
  const readSuffixLengths = takeLengths(space, suffixes);
  // No value can be longer than all the suffixes together.
  const latest = scratch.reserve(suffixes.size);
  let latestLength = 0;
  return (count, lengths, temporary) => {
    const prefixes = temporary.reserve(4 * count);
    readPrefixLengths(count, prefixes, temporary);
    readSuffixLengths(count, lengths, temporary);
    const start = suffixes.take(kernels.sumLengths(lengths, count));
    latestLength = kernels.addPrefixLengths(prefixes, lengths, count, latestLength);
    if (latestLength < 0) malformed("a prefix is longer than the string it comes from");
    return joinedBy(kernels.sumLengths(lengths, count), temporary, (out) =>
      kernels.joinPrefixed(prefixes, lengths, start, count, latest, out),
    );
  };
}

function joinedBy(size: number, scratch: Scratch, write: (out: number) => void): StringBytes {
  const join = (): number => {
    const out = scratch.reserve(size);
    write(out);
    return out;
  };
  return { size, join };
}

/** Reads strings that must all have `width` bytes. */
export function fixedLengthDecoder(
  { kernels }: Workspace,
  strings: StringDecoder,
  width: number,
): ItemDecoder {
  return (count, out, temporary) => {
    const bytes = strings(count, temporary.reserve(4 * count), temporary);
    if (bytes.size !== count * width) malformed("fixed-length values have another length");
    kernels.copyRegion(bytes.join(), bytes.size, out);
  };
}

/** The unread part of some input in Wasm memory. */
class Region {
  at: number;
  size: number;

  constructor(at: number, size: number) {
    this.at = at;
    this.size = size;
  }

  /** Returns the address of the next `size` bytes. */
  take(size: number): number {
    if (size < 0 || size > this.size) malformed("a page ends before its values do");
    this.at += size;
    this.size -= size;
    return this.at - size;
  }
}
