import { fail } from "../errors.ts";
import { loadForStatement } from "../plan/dictionaries/open.ts";
import { momentOf } from "../plan/history.ts";
import { withUserFunctions } from "../plan/user-functions.ts";
import type { Statement } from "../sql/ast/statement.ts";
import { changeGrants } from "./access/grant.ts";
import { authorize } from "./access/needs.ts";
import { showAccess } from "./access/show.ts";
import { alterUser, createUser, dropUser } from "./access/users.ts";
import { alter } from "./alter/alter.ts";
import { profiledSelect } from "./analyze.ts";
import { checkTable } from "./check-table.ts";
import type { QueryContext, Rows } from "./context.ts";
import { createTable } from "./create-table.ts";
import { createView } from "./create-view.ts";
import { createDatabase, dropDatabase } from "./database.ts";
import { describe } from "./describe.ts";
import { createDictionary } from "./dictionaries/create.ts";
import { reloadDictionaries } from "./dictionaries/reload.ts";
import { answerCall } from "./distributed/answer.ts";
import { dropTable, truncate } from "./drop-table.ts";
import { explain } from "./explain.ts";
import { insert } from "./insert.ts";
import { killMutation } from "./mutations/kill.ts";
import { optimize } from "./optimize.ts";
import type { Request } from "./read-request.ts";
import { attach, detach, rename } from "./rename-table.ts";
import { restore, undrop } from "./restore-table.ts";
import { select } from "./select.ts";
import { withTemporaryTables } from "./sessions/scope.ts";
import { isForSession, runInSession } from "./sessions/statements.ts";
import { exists, showColumns, showCreate, showNames } from "./show.ts";
import { systemCommand } from "./system-command.ts";
import { createFunction, dropFunction } from "./user-functions.ts";

/** A statement that gives rows has only been started when this resolves. Any other has been committed. */
export async function runStatement(
  { statement: given, data }: Request,
  isReadOnly: boolean,
  plain: QueryContext,
): Promise<Rows | undefined> {
  const context = await withTemporaryTables(plain);
  const isInSession = isForSession(given, context);
  if (!isInSession) await authorize(given, context);
  // A function keeps its calls of others, so that it follows their changes.
  const statement =
    given.kind === "createFunction"
      ? given
      : await loadForStatement(await withUserFunctions(given, context), context);
  if (isInSession) return runInSession(statement, data, isReadOnly, context);
  const rows = read(statement, context);
  if (rows) return rows;
  if (context.settings.readonly > 0)
    fail("READONLY", "This statement writes, which the setting readonly forbids");
  if (isReadOnly)
    fail("READONLY", "This statement writes, but the request is read-only. Over HTTP, use POST");
  if (momentOf(context.settings) && !hasSourceQuery(statement)) {
    fail(
      "READONLY",
      "The past cannot be changed: as_of_snapshot and as_of_time apply only to what a query reads",
    );
  }
  if (statement.kind === "killMutation") return killMutation(statement, context);
  await write(statement, data, context);
  return undefined;
}

/** Undefined unless the statement only reads. */
function read(statement: Statement, context: QueryContext): Promise<Rows> | undefined {
  switch (statement.kind) {
    case "select":
      if (context.call) return answerCall(statement.query, context.call, context);
      return (context.settings.output_format_write_profile ? profiledSelect : select)(
        statement.query,
        context,
      );
    case "describe":
      return describe(statement, context);
    case "exists":
      return exists(statement, context);
    case "showNames":
      return showNames(statement, context);
    case "showColumns":
      return showColumns(statement, context);
    case "showCreate":
      return showCreate(statement, context);
    case "explain":
      return explain(statement, context);
    case "showUsers":
    case "showGrants":
    case "showCreateUser":
      return showAccess(statement, context);
    case "check":
      return checkTable(statement, context);
    default:
      return undefined;
  }
}

function hasSourceQuery(statement: Statement): boolean {
  if (statement.kind === "insert") return statement.source.kind === "query";
  return statement.kind === "createTable" && statement.from !== undefined;
}

/** `data` is what follows an INSERT. */
function write(statement: Statement, data: AsyncIterable<Uint8Array>, context: QueryContext): Promise<void> {
  switch (statement.kind) {
    case "insert":
      return insert(statement, data, context);
    case "createDatabase":
      return createDatabase(statement, context);
    case "dropDatabase":
      return dropDatabase(statement, context);
    case "createTable":
      return createTable(statement, context);
    case "createView":
      return createView(statement, context);
    case "createDictionary":
      return createDictionary(statement, context);
    case "reloadDictionaries":
      return reloadDictionaries(statement, context);
    case "createFunction":
      return createFunction(statement, context);
    case "dropFunction":
      return dropFunction(statement, context);
    case "dropTable":
      return dropTable(statement, context);
    case "truncate":
      return truncate(statement, context);
    case "optimize":
      return optimize(statement, context);
    case "alter":
      return alter(statement, context);
    case "rename":
      return rename(statement, context);
    case "detach":
      return detach(statement, context);
    case "attach":
      return attach(statement, context);
    case "restore":
      return restore(statement, context);
    case "undrop":
      return undrop(statement, context);
    case "createUser":
      return createUser(statement, context);
    case "alterUser":
      return alterUser(statement, context);
    case "dropUser":
      return dropUser(statement, context);
    case "grant":
    case "revoke":
      return changeGrants(statement, context);
    case "nothing":
    case "flushLogs":
    case "switchMerges":
    case "unfreeze":
      return systemCommand(statement, context);
    default:
      return fail("LOGICAL_ERROR", `Internal error: nothing runs a statement of kind ${statement.kind}`);
  }
}
