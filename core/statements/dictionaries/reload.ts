/** SYSTEM RELOAD DICTIONARY. It is a commit, since every process has to hear of it. */
import { loadedOf } from "../../builtins/dictionaries/opened.ts";
import { sameTable, type Table, withTable } from "../../catalog/snapshot.ts";
import { getDictionary, openWithRows } from "../../plan/dictionaries/open.ts";
import type { ReloadDictionaries } from "../../sql/ast/dictionary.ts";
import type { QueryContext } from "../context.ts";
import { changeEveryTable } from "../system-command.ts";

const outdated = (table: Table): Table =>
  table.definition.dictionary ? { ...table, nextBlock: table.nextBlock + 1 } : table;

/** One that is named is also loaded here, so that a source that fails is reported. */
export async function reloadDictionaries(
  { table: given }: ReloadDictionaries,
  context: QueryContext,
): Promise<void> {
  if (!given) return changeEveryTable(outdated, context);
  const name = { database: given.database ?? context.database, name: given.name };
  const { table } = await getDictionary(name, context);
  await context.catalog.commit(name.database, (snapshot) =>
    withTable(snapshot, outdated(sameTable(snapshot, table))),
  );
  loadedOf(await openWithRows(await getDictionary(name, context), context));
}
