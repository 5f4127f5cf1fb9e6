/** Adding aggregate states merges them, and multiplying one by N merges N copies of it. */
import type { Column } from "../../../columns/column.ts";
import { concatColumns } from "../../../columns/concat.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { isUnsigned } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { rowRange } from "../../../kernels/select.ts";
import { haveSameStates } from "../../../sql/state-types.ts";
import { mergeStateColumn } from "../../aggregate/state-columns.ts";
import { type Binding, badArguments, type Call, constantArgument } from "../function.ts";

export function bindStateArithmetic(operation: string, call: Call): Binding {
  const position = call.args.findIndex((arg) => arg.type.kind === "AggregateFunction");
  const [type, other] = [call.args[position].type, call.args[1 - position].type];
  const add = (a: Column, b: Column): Column => {
    const count = a.length;
    const ids = rowRange(0, 2 * count).map((row) => row % count);
    return mergeStateColumn(type, { rows: 2 * count, ids, count }, concatColumns([a, b]), call.context);
  };
  if (operation === "plus" && type.kind === "AggregateFunction" && other.kind === type.kind) {
    if (!haveSameStates(type, other))
      fail(
        "CANNOT_ADD_DIFFERENT_AGGREGATE_STATES",
        `A state of type ${type.name} cannot be added to one of type ${other.name}`,
      );
    return { type, run: ([a, b]) => add(a, b) };
  }
  if (operation !== "multiply" || !isUnsigned(other)) badArguments(call);
  const digits = [...(constantArgument(call, 1 - position) as number | bigint).toString(2)];
  const run = (args: readonly Column[], rows: number): Column =>
    digits.reduce<Column>(
      (product, digit) => {
        const doubled = add(product, product);
        return digit === "1" ? add(doubled, args[position]) : doubled;
      },
      defaultColumn(type, rows),
    );
  return { type, run };
}
