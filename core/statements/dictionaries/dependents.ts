/** Keeps DROP, RENAME and DETACH from breaking what dictionaries read, and what reads them. */
import { attachedTables, type Snapshot, type Table } from "../../catalog/snapshot.ts";
import { fail } from "../../errors.ts";
import { type DictionaryName, namedInStoredSql } from "../../plan/dictionaries/names.ts";
import { sourceTable } from "../../plan/dictionaries/source.ts";
import { dictionaryBehind } from "../../plan/dictionaries/table.ts";

function dependenciesOf({ definition }: Table, database: string): (DictionaryName | undefined)[] {
  const { dictionary, columns, constraints } = definition;
  if (dictionary) return [sourceTable(dictionary.source, database)];
  return [dictionaryBehind(definition), ...namedInStoredSql([columns, constraints])];
}

/** Gives `after`, unless a table in it needs a name that has gone. Other databases are not looked at. */
export function keepingDependencies(before: Snapshot, after: Snapshot): Snapshot {
  const { database } = before;
  const [had, has] = [before, after].map(
    (snapshot) => new Set(attachedTables(snapshot).map(({ name }) => name)),
  );
  for (const table of attachedTables(after)) {
    const lost = dependenciesOf(table, database).find(
      (needed) => needed?.database === database && had.has(needed.name) && !has.has(needed.name),
    );
    if (lost) fail("HAVE_DEPENDENT_OBJECTS", `${database}.${table.name} depends on ${database}.${lost.name}`);
  }
  return after;
}

/** A dictionary is dropped or detached as one, and nothing else is. */
export function checkSpokenOfAs(isDictionary: boolean | undefined, { name, definition }: Table): void {
  if (isDictionary && definition.engine.name !== "Dictionary")
    fail("INCORRECT_QUERY", `Table ${name} is not a dictionary`);
  if (!isDictionary && definition.dictionary)
    fail("CANNOT_DETACH_DICTIONARY_AS_TABLE", `${name} is a dictionary: write DICTIONARY in place of TABLE`);
}
