/**
 * Declares an aggregate by what it does to one group, whose state is any JavaScript object. That costs
 * some tens of nanoseconds a row, so the functions that big scans lean on keep columnar states instead.
 */
import type { Column } from "../../../columns/column.ts";
import { columnOf, eachRow, valuesOf } from "../../../columns/convert.ts";
import type { DataType } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";

export interface GroupState<Row> {
  add(row: Row): void;
  /** Takes what `save` gave for another part of the rows, or for none. */
  merge(saved: Value): void;
  /** A value of the state type. */
  save(): Value;
  /** A rough figure, for the memory budget. */
  readonly byteSize: number;
}

export interface ObjectsDeclaration<Row, State extends GroupState<Row>> {
  readonly type: DataType;
  readonly stateType: DataType;
  /** Turns a block of arguments into what `add` takes for each row. */
  read(args: readonly Column[]): ArrayLike<Row>;
  start(): State;
  result(state: State): Value;
}

class Objects<Row, State extends GroupState<Row>> implements Accumulator {
  readonly #declaration: ObjectsDeclaration<Row, State>;
  readonly #states: State[] = [];
  byteSize = 0;

  constructor(declaration: ObjectsDeclaration<Row, State>) {
    this.#declaration = declaration;
  }

  add(groups: Groups, args: readonly Column[]): void {
    const rows = this.#declaration.read(args);
    this.#update(groups, (state, row) => state.add(rows[row]));
  }

  merge(groups: Groups, states: Column): void {
    const saved = valuesOf(states);
    this.#update(groups, (state, row) => state.merge(saved[row]));
  }

  states(count: number): Column {
    return this.#collect(this.#declaration.stateType, count, (state) => state.save());
  }

  results(count: number): Column {
    return this.#collect(this.#declaration.type, count, this.#declaration.result);
  }

  #update({ ids, rows, count }: Groups, change: (state: State, row: number) => void): void {
    const states = this.#upTo(count);
    let growth = 0;
    for (let row = 0; row < rows; row++) {
      const state = states[ids ? ids[row] : 0];
      growth -= state.byteSize;
      change(state, row);
      growth += state.byteSize;
    }
    this.byteSize += growth;
  }

  #collect(type: DataType, count: number, valueFor: (state: State) => Value): Column {
    const states = this.#upTo(count);
    const values = eachRow(count, (group) => valueFor(states[group]));
    return columnOf(type, values);
  }

  #upTo(count: number): State[] {
    while (this.#states.length < count) {
      const state = this.#declaration.start();
      this.#states.push(state);
      this.byteSize += state.byteSize;
    }
    return this.#states;
  }
}

export function bindObjects<Row, State extends GroupState<Row>>(
  declaration: ObjectsDeclaration<Row, State>,
): BoundAggregate {
  return { type: declaration.type, stateType: declaration.stateType, create: () => new Objects(declaration) };
}
