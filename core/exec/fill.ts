/**
 * WITH FILL. A cursor walks the grid of the filled keys, and a row is made for each point that it passes
 * on its way to the next real row. Later keys turn faster, like the wheels of a counter, but only those
 * with a TO know where to stop. Sort keys in front of the filled ones cut the rows into separate runs.
 */

import { compileExprs } from "../builtins/evaluate.ts";
import type { Expr } from "../builtins/expr.ts";
import { BLOCK_ROWS, type Block, type Blocks } from "../columns/block.ts";
import { blockOf, valuesOf } from "../columns/convert.ts";
import { defaultValue } from "../columns/layout.ts";
import type { Field } from "../columns/types.ts";
import { compareValues, type Value } from "../columns/value.ts";
import type { FilledKey, FillPlan } from "../plan/plan.ts";
import { checkLimits, type ExecContext } from "./context.ts";

type Row = Value[];

export async function* fill(plan: FillPlan, input: Blocks, context: ExecContext): Blocks {
  const filler = new Filler(plan, context);
  for await (const block of input) {
    const columns = block.columns.map(valuesOf);
    const rows = Array.from({ length: block.rows }, (_, row) => columns.map((values) => values[row]));
    yield* inBlocks(filler.around(rows), plan.fields, context);
  }
  yield* inBlocks(filler.rest(), plan.fields, context);
}

function* inBlocks(rows: Iterable<Row>, fields: readonly Field[], context: ExecContext): Generator<Block> {
  let batch: Row[] = [];
  for (const row of rows) {
    if (batch.push(row) < BLOCK_ROWS) continue;
    checkLimits(context);
    yield blockOf(fields, batch);
    batch = [];
  }
  if (batch.length > 0) yield blockOf(fields, batch);
}

function rowFunction(expr: Expr, fields: readonly Field[], context: ExecContext): (row: Row) => Value {
  const evaluate = compileExprs([expr], fields, context);
  return (row) => evaluate(blockOf(fields, [row]))[0].get(0);
}

class Axis {
  readonly position: number;
  readonly from: Value;
  readonly to: Value;
  readonly #sign: number;
  readonly #step: (row: Row) => Value;
  readonly staleAt?: (row: Row) => Value;

  constructor(key: FilledKey, fields: readonly Field[], context: ExecContext) {
    this.position = fields.findIndex(({ name }) => name === key.name);
    const own = [fields[this.position]];
    [this.from, this.to, this.#sign] = [key.from, key.to, key.descending ? -1 : 1];
    this.#step = rowFunction(key.next, own, context);
    this.staleAt = key.staleAt && rowFunction(key.staleAt, own, context);
  }

  isBefore(a: Value, b: Value): boolean {
    return a !== null && b !== null && !Number.isNaN(b) && this.#sign * compareValues(a, b) < 0;
  }

  /** NULL at the end of the axis, or where the type wraps around. */
  after(value: Value, end: Value = this.to): Value {
    const next = value === null ? null : this.#step([value]);
    return this.isBefore(value, next) && (end === null || this.isBefore(next, end)) ? next : null;
  }
}

class Filler {
  readonly #axes: readonly Axis[];
  readonly #prefix: readonly number[];
  readonly #defaults: Row;
  readonly #interpolations: readonly { position: number; compute(row: Row): Value }[];
  /** The last point of the grid that was reached, and where each axis ends from there. */
  #cursor: Row = [];
  #ends: Row;
  #lastReal?: Row;
  #last?: Row;

  constructor({ keys, prefix, interpolate, fields }: FillPlan, context: ExecContext) {
    const positionOf = (name: string): number => fields.findIndex((field) => field.name === name);
    this.#axes = keys.map((key) => new Axis(key, fields, context));
    this.#ends = keys.map(({ to }) => to);
    this.#prefix = prefix.map(positionOf);
    this.#defaults = fields.map(({ type }) => defaultValue(type));
    this.#interpolations = interpolate.map(({ name, expr }) => ({
      position: positionOf(name),
      compute: rowFunction(expr, fields, context),
    }));
  }

  *around(rows: readonly Row[]): Generator<Row> {
    for (const row of rows) {
      const before = this.#lastReal;
      const continues = before && this.#prefix.every((at) => compareValues(before[at], row[at]) === 0);
      if (before && !continues) yield* this.rest();
      const target = this.#axes.map(({ position }) => row[position]);
      if (!continues) yield* this.#begin(row, target);
      while (this.#advance(target)) yield this.#madeRow();
      this.#noteReal(row, target);
      yield row;
    }
  }

  /** The rows from the last real one of a run to the end of the grid. */
  *rest(): Generator<Row> {
    if (!this.#lastReal) {
      const [{ from, to }] = this.#axes;
      if (this.#prefix.length > 0 || !this.#axes[0].isBefore(from, to)) return;
      this.#cursor = this.#axes.map((axis) => axis.from);
      yield this.#madeRow();
    }
    while (this.#advance(undefined)) yield this.#madeRow();
  }

  *#begin(row: Row, target: Row): Generator<Row> {
    [this.#lastReal, this.#last] = [row, undefined];
    this.#ends = this.#axes.map(({ to }) => to);
    const first = this.#axes.findIndex(
      ({ from }, i) => from !== null && compareValues(from, target[i]) !== 0,
    );
    this.#cursor = first < 0 ? [...target] : this.#axes.map(({ from }, i) => (i < first ? target[i] : from));
    const axis = this.#axes[first];
    if (axis && (axis.isBefore(axis.from, target[first]) || target[first] === null)) yield this.#madeRow();
  }

  /** Moves to the next point, and tells whether that is still before the target. */
  #advance(target: Row | undefined): boolean {
    const cursor = this.#cursor;
    const level = target ? cursor.findIndex((value, i) => compareValues(value, target[i]) !== 0) : 0;
    const goal = target?.[level] ?? null;
    if (level < 0 || (goal !== null && !this.#axes[level].isBefore(cursor[level], goal))) return false;
    for (let i = cursor.length - 1; i >= level; i--) {
      const axis = this.#axes[i];
      const isBounded = this.#ends[i] !== null || (i === level && goal !== null && !Number.isNaN(goal));
      const next = isBounded ? axis.after(cursor[i], this.#ends[i]) : null;
      if (next === null || (i === level && axis.isBefore(goal, next))) continue;
      cursor[i] = next;
      return this.#restartAfter(
        i,
        target && i === level && compareValues(next, goal) === 0 ? target : undefined,
      );
    }
    return false;
  }

  /** `target` is given when the cursor has just drawn level with it on this axis. */
  #restartAfter(level: number, target: Row | undefined): boolean {
    let isBefore = !target;
    for (let i = level + 1; i < this.#axes.length; i++) {
      const axis = this.#axes[i];
      const startsEarlier: boolean = !target || axis.isBefore(axis.from, target[i]);
      this.#cursor[i] = startsEarlier ? axis.from : (target as Row)[i];
      isBefore ||= startsEarlier;
    }
    return isBefore;
  }

  #noteReal(row: Row, target: Row): void {
    [this.#lastReal, this.#last] = [row, row];
    for (const [i, axis] of this.#axes.entries()) {
      if (!axis.staleAt || target[i] === null) continue;
      const staleAt = axis.staleAt([target[i]]);
      this.#cursor[i] = target[i];
      this.#ends[i] = axis.isBefore(axis.to, staleAt) ? axis.to : staleAt;
    }
  }

  #madeRow(): Row {
    const row = [...this.#defaults];
    for (const position of this.#prefix) row[position] = (this.#lastReal as Row)[position];
    for (const [i, { position }] of this.#axes.entries()) row[position] = this.#cursor[i] ?? row[position];
    // Before the first real row there is nothing to interpolate from.
    if (!this.#last) return row;
    for (const { position, compute } of this.#interpolations) row[position] = compute(this.#last);
    this.#last = row;
    return row;
  }
}
