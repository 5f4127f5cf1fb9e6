/** Turns typed expressions into functions over blocks. Equal subexpressions are computed once. */
import type { Block } from "../columns/block.ts";
import { type Column, ConstColumn } from "../columns/column.ts";
import { columnOf, defaultColumn } from "../columns/convert.ts";
import { spread } from "../columns/spread.ts";
import { truthMask } from "../columns/truth.ts";
import type { Field } from "../columns/types.ts";
import { assert } from "../errors.ts";
import { rowsWhere } from "../kernels/select.ts";
import { argumentOf, isCostly } from "./call.ts";
import type { FunctionContext } from "./declaration.ts";
import { type CallExpr, type Expr, exprKey, type Lambda } from "./expr.ts";
import { bindFunction } from "./scalar/bind.ts";
import type { Binding, RunLambda } from "./scalar/function.ts";
import { scalarFunction } from "./scalar/registry.ts";

type Step = (frame: Frame) => Column;

/** The rows being evaluated: a block, or a selection of another frame's rows. */
class Frame {
  readonly rows: number;
  readonly #source: (name: string) => Column;
  readonly #known = new Map<Step | string, Column>();

  constructor(rows: number, source: (name: string) => Column) {
    this.rows = rows;
    this.#source = source;
  }

  column(name: string): Column {
    return this.#remember(name, () => this.#source(name));
  }

  evaluate(step: Step): Column {
    return this.#remember(step, () => step(this));
  }

  select(rows: Uint32Array, parameters?: ReadonlyMap<string, Column>): Frame {
    return new Frame(rows.length, (name) => parameters?.get(name) ?? this.column(name).take(rows));
  }

  #remember(key: Step | string, compute: () => Column): Column {
    const column = this.#known.get(key) ?? compute();
    this.#known.set(key, column);
    return column;
  }
}

class Compiler {
  readonly #context: FunctionContext;
  readonly #steps = new Map<string, Step>();

  constructor(context: FunctionContext) {
    this.#context = context;
  }

  compile(expr: Expr): Step {
    const key = exprKey(expr);
    const step = this.#steps.get(key) ?? this.#compileNew(expr);
    this.#steps.set(key, step);
    return step;
  }

  #compileNew(expr: Expr): Step {
    if (expr.kind === "column") return (frame) => frame.column(expr.name);
    if (expr.kind === "call") return this.#compileCall(expr);
    const single = columnOf(expr.type, [expr.value]);
    return (frame) => new ConstColumn(single, frame.rows);
  }

  #compileCall(call: CallExpr): Step {
    const binding = bindFunction(call.name, call.args.map(argumentOf), this.#context, call.lambda?.body.type);
    const evaluateArguments = this.#compileArguments(call, binding);
    const lambda = call.lambda && this.#compileLambda(call.lambda);
    return (frame) => binding.run(evaluateArguments(frame), frame.rows, lambda?.(frame));
  }

  #compileArguments({ name, args }: CallExpr, binding: Binding): (frame: Frame) => Column[] {
    const { needs = scalarFunction(name).needs } = binding;
    const steps = args.map((arg) => this.compile(arg));
    const isLazy = args.map((arg) => needs !== undefined && isCostly(arg));
    return (frame) => {
      const columns: Column[] = [];
      for (const [i, step] of steps.entries()) {
        const mask = isLazy[i] ? needs?.(columns, args.length) : undefined;
        columns.push(mask ? evaluateWhere(frame, step, args[i], rowsWhere(mask)) : frame.evaluate(step));
      }
      return columns;
    };
  }

  #compileLambda({ parameters, body }: Lambda): (frame: Frame) => RunLambda {
    // Another lambda may give the same parameter name another type, so steps are not shared.
    const step = new Compiler(this.#context).compile(body);
    return (frame) => (columns, sourceRows) => {
      const named = new Map(parameters.map(({ name }, i) => [name, columns[i]]));
      return frame.select(sourceRows, named).evaluate(step);
    };
  }
}

function evaluateWhere(frame: Frame, step: Step, expr: Expr, rows: Uint32Array): Column {
  if (rows.length === frame.rows) return frame.evaluate(step);
  if (rows.length === 0) return defaultColumn(expr.type, frame.rows);
  return spread(frame.select(rows).evaluate(step), rows, frame.rows);
}

/** `input` names the columns of the blocks that will be passed in. */
export function compileExprs(
  exprs: readonly Expr[],
  input: readonly Field[],
  context: FunctionContext,
): (block: Block) => Column[] {
  const positions = new Map(input.map(({ name }, i) => [name, i]));
  const compiler = new Compiler(context);
  const steps = exprs.map((expr) => compiler.compile(expr));
  return (block) => {
    const frame = new Frame(block.rows, (name) => {
      const position = positions.get(name);
      assert(position !== undefined, `the input has a column ${name}`);
      return block.columns[position];
    });
    return steps.map((step) => frame.evaluate(step));
  };
}

/** The returned function gives the rows of a block for which the condition is true. */
export function compileFilter(
  condition: Expr,
  input: readonly Field[],
  context: FunctionContext,
): (block: Block) => Uint32Array {
  const evaluate = compileExprs([condition], input, context);
  return (block) => rowsWhere(truthMask(evaluate(block)[0]));
}
