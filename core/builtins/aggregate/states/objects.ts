/**
 * Declares an aggregate by what it does to one group, whose state is any JavaScript value. That costs
 * some tens of nanoseconds a row, so the functions that big scans lean on keep columnar states instead.
 */
import type { Column } from "../../../columns/column.ts";
import { columnOf, eachRow, valuesOf } from "../../../columns/convert.ts";
import type { DataType } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";

/** `add` and `merge` return the next state, which may be the same object changed in place. */
export interface ObjectsDeclaration<State> {
  readonly type: DataType;
  readonly stateType: DataType;
  start(): State;
  add(state: State, ...args: Value[]): State;
  /** Takes what `save` gave for other rows, or for none. */
  merge(state: State, saved: Value): State;
  /** A value of `stateType`. */
  save(state: State): Value;
  result(state: State): Value;
  /** A rough figure for the memory budget. It is asked at every row. */
  byteSize(state: State): number;
}

class Objects<State> implements Accumulator {
  readonly #declaration: ObjectsDeclaration<State>;
  readonly #states: State[] = [];
  byteSize = 0;

  constructor(declaration: ObjectsDeclaration<State>) {
    this.#declaration = declaration;
  }

  add(groups: Groups, args: readonly Column[]): void {
    const [{ add }, inputs] = [this.#declaration, args.map(valuesOf)];
    if (inputs.length === 1) this.#update(groups, (state, row) => add(state, inputs[0][row]));
    else this.#update(groups, (state, row) => add(state, ...inputs.map((input) => input[row])));
  }

  merge(groups: Groups, states: Column): void {
    const saved = valuesOf(states);
    this.#update(groups, (state, row) => this.#declaration.merge(state, saved[row]));
  }

  states(count: number): Column {
    return this.#collect(this.#declaration.stateType, count, this.#declaration.save);
  }

  results(count: number): Column {
    return this.#collect(this.#declaration.type, count, this.#declaration.result);
  }

  #update({ ids, rows, count }: Groups, next: (state: State, row: number) => State): void {
    const [states, { byteSize }] = [this.#upTo(count), this.#declaration];
    for (let row = 0; row < rows; row++) {
      const group = ids ? ids[row] : 0;
      this.byteSize -= byteSize(states[group]);
      states[group] = next(states[group], row);
      this.byteSize += byteSize(states[group]);
    }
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
      this.byteSize += this.#declaration.byteSize(state);
    }
    return this.#states;
  }
}

export function bindObjects<State>(declaration: ObjectsDeclaration<State>): BoundAggregate {
  return { type: declaration.type, stateType: declaration.stateType, create: () => new Objects(declaration) };
}
