import { mutationId, unfinishedMutations, withMutation } from "../../catalog/mutations.ts";
import { findTable, withTable } from "../../catalog/snapshot.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import { valuesOf } from "../../columns/convert.ts";
import { Str } from "../../columns/types.ts";
import type { Select } from "../../sql/ast/query.ts";
import type { KillMutation } from "../../sql/ast/statement.ts";
import { operator } from "../../sql/build.ts";
import { parseMutations } from "../../sql/clauses.ts";
import { parseExpression, parseQuery } from "../../sql/parse.ts";
import { authorizeCommands } from "../access/needs.ts";
import type { QueryContext, Rows } from "../context.ts";
import { listedRows, planOutput, run } from "../select.ts";

const COLUMNS = ["database", "table", "mutation_id", "command"];

/** As in ClickHouse, the parts that a killed mutation has already changed stay changed. */
export async function killMutation({ where, isTest }: KillMutation, context: QueryContext): Promise<Rows> {
  const query: Select = {
    ...(parseQuery(`SELECT ${COLUMNS} FROM system.mutations`) as Select),
    where: operator(where.at, "and", [parseExpression("NOT is_done"), where]),
  };
  const rows: string[][] = [];
  for await (const block of run(await planOutput(query, context), context)) {
    const columns = block.columns.map(valuesOf) as string[][];
    for (let row = 0; row < block.rows; row++) rows.push(columns.map((column) => column[row]));
  }
  for (const row of isTest ? [] : rows) await kill(row.map(byteStringToText), context);
  const fields = ["kill_status", ...COLUMNS].map((name) => ({ name, type: Str }));
  return listedRows(
    fields,
    rows.map((row) => [isTest ? "unknown_status" : "finished", ...row]),
    context,
  );
}

async function kill([database, name, id]: readonly string[], context: QueryContext): Promise<void> {
  await context.catalog.commit(database, async (snapshot) => {
    const table = findTable(snapshot, name);
    const mutation = table && unfinishedMutations(table).find((each) => mutationId(each) === id);
    if (!mutation) return snapshot;
    await authorizeCommands(parseMutations(mutation.command), { database, name }, context);
    const killed = `It was killed ${mutation.isStarted ? "part-way" : "before it changed anything"}`;
    const failure = mutation.failure ? `${killed}, after ${mutation.failure}` : killed;
    return withTable(snapshot, withMutation(table, { ...mutation, isDone: true, failure }));
  });
}
