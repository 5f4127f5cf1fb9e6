/**
 * A numeric indexed vector is a state of `groupNumericIndexedVector`: a sparse vector of fixed-point
 * numbers. A value loses what its fraction bits cannot hold, and wraps around in its integer bits.
 * An index may hold a zero, which is not the same as being absent.
 */
import { array, type DataType, Int64, type StatesType, tuple, UInt8 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { isSigned, storageOf } from "../../scalar/operators/numeric.ts";

export interface FixedPoint {
  readonly integerBits: number;
  readonly fractionBits: number;
}

type Saved = readonly [
  integerBits: number,
  fractionBits: number,
  entries: readonly (readonly [number, bigint])[],
];

export const VECTOR_AGGREGATE = "groupNumericIndexedVector";

export const isVectorType = (type: DataType): type is StatesType =>
  type.kind === "AggregateFunction" && type.function === VECTOR_AGGREGATE;

export const vectorStateType = (index: DataType): DataType =>
  tuple([UInt8, UInt8, array(tuple([index, Int64]))]);

export function defaultFixedPoint(value: DataType): FixedPoint {
  if (value.kind === "Float") return { integerBits: 40, fractionBits: 24 };
  return { integerBits: storageOf(value).bits, fractionBits: 0 };
}

export class IndexedVector {
  readonly valueType: DataType;
  readonly format: FixedPoint;
  /** Each value as a whole number of its least fraction. */
  readonly units = new Map<number, bigint>();
  readonly #wrap: (bits: number, value: bigint) => bigint;

  constructor(valueType: DataType, format = defaultFixedPoint(valueType)) {
    this.valueType = valueType;
    this.format = format;
    this.#wrap = isSigned(storageOf(valueType)) ? BigInt.asIntN : BigInt.asUintN;
  }

  static load(valueType: DataType, saved: Value): IndexedVector {
    const [integerBits, fractionBits, entries] = saved as Saved;
    const vector = new IndexedVector(valueType, { integerBits, fractionBits });
    for (const [index, units] of entries) vector.set(index, units);
    return vector;
  }

  save(): Saved {
    return [this.format.integerBits, this.format.fractionBits, this.entries()];
  }

  /** In order of index. */
  entries(): [index: number, units: bigint][] {
    return [...this.units].sort(([a], [b]) => a - b);
  }

  set(index: number, units: bigint): void {
    this.units.set(index, this.#wrap(this.format.integerBits + this.format.fractionBits, units));
  }

  /** A value too small for the fraction bits leaves no trace. */
  add(index: number, value: Value): void {
    const units = this.unitsOf(value);
    if (units !== 0n || Number(value) === 0) this.set(index, (this.units.get(index) ?? 0n) + units);
  }

  unitsOf(value: Value): bigint {
    const { integerBits, fractionBits } = this.format;
    const isFloat = this.valueType.kind === "Float";
    const [number, bound] = [value as number | bigint, 2 ** (isFloat ? integerBits - 1 : 63)];
    if (!(number >= -bound && number < bound)) {
      fail(
        "INCORRECT_DATA",
        `A numeric indexed vector with ${integerBits} integer bits cannot hold ${number}`,
      );
    }
    return BigInt(isFloat ? Math.trunc(Number(number) * 2 ** fractionBits) : number);
  }

  numberOf(units: bigint): number | bigint {
    return this.valueType.kind === "Float" ? Number(units) / 2 ** this.format.fractionBits : units;
  }

  /** The value at an index, in the units of another format. */
  unitsAt(index: number, { fractionBits }: FixedPoint): bigint {
    return (this.units.get(index) ?? 0n) << BigInt(fractionBits - this.format.fractionBits);
  }

  sum(): number {
    let total = 0n;
    for (const units of this.units.values()) total += units;
    return Number(this.numberOf(total));
  }
}
