import { textToByteString } from "../columns/bytes.ts";
import { Str } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { withoutSecrets } from "../files/arguments.ts";
import { explainPlan } from "../plan/explain.ts";
import type { Query } from "../sql/ast/query.ts";
import type { Explain } from "../sql/ast/statement.ts";
import { printQuery } from "../sql/print.ts";
import { explainAnalyze } from "./analyze.ts";
import type { QueryContext, Rows } from "./context.ts";
import { listedRows, planOutput, prepare } from "./select.ts";

/** ClickHouse's switches for more detail. The plan here always shows its expressions and indexes. */
const OPTIONS = ["indexes", "actions", "description", "header"];

export async function explain({ mode, options, query }: Explain, context: QueryContext): Promise<Rows> {
  if (!["PLAN", "SYNTAX", "ANALYZE"].includes(mode))
    fail("NOT_IMPLEMENTED", `EXPLAIN ${mode} is not supported`);
  for (const [name] of options) {
    if (!OPTIONS.includes(name)) fail("UNKNOWN_SETTING", `EXPLAIN has no setting '${name}'`);
  }
  const lines = await linesOf(mode, query, context);
  return listedRows(
    [{ name: "explain", type: Str }],
    lines.map((line) => [textToByteString(line)]),
    context,
  );
}

async function linesOf(mode: string, query: Query, context: QueryContext): Promise<string[]> {
  if (mode === "ANALYZE") return explainAnalyze(query, context);
  const plan = await planOutput(query, context, context.environment);
  return mode === "SYNTAX" ? [withoutSecrets(printQuery(query))] : explainPlan(await prepare(plan, context));
}
