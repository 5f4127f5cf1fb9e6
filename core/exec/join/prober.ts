/** Matches the left side's rows against a JoinTable, a block at a time. */
import { compileExprs, compileFilter } from "../../builtins/evaluate.ts";
import { columnsUsed } from "../../builtins/expr.ts";
import { BLOCK_ROWS, type Block } from "../../columns/block.ts";
import { type Column, takeFrom } from "../../columns/column.ts";
import { defaultColumn, valuesOf } from "../../columns/convert.ts";
import { ABSENT } from "../../columns/key-table.ts";
import type { Field } from "../../columns/types.ts";
import { compareValues, type Value } from "../../columns/value.ts";
import { rowRange, rowsWhere, rowsWhereNot } from "../../kernels/select.ts";
import type { JoinPlan } from "../../plan/plan.ts";
import type { ExecContext } from "../context.ts";
import type { JoinTable } from "./join-table.ts";

/** Row `left[i]` of the block goes with row `right[i]` of the table. */
interface Pairs {
  readonly left: Uint32Array;
  readonly right: Uint32Array;
}

export class Prober {
  readonly #plan: JoinPlan;
  readonly #table: JoinTable;
  /** The right row that stands for no match. */
  readonly #none: number;
  readonly #keysOf: (block: Block) => Column[];
  readonly #timesOf?: (block: Block) => Column[];
  readonly #condition?: (block: Block, pairs: Pairs) => Uint32Array;
  readonly #matchedRight: Uint8Array;
  readonly #keepsLeft: boolean;

  constructor(plan: JoinPlan, table: JoinTable, context: ExecContext) {
    const { input, keys, asof, condition, side } = plan;
    this.#plan = plan;
    this.#table = table;
    this.#none = table.rows;
    this.#keysOf = compileExprs(
      keys.map(({ left }) => left),
      input.fields,
      context,
    );
    this.#timesOf = asof && compileExprs([asof.left], input.fields, context);
    this.#matchedRight = new Uint8Array(table.rows + 1);
    this.#keepsLeft = side === "LEFT" || side === "FULL";
    if (!condition) return;
    const used = columnsUsed([condition]);
    const tested = [...input.fields, ...plan.right.fields].filter(({ name }) => used.has(name));
    const passing = compileFilter(condition, tested, context);
    this.#condition = (block, pairs) => passing(this.#combine(tested, block, pairs));
  }

  *probe(block: Block): Generator<Block> {
    const ids = this.#table.find(this.#keysOf(block), block.rows);
    const all = this.#plan.strictness === "ALL" ? this.#everyMatch(block, ids) : [this.#oneMatch(block, ids)];
    for (const pairs of all) if (pairs.left.length > 0) yield this.#combine(this.#plan.fields, block, pairs);
  }

  /** What a RIGHT or FULL join adds once the left side has ended. */
  *unmatchedRight(): Generator<Block> {
    const { side, input, fields } = this.#plan;
    if (side !== "RIGHT" && side !== "FULL") return;
    const unmatched = rowsWhereNot(this.#matchedRight.subarray(0, this.#none));
    const defaults = { rows: 1, columns: input.fields.map(({ type }) => defaultColumn(type, 1)) };
    for (let start = 0; start < unmatched.length; start += BLOCK_ROWS) {
      const right = unmatched.subarray(start, start + BLOCK_ROWS);
      yield this.#combine(fields, defaults, { left: new Uint32Array(right.length), right });
    }
  }

  *#everyMatch(block: Block, ids: Uint32Array): Generator<Pairs> {
    const matchedLeft = new Uint8Array(block.rows);
    // Without a further condition, the keys tell at once that a row has no match, so it keeps its place.
    for (const pairs of this.#matches(block, ids, this.#keepsLeft && !this.#condition)) {
      if (this.#plan.side !== "INNER") {
        mark(matchedLeft, pairs.left);
        mark(this.#matchedRight, pairs.right);
      }
      yield pairs;
    }
    if (!this.#keepsLeft) return;
    const left = rowsWhereNot(matchedLeft);
    yield { left, right: new Uint32Array(left.length).fill(this.#none) };
  }

  /** ANY, SEMI, ANTI and ASOF give a left row at most once. */
  #oneMatch(block: Block, ids: Uint32Array): Pairs {
    const { strictness, side } = this.#plan;
    const right = strictness === "ASOF" ? this.#closestMatches(block, ids) : this.#firstMatches(block, ids);
    if (side === "LEFT" && (strictness === "ANY" || strictness === "ASOF"))
      return { left: rowRange(0, block.rows), right };
    const isMatched = new Uint8Array(block.rows);
    for (let row = 0; row < block.rows; row++) {
      // ANY INNER also uses each right row only once.
      if (right[row] === this.#none || (strictness === "ANY" && this.#matchedRight[right[row]])) continue;
      isMatched[row] = 1;
      this.#matchedRight[right[row]] = 1;
    }
    const left = strictness === "ANTI" ? rowsWhereNot(isMatched) : rowsWhere(isMatched);
    return { left, right: takeFrom(right, left) };
  }

  #firstMatches(block: Block, ids: Uint32Array): Uint32Array {
    const { starts, members } = this.#table;
    const first = new Uint32Array(block.rows).fill(this.#none);
    if (!this.#condition) {
      for (let row = 0; row < block.rows; row++)
        if (ids[row] !== ABSENT) first[row] = members[starts[ids[row]]];
      return first;
    }
    for (const { left, right } of this.#matches(block, ids, false)) {
      for (let i = 0; i < left.length; i++) if (first[left[i]] === this.#none) first[left[i]] = right[i];
    }
    return first;
  }

  #closestMatches(block: Block, ids: Uint32Array): Uint32Array {
    const { starts, members, times } = this.#table;
    const { looksBack, orEqual } = this.#plan.asof as NonNullable<JoinPlan["asof"]>;
    const wanted = valuesOf((this.#timesOf as (block: Block) => Column[])(block)[0]);
    const isEarly = (member: number, time: Value): boolean => {
      const order = compareValues((times as Column).get(members[member]), time);
      return order < 0 || (order === 0 && looksBack === orEqual);
    };
    return ids.map((id, row) => {
      if (id === ABSENT || wanted[row] === null) return this.#none;
      let [low, high] = [starts[id], starts[id + 1]];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (isEarly(middle, wanted[row])) low = middle + 1;
        else high = middle;
      }
      const member = looksBack ? low - 1 : low;
      return member >= starts[id] && member < starts[id + 1] ? members[member] : this.#none;
    });
  }

  *#matches(block: Block, ids: Uint32Array, withUnmatched: boolean): Generator<Pairs> {
    const candidates = new Candidates(ids, this.#table, withUnmatched);
    for (let pairs = candidates.next(); pairs.left.length > 0; pairs = candidates.next()) {
      const passing = this.#condition?.(block, pairs);
      yield passing ? { left: takeFrom(pairs.left, passing), right: takeFrom(pairs.right, passing) } : pairs;
    }
  }

  #combine(fields: readonly Field[], block: Block, { left, right }: Pairs): Block {
    const { input, right: other } = this.#plan;
    const columns = fields.map(({ name }) => {
      const isNamed = (field: Field): boolean => field.name === name;
      return (
        block.columns[input.fields.findIndex(isNamed)]?.take(left) ??
        this.#table.column(other.fields.findIndex(isNamed), right)
      );
    });
    return { rows: left.length, columns };
  }
}

/** Lists the pairs with equal keys, a block's worth at a time, however many rows share a key. */
class Candidates {
  readonly #ids: Uint32Array;
  readonly #table: JoinTable;
  readonly #withUnmatched: boolean;
  /** Starts at a pair for each row, which is the usual case, and grows. */
  #room: number;
  #row = 0;
  /** How many of the current row's pairs were listed already. */
  #done = 0;

  constructor(ids: Uint32Array, table: JoinTable, withUnmatched: boolean) {
    this.#ids = ids;
    this.#room = Math.min(BLOCK_ROWS, ids.length);
    this.#table = table;
    this.#withUnmatched = withUnmatched;
  }

  next(): Pairs {
    const ids = this.#ids;
    const { starts, members, isByRow, rows: none } = this.#table;
    const room = this.#row < ids.length ? this.#room : 0;
    this.#room = Math.min(BLOCK_ROWS, 4 * this.#room);
    const [left, right] = [new Uint32Array(room), new Uint32Array(room)];
    let [row, done, count] = [this.#row, this.#done, 0];
    for (; row < ids.length && count < room; row++) {
      const id = ids[row];
      if (id === ABSENT) {
        left[count] = row;
        right[count] = none;
        if (this.#withUnmatched) count++;
        continue;
      }
      if (isByRow) {
        left[count] = row;
        right[count++] = id;
        continue;
      }
      const end = starts[id + 1];
      let member = starts[id] + done;
      for (; member < end && count < room; member++, count++) {
        left[count] = row;
        right[count] = members[member];
      }
      done = member < end ? member - starts[id] : 0;
      if (done > 0) break;
    }
    [this.#row, this.#done] = [row, done];
    return { left: left.subarray(0, count), right: right.subarray(0, count) };
  }
}

function mark(marks: Uint8Array, rows: Uint32Array): void {
  for (let i = 0; i < rows.length; i++) marks[rows[i]] = 1;
}
