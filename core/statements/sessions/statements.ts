/** The statements that touch only a session: SET, USE, and those on temporary tables. */
import { existing } from "../../catalog/snapshot.ts";
import { fail } from "../../errors.ts";
import { SYSTEM_DATABASE } from "../../plan/system/index.ts";
import { applySettings, isQuerySetting } from "../../settings/index.ts";
import type { SettingChange } from "../../sql/ast/expression.ts";
import type { SetSettings, Statement } from "../../sql/ast/statement.ts";
import type { QueryContext, Rows } from "../context.ts";
import { isOnTemporaryTables } from "./scope.ts";
import type { Session } from "./session.ts";
import { changedTables, describeTemporary } from "./temporary-tables.ts";

const PARAMETER_PREFIX = "param_";

export function isForSession(statement: Statement, context: QueryContext): boolean {
  return statement.kind === "set" || statement.kind === "use" || isOnTemporaryTables(statement, context);
}

/** `isReadOnly` is the request's word. As in ClickHouse, it does not stand in the way of SET and USE. */
export async function runInSession(
  statement: Statement,
  data: AsyncIterable<Uint8Array>,
  isReadOnly: boolean,
  context: QueryContext,
): Promise<Rows | undefined> {
  const rows = describeTemporary(statement, context);
  if (rows) return rows;
  // Accepting it would let a client believe that its next query runs under the change.
  const session =
    context.session ?? fail("THERE_IS_NO_SESSION", "This statement needs a session: give a session_id");
  if (statement.kind === "set") await set(statement, session, context);
  else if (statement.kind === "use") await use(statement.database, session, context);
  else {
    if (isReadOnly || context.settings.readonly === 1)
      fail("READONLY", "A read-only request cannot change a temporary table");
    const tables = await changedTables(statement, data, session.state.tables, context);
    if (tables !== session.state.tables) await session.change({ tables });
  }
  return undefined;
}

/** Each later query applies these over its user's settings afresh, so they meet the bounds of that time too. */
async function set(
  { settings: given, resets }: SetSettings,
  session: Session,
  context: QueryContext,
): Promise<void> {
  const isParameter = ([name]: SettingChange): boolean => name.startsWith(PARAMETER_PREFIX);
  const changes = given.filter((change) => !isParameter(change));
  applySettings(context.settings, changes);
  for (const name of resets) {
    if (!isQuerySetting(name)) fail("UNKNOWN_SETTING", `Unknown setting '${name}'`);
    if (name === "readonly") applySettings(context.settings, [[name, "0"]]);
  }
  const { state } = session;
  const values = given
    .filter(isParameter)
    .map(([name, value]) => [name.slice(PARAMETER_PREFIX.length), value] as const);
  const settings = [...new Map([...state.settings.filter(([name]) => !resets.includes(name)), ...changes])];
  const parameters = [...new Map([...state.parameters, ...values])];
  if (JSON.stringify([settings, parameters]) !== JSON.stringify([state.settings, state.parameters]))
    await session.change({ settings, parameters });
}

async function use(database: string, session: Session, { access, catalog }: QueryContext): Promise<void> {
  if (database !== SYSTEM_DATABASE) {
    access.demand("SHOW DATABASES", database);
    existing(await catalog.read(database));
  }
  if (database !== session.state.database) await session.change({ database });
}
