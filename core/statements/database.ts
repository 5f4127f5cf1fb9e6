import { databasePrefix } from "../catalog/keys.ts";
import { DEFAULT_DATABASE, existing } from "../catalog/snapshot.ts";
import { ACCESS_DATABASE } from "../catalog/users.ts";
import { fail } from "../errors.ts";
import { SYSTEM_DATABASE } from "../plan/system/index.ts";
import type { CreateDatabase, DropDatabase } from "../sql/ast/statement.ts";
import { type QueryContext, writableDatabase } from "./context.ts";

/** File systems allow 255 bytes for a folder's name. */
const LONGEST_PREFIX = 250;
/** All of them mean the same here: the tables are in the bucket. */
const ENGINES = ["Atomic", "Ordinary", "Replicated"];

export async function createDatabase(statement: CreateDatabase, context: QueryContext): Promise<void> {
  const { name, engine, comment, ifNotExists } = statement;
  if (name === "" || databasePrefix(name).length > LONGEST_PREFIX) {
    fail("ARGUMENT_OUT_OF_BOUND", "The database's name is empty or too long");
  }
  if (name === ACCESS_DATABASE) fail("BAD_ARGUMENTS", `The name ${name} is reserved`);
  if (engine && !ENGINES.includes(engine.name))
    fail("UNKNOWN_DATABASE_ENGINE", `Unknown database engine ${engine.name}`);
  await context.catalog.commit(name, (snapshot) => {
    if (!snapshot.exists && name !== SYSTEM_DATABASE) return { ...snapshot, exists: true, comment };
    return ifNotExists ? snapshot : fail("DATABASE_ALREADY_EXISTS", `Database ${name} already exists`);
  });
}

/** Dropping `default` only empties it, since it always exists. */
export async function dropDatabase({ name, ifExists }: DropDatabase, context: QueryContext): Promise<void> {
  await context.catalog.commit(writableDatabase(name, context), (snapshot) =>
    ifExists && !snapshot.exists
      ? snapshot
      : { ...existing(snapshot), exists: name === DEFAULT_DATABASE, tables: [], dropped: undefined },
  );
}
