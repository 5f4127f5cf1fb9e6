import { textToByteString } from "../columns/bytes.ts";
import { Str } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { withoutSecrets } from "../files/arguments.ts";
import { explainPlan } from "../plan/explain.ts";
import type { Explain } from "../sql/ast/statement.ts";
import { printQuery } from "../sql/print.ts";
import type { QueryContext, Rows } from "./context.ts";
import { listedRows, planOutput, prepare } from "./select.ts";

/** ClickHouse's switches for more detail. The plan here always shows its expressions and indexes. */
const OPTIONS = ["indexes", "actions", "description", "header"];

export async function explain({ mode, options, query }: Explain, context: QueryContext): Promise<Rows> {
  if (mode !== "PLAN" && mode !== "SYNTAX") fail("NOT_IMPLEMENTED", `EXPLAIN ${mode} is not supported`);
  for (const [name] of options) {
    if (!OPTIONS.includes(name)) fail("UNKNOWN_SETTING", `EXPLAIN has no setting '${name}'`);
  }
  const plan = await planOutput(query, context);
  const lines =
    mode === "SYNTAX" ? [withoutSecrets(printQuery(query))] : explainPlan(await prepare(plan, context));
  return listedRows(
    [{ name: "explain", type: Str }],
    lines.map((line) => [textToByteString(line)]),
    context,
  );
}
