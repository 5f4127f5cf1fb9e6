/** Two ways to test a scalar function: on columns, and through SQL. */
import { expect, test } from "vitest";
import { bindFunction } from "../../core/builtins/scalar/bind.ts";
import { ConstColumn } from "../../core/columns/column.ts";
import { columnOf, valuesOf } from "../../core/columns/convert.ts";
import { defaultSettings } from "../../core/settings/index.ts";
import { testEngine } from "./engine.ts";

/** An argument is `{ type, values }` or `{ type, constant }`. Gives the binding and its `values`. */
export function apply(name, ...args) {
  const rows = args.find(({ values }) => values)?.values.length ?? 1;
  const binding = bindFunction(name, args, { settings: defaultSettings, memoryBytes: 1 << 30 });
  const columns = args.map(({ type, values, constant }) =>
    values ? columnOf(type, values) : new ConstColumn(columnOf(type, [constant]), rows),
  );
  return { ...binding, values: valuesOf(binding.run(columns, rows)) };
}

/**
 * Declares a test for each pair of an expression and what it gives: its values where `number` is 0, 1
 * and 2, separated by spaces, or one value for all three, or the name of an error.
 */
export function testExpressions(cases) {
  const started = testEngine();
  test.each(cases)("%s", async (expression, expected) => {
    const db = await started;
    const outcome = await db.run(`SELECT ${expression} FROM numbers(3)`).then(
      (text) => text.split("\n").slice(0, -1),
      (error) => [error.kind],
    );
    expect(new Set(outcome).size === 1 ? outcome[0] : outcome.join(" ")).toBe(expected);
  });
}
