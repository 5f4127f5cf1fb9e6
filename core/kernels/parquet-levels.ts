/** Between Parquet's levels and the null masks and offsets of columns. core/parquet/shape.ts explains the terms. */
import { type Scratch, sharedKernels } from "./machine.ts";

type FromLevels = (
  repetitions: number,
  definitions: number,
  count: number,
  slotRepetition: number,
  slotDefinition: number,
  level: number,
  out: number,
) => number;

export interface LevelKernels {
  countLevelsFrom(levels: number, count: number, least: number): number;
  levelsToNulls: FromLevels;
  levelsToOffsets: FromLevels;
  expandNulls(
    values: number,
    width: number,
    present: number,
    nulls: number,
    slots: number,
    filler: number,
  ): void;
  nullsToLevels(definitions: number, count: number, nulls: number, level: number): void;
  offsetsToLevels(
    repetitions: number,
    definitions: number,
    count: number,
    offsets: number,
    repetition: number,
    level: number,
    outRepetitions: number,
    outDefinitions: number,
  ): number;
}

const run = sharedKernels<LevelKernels>();

/** One of each for every entry. */
export interface Levels {
  readonly repetitions: Uint8Array;
  readonly definitions: Uint8Array;
}

/** Where a node lies in the schema. */
export interface Depth {
  /** How many lists are around the node. */
  readonly repetition: number;
  /** The definition level of an element of the innermost of them. */
  readonly slotDefinition: number;
  /** The definition level at which the node has a value or, if it is a list, an element. */
  readonly definition: number;
}

export function countLevelsFrom(levels: Uint8Array, least: number): number {
  return run((kernels, scratch) => kernels.countLevelsFrom(scratch.put(levels), levels.length, least));
}

export function levelsToNulls(levels: Levels, depth: Depth): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(levels.definitions.length);
    return scratch.take(Uint8Array, out, fromLevels(kernels.levelsToNulls, scratch, levels, depth, out));
  });
}

export function levelsToOffsets(levels: Levels, depth: Depth): Uint32Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(4 * (levels.definitions.length + 1));
    return scratch.take(
      Uint32Array,
      out,
      fromLevels(kernels.levelsToOffsets, scratch, levels, depth, out) + 1,
    );
  });
}

function fromLevels(kernel: FromLevels, scratch: Scratch, levels: Levels, depth: Depth, out: number): number {
  const [repetitions, definitions] = [scratch.put(levels.repetitions), scratch.put(levels.definitions)];
  const count = levels.definitions.length;
  return kernel(
    repetitions,
    definitions,
    count,
    depth.repetition,
    depth.slotDefinition,
    depth.definition,
    out,
  );
}

/** The levels inside a nullable node, from those around it. */
export function nullsToLevels(around: Levels, nulls: Uint8Array, depth: Depth): Levels {
  const count = around.definitions.length;
  return run((kernels, scratch) => {
    const definitions = scratch.put(around.definitions);
    kernels.nullsToLevels(definitions, count, scratch.put(nulls), depth.definition);
    return { repetitions: around.repetitions, definitions: scratch.take(Uint8Array, definitions, count) };
  });
}

/** The levels inside a list, from those around it. */
export function offsetsToLevels(around: Levels, offsets: Uint32Array, depth: Depth): Levels {
  const most = around.definitions.length + offsets[offsets.length - 1];
  return run((kernels, scratch) => {
    const [repetitions, definitions] = [scratch.reserve(most), scratch.reserve(most)];
    const count = kernels.offsetsToLevels(
      scratch.put(around.repetitions),
      scratch.put(around.definitions),
      around.definitions.length,
      scratch.put(offsets),
      depth.repetition + 1,
      depth.definition,
      repetitions,
      definitions,
    );
    return {
      repetitions: scratch.take(Uint8Array, repetitions, count),
      definitions: scratch.take(Uint8Array, definitions, count),
    };
  });
}
