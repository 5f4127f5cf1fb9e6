/**
 * Cuts a line of ticks into equal units: seconds into days, say. Nearly every part or rounding of a time
 * is a function of such a unit's number, so these few kernels serve them all.
 */
import { type ConvertKernel, convertNumbers, putAs, takeAs } from "./convert.ts";
import type { Element, NumberArray } from "./element.ts";
import { type Scratch, sharedKernels } from "./machine.ts";

interface Kernels extends ConvertKernel {
  ticksToUnits(ticks: number, count: number, shift: bigint, size: bigint): void;
  wrapUnits(units: number, count: number, cycle: bigint): void;
  addStepsToUnits(units: number, count: number, starts: number, amounts: number, steps: number): void;
  stretchUnits(units: number, count: number, factor: bigint, addend: bigint): void;
  addUnits(units: number, count: number, factor: bigint, others: number, otherFactor: bigint): void;
  unitBounds(units: number, count: number, out: number): void;
  lookUpUnits(units: number, count: number, table: number, first: bigint): void;
}

const run = sharedKernels<Kernels>();

/** Row i is in unit `floor((ticks[i] + shift) / size)`. */
export interface Units {
  readonly ticks: NumberArray;
  readonly size: number | bigint;
  readonly shift?: number;
  /** A further shift that depends on the tick. */
  readonly steps?: Steps;
}

/** `amounts[i]` holds from `starts[i]` on. The starts ascend, and the first amount also holds before them. */
export interface Steps {
  readonly starts: readonly number[];
  readonly amounts: readonly number[];
}

/** A unit's number `n` becomes `(n mod cycle) * factor + addend`. */
export interface Numbering {
  readonly cycle?: number;
  readonly factor?: number | bigint;
  readonly addend?: number | bigint;
}

function putUnits(kernels: Kernels, scratch: Scratch, { ticks, size, shift = 0, steps }: Units): number {
  const units = putAs(kernels, scratch, ticks, "i64");
  if (steps) {
    const [starts, amounts] = [steps.starts, steps.amounts].map((list) =>
      scratch.put(BigInt64Array.from(list, BigInt)),
    );
    kernels.addStepsToUnits(units, ticks.length, starts, amounts, steps.starts.length);
  }
  if (Number(size) !== 1 || shift !== 0)
    kernels.ticksToUnits(units, ticks.length, BigInt(shift), BigInt(size));
  return units;
}

function boundsAt(kernels: Kernels, scratch: Scratch, units: number, count: number): [number, number] {
  const out = scratch.reserve(16);
  kernels.unitBounds(units, count, out);
  const [least, greatest] = scratch.take(BigInt64Array, out, 2);
  return [Number(least), Number(greatest)];
}

export function numberUnits(units: Units, to: Element, numbering: Numbering = {}): NumberArray {
  const { cycle, factor = 1, addend = 0 } = numbering;
  const count = units.ticks.length;
  return run((kernels, scratch) => {
    const address = putUnits(kernels, scratch, units);
    if (cycle) kernels.wrapUnits(address, count, BigInt(cycle));
    if (factor !== 1 || addend !== 0) kernels.stretchUnits(address, count, BigInt(factor), BigInt(addend));
    return takeAs(kernels, scratch, address, count, to);
  });
}

export type Term = readonly [values: NumberArray, factor: number | bigint];

/** Multiplies two arrays of whole numbers by their factors and adds them, exactly, in 64 bits. */
export function weightedSum([a, aFactor]: Term, [b, bFactor]: Term, to: Element): NumberArray {
  return run((kernels, scratch) => {
    const sum = putAs(kernels, scratch, a, "i64");
    kernels.addUnits(sum, a.length, BigInt(aFactor), putAs(kernels, scratch, b, "i64"), BigInt(bFactor));
    return takeAs(kernels, scratch, sum, a.length, to);
  });
}

/** The least and the greatest of some integers. */
export function boundsOf(values: NumberArray): [number, number] {
  return run((kernels, scratch) =>
    boundsAt(kernels, scratch, putAs(kernels, scratch, values, "i64"), values.length),
  );
}

/**
 * Applies a function from whole numbers to whole numbers, which must not fail. Rows mostly lie close in
 * time, so it is called once for each unit between the least and the greatest, not once a row.
 */
export function mapUnits(units: Units, to: Element, compute: (unit: number) => number): NumberArray {
  const count = units.ticks.length;
  return run((kernels, scratch) => {
    const address = putUnits(kernels, scratch, units);
    const [least, greatest] = boundsAt(kernels, scratch, address, count);
    if (count === 0 || greatest - least >= count || !Number.isSafeInteger(Math.abs(least) + count)) {
      const results = (takeAs(kernels, scratch, address, count, "f64") as Float64Array).map((unit) =>
        compute(unit),
      );
      return convertNumbers(convertNumbers(results, "i64"), to);
    }
    const table = new Float64Array(greatest - least + 1).map((_, i) => compute(least + i));
    kernels.lookUpUnits(address, count, putAs(kernels, scratch, table, "i64"), BigInt(least));
    return takeAs(kernels, scratch, address, count, to);
  });
}
