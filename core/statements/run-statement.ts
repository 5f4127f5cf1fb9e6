import { fail } from "../errors.ts";
import type { Statement } from "../sql/ast/statement.ts";
import type { QueryContext, Rows } from "./context.ts";
import { createTable } from "./create-table.ts";
import { createDatabase, dropDatabase } from "./database.ts";
import { describe } from "./describe.ts";
import { dropTable, truncate } from "./drop-table.ts";
import { explain } from "./explain.ts";
import { insert } from "./insert.ts";
import { optimize } from "./optimize.ts";
import { select } from "./select.ts";
import { exists, showCreate, showNames } from "./show.ts";

/** Starts a statement that only reads. Undefined for any other. */
export function runReading(statement: Statement, context: QueryContext): Promise<Rows> | undefined {
  switch (statement.kind) {
    case "select":
      return select(statement.query, context);
    case "describe":
      return describe(statement, context);
    case "exists":
      return exists(statement, context);
    case "showNames":
      return showNames(statement, context);
    case "showCreate":
      return showCreate(statement, context);
    case "explain":
      return explain(statement, context);
    default:
      return undefined;
  }
}

/** `data` is what follows an INSERT. */
export function runWriting(
  statement: Statement,
  data: AsyncIterable<Uint8Array>,
  context: QueryContext,
): Promise<void> {
  switch (statement.kind) {
    case "insert":
      return insert(statement, data, context);
    case "createDatabase":
      return createDatabase(statement, context);
    case "dropDatabase":
      return dropDatabase(statement, context);
    case "createTable":
      return createTable(statement, context);
    case "dropTable":
      return dropTable(statement, context);
    case "truncate":
      return truncate(statement, context);
    case "optimize":
      return optimize(statement, context);
    default:
      // Accepting SET or USE would let a client believe that its next query runs under them.
      return fail(
        "THERE_IS_NO_SESSION",
        "There are no sessions: give settings and the database with each query",
      );
  }
}
