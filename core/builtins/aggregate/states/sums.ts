/** States made of running sums, which merge by adding up. */
import {
  type Column,
  NumberColumn,
  type PlainColumn,
  plain,
  TupleColumn,
  WideColumn,
} from "../../../columns/column.ts";
import { type Layout, layoutOf } from "../../../columns/layout.ts";
import { type DataType, decimal, Float64, Int64, Int128, tuple, UInt64 } from "../../../columns/types.ts";
import { assert } from "../../../errors.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { arrayClassOf } from "../../../kernels/element.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { Totals } from "../../../kernels/totals.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";
import { fieldsOf } from "../rows.ts";

export function sumType(type: DataType): DataType {
  switch (type.kind) {
    case "Float":
      return Float64;
    case "Decimal":
      return decimal(type.bits === 256 ? 76 : 38, type.scale);
    case "Integer":
      if (type.bits > 64) return type;
      return type.signed ? Int64 : UInt64;
    case "Bool":
      return UInt64;
    case "DateTime64":
      return Int128;
    default:
      return Int64;
  }
}

/** A sum for each group, of a type with 64 bits or more. */
export class Sum {
  readonly #layout: Layout;
  readonly #totals: Totals;

  constructor(type: DataType, machine: Machine) {
    this.#layout = layoutOf(type);
    this.#totals = new Totals(machine, this.#layout.kind === "wide" ? this.#layout.width : 8);
  }

  count(groups: Groups): void {
    this.#totals.count(groups);
  }

  /** Floats go into a float sum and integers into an integer one. */
  add(groups: Groups, column: Column): void {
    const numbers = plain(column) as NumberColumn | WideColumn;
    if (numbers.kind === "wide") this.#totals.addWide(groups, numbers.bytes, numbers.width);
    else if (this.#layout.kind === "wide")
      this.#totals.addWide(groups, convertNumbers(numbers.values, "i64"), 8);
    else this.#totals.add(groups, numbers.values);
  }

  addSquares(groups: Groups, values: Float64Array): void {
    this.#totals.addSquares(groups, values);
  }

  read(count: number): PlainColumn {
    const [layout, bytes] = [this.#layout, this.#totals.read(count)];
    if (layout.kind === "wide") return new WideColumn(bytes, layout.width, layout.signed);
    assert(layout.kind === "number", "a sum is a number");
    return new NumberColumn(new (arrayClassOf(layout.element))(bytes.buffer as ArrayBuffer, 0, count));
  }
}

export interface SumsDeclaration<Name extends string> {
  readonly type: DataType;
  /** The state is a named tuple of these, or the only one as it is. */
  readonly sums: Readonly<Record<Name, DataType>>;
  add(sums: Readonly<Record<Name, Sum>>, groups: Groups, args: readonly Column[]): void;
  results(sums: Readonly<Record<Name, PlainColumn>>): Column;
}

export function bindSums<Name extends string>(declaration: SumsDeclaration<Name>): BoundAggregate {
  const names = Object.keys(declaration.sums) as Name[];
  const types = names.map((name) => declaration.sums[name]);
  const isSingle = names.length === 1;
  const named = <T>(items: readonly T[]): Record<Name, T> =>
    Object.fromEntries(names.map((name, i) => [name, items[i]])) as Record<Name, T>;

  const create = (machine: Machine): Accumulator => {
    const sums = types.map((type) => new Sum(type, machine));
    const read = (count: number): PlainColumn[] => sums.map((sum) => sum.read(count));
    return {
      add: (groups, args) => declaration.add(named(sums), groups, args),
      merge: (groups, states) => {
        for (const [i, field] of (isSingle ? [states] : fieldsOf(states)).entries())
          sums[i].add(groups, field);
      },
      states: (count) => (isSingle ? read(count)[0] : new TupleColumn(read(count), count)),
      results: (count) => declaration.results(named(read(count))),
      byteSize: 0,
    };
  };
  return { type: declaration.type, stateType: isSingle ? types[0] : tuple(types, names), create };
}
