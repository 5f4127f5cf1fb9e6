/** Look-ups in a table of engine Join. The planner puts the table's rows in the place of its name. */
import type { Column } from "../../../columns/column.ts";
import { columnOf } from "../../../columns/convert.ts";
import { ABSENT, KeyTable } from "../../../columns/key-table.ts";
import { defaultValue } from "../../../columns/layout.ts";
import {
  baseType,
  canBeNullable,
  type DataType,
  nullable,
  sameType,
  withoutLowCardinality,
} from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { caster } from "../../cast/cast.ts";
import { type Binding, badArgument, type Call, constantArgument, type ScalarFunction } from "../function.ts";

export const joinGets = [false, true].map((orNull): ScalarFunction => {
  const name = orNull ? "joinGetOrNull" : "joinGet";
  return {
    name,
    summary: `Looks up a column by key in a Join table, as in \`${name}('table', 'column', key)\`. A key that is not there gives ${orNull ? "NULL" : "the type's default"}. An array of tuples of keys and a value can stand for the table.`,
    examples: [
      [`${name}([(1, 'one')], 'word', 1)`, "one"],
      [`${name}([(1, 10)], 'tens', 2)`, orNull ? "\\N" : "0"],
    ],
    arity: [3, Infinity],
    seesNulls: true,
    perQuery: true,
    bind: (call) => bindJoinGet(call, orNull),
  };
});

function bindJoinGet(call: Call, orNull: boolean): Binding {
  const [{ type: table }, , ...given] = call.args;
  if (table.kind !== "Array" || table.element.kind !== "Tuple")
    badArgument(call, 0, "the name of a Join table");
  const fields = table.element.elements.map(withoutLowCardinality);
  const [keys, stored] = [fields.slice(0, -1), fields[fields.length - 1]];
  if (given.length !== keys.length)
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `The Join table has ${keys.length} keys`);
  const casts = given.map(({ type }, i) =>
    sameType(baseType(type), baseType(keys[i]))
      ? caster(type, nullableIfPossible(keys[i]))
      : fail(
          "TYPE_MISMATCH",
          `Key ${i + 1} of function ${call.name} must be ${keys[i].name}, not ${type.name}`,
        ),
  );
  const type = orNull ? nullableIfPossible(stored) : stored;
  // Planning binds a call just to learn its type, so the table waits for the first rows.
  let lookUp: ((keys: readonly Column[]) => Column) | undefined;
  const run: Binding["run"] = ([, , ...columns]) => {
    lookUp ??= indexed(constantArgument(call, 0) as Value[][], keys.map(nullableIfPossible), type);
    return lookUp(columns.map((column, i) => casts[i](column)));
  };
  return { type, run };
}

function nullableIfPossible(type: DataType): DataType {
  return canBeNullable(type) ? nullable(type) : type;
}

function indexed(
  rows: readonly Value[][],
  keys: readonly DataType[],
  type: DataType,
): (keys: readonly Column[]) => Column {
  const table = new KeyTable(keys);
  const ids = table.insert(
    keys.map((key, i) =>
      columnOf(
        key,
        rows.map((row) => row[i]),
      ),
    ),
  );
  const entries: Value[] = new Array(table.size + 1).fill(defaultValue(type));
  for (let i = rows.length - 1; i >= 0; i--) {
    if (!rows[i].slice(0, -1).includes(null)) entries[ids[i]] = rows[i][keys.length];
  }
  const values = columnOf(type, entries);
  return (columns) => values.take(table.find(columns).map((id) => (id === ABSENT ? table.size : id)));
}
