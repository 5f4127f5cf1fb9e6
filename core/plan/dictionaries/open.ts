/**
 * Loads what SQL needs before it can be analyzed: functions' resources, and dictionaries.
 *
 * A process keeps a dictionary's rows until their LIFETIME is over or the dictionary is reloaded. A source
 * that fails is not an error here, since most statements that touch a table never compute its defaults.
 */

import { Dictionary } from "../../builtins/dictionaries/dictionary.ts";
import type { OpenDictionary } from "../../builtins/dictionaries/opened.ts";
import type { DictionaryShape } from "../../builtins/dictionaries/shape.ts";
import { loadForCalls, loadForStoredSql } from "../../builtins/load-resources.ts";
import type { DictionaryDefinition } from "../../catalog/dictionaries.ts";
import { holdsColumn } from "../../catalog/part.ts";
import { findTable, type Table } from "../../catalog/snapshot.ts";
import { partsOf } from "../../catalog/table-parts.ts";
import { withRightsOf } from "../../catalog/users.ts";
import { type Block, concatBlocks } from "../../columns/block.ts";
import { emptyColumn } from "../../columns/convert.ts";
import { fail, toQueryError } from "../../errors.ts";
import { plainBlockBytes } from "../../mergetree/sizes.ts";
import { applySettings, defaultSettings } from "../../settings/index.ts";
import { BOUNDS } from "../../settings/profile.ts";
import type { CreateTable } from "../../sql/ast/statement.ts";
import type { PlanContext } from "../context.ts";
import type { FoundTable } from "../engines/index.ts";
import { momentOf, snapshotToRead } from "../history.ts";
import { type DictionaryName, fullName, namedInStoredSql, withFullNames } from "./names.ts";
import { shapeOf } from "./shape.ts";
import { planSource } from "./source.ts";

const INHERITED_SETTINGS = [
  ...(["as_of_snapshot", "as_of_time", "max_threads"] as const),
  ...(["max_memory_usage", "max_execution_time", "max_tasks_per_query"] as const),
  ...(["max_rows_to_read", "max_bytes_to_read", BOUNDS] as const),
];

export interface FoundDictionary {
  readonly database: string;
  readonly table: Table;
  readonly definition: DictionaryDefinition;
}

/** Gives the tree back with each dictionary under its full name. */
export async function loadForStatement<T extends object>(given: T, context: PlanContext): Promise<T> {
  // A dictionary's name may itself be computed by a function that needs a resource.
  await loadForCalls(given, context);
  const [tree, names] = withFullNames(given, context);
  // The search for calls passes over an engine, but its arguments are evaluated too.
  withFullNames((given as Partial<CreateTable>).storage?.engine?.args, context);
  await openAll(names, context, true);
  return tree;
}

/** `definition` is something stored, whose expressions are SQL text. */
export async function loadForDefinition(definition: object, context: PlanContext): Promise<void> {
  await Promise.all([
    loadForStoredSql(definition, context),
    openAll(namedInStoredSql(definition), context, true),
  ]);
}

/** A read computes a column's default only for parts that lack the column. */
export async function loadForReading({ snapshot, table }: FoundTable, context: PlanContext): Promise<void> {
  const { columns, dictionary, ...clauses } = table.definition;
  await Promise.all([
    loadForStoredSql(columns, context),
    loadForDefinition([clauses, table.mutations], context),
  ]);
  for (const column of columns) {
    const names = namedInStoredSql(column.default);
    if (names.length === 0) continue;
    const parts = await partsOf(snapshot.database, table, context);
    const isHeld = parts.length > 0 && parts.every((part) => holdsColumn(part, column.id));
    await openAll(names, context, !isHeld);
  }
}

async function openAll(
  names: readonly DictionaryName[],
  context: PlanContext,
  needsRows: boolean,
): Promise<void> {
  const openOne = async (name: DictionaryName): Promise<void> => {
    const found = await findDictionary(name, context);
    if (found) await (needsRows ? openWithRows(found, context) : open(found, context));
  };
  await Promise.all(names.map(openOne));
}

async function findDictionary(
  { database, name }: DictionaryName,
  context: PlanContext,
): Promise<FoundDictionary | undefined> {
  const table = database === "" ? undefined : findTable(await snapshotToRead(database, context), name);
  const definition = table?.definition.dictionary;
  return definition && { database, table, definition };
}

export async function getDictionary(name: DictionaryName, context: PlanContext): Promise<FoundDictionary> {
  return (
    (await findDictionary(name, context)) ??
    fail("BAD_ARGUMENTS", `Dictionary ${fullName(name)} does not exist`)
  );
}

export function shapeOfFound(
  { database, table, definition }: FoundDictionary,
  context: PlanContext,
): DictionaryShape {
  return shapeOf(fullName({ database, name: table.name }), definition, {
    ...context,
    settings: defaultSettings,
  });
}

function open(found: FoundDictionary, context: PlanContext): OpenDictionary {
  return context.resources.dictionaries.open(shapeOfFound(found, context));
}

export async function openWithRows(found: FoundDictionary, context: PlanContext): Promise<OpenDictionary> {
  const opened = open(found, context);
  const { enclosingDictionaries = [] } = context;
  if (opened.loaded || enclosingDictionaries.includes(found.table.id)) return opened;
  const load = async (): Promise<void> => {
    try {
      const dictionary = cachedRows(found, context) ?? (await readSource(found, opened.shape, context));
      context.resources.dictionaries.fill(opened, dictionary);
    } catch (thrown) {
      opened.failure ??= toQueryError(thrown).at(`while loading dictionary ${opened.shape.name}`);
    }
  };
  // One source never waits for another's load, or two that need each other would wait for ever.
  const isForSource = enclosingDictionaries.length > 0;
  if (!isForSource) opened.loading ??= load();
  await (isForSource ? load() : opened.loading);
  return opened;
}

const cacheKeyOf = ({ id, nextBlock }: Table): string => `${id} ${nextBlock}`;

/** What this process holds of the dictionary, if that is still good. The past is never kept. */
export function cachedRows(
  { table, definition }: FoundDictionary,
  context: PlanContext,
): Dictionary | undefined {
  if (momentOf(context.settings)) return undefined;
  const cached = context.resources.dictionaries.cache.get(cacheKeyOf(table));
  const [, seconds] = definition.lifetime;
  return cached && (seconds === 0 || context.clock.now() - cached.loadedAt < seconds * 1000)
    ? cached
    : undefined;
}

/** Every user shares the rows, so of the query they take only the moment that it reads and what it may spend. */
function sourceContext({ database, table, definition }: FoundDictionary, context: PlanContext): PlanContext {
  const own = applySettings(defaultSettings, definition.settings);
  const inherited = Object.fromEntries(INHERITED_SETTINGS.map((name) => [name, context.settings[name]]));
  return {
    ...context,
    ...{ database, parameters: undefined, call: undefined },
    ...{ inserted: undefined, pinned: undefined, enclosingTables: undefined },
    settings: { ...own, ...inherited },
    enclosingDictionaries: [...(context.enclosingDictionaries ?? []), table.id],
  };
}

async function readSource(
  found: FoundDictionary,
  shape: DictionaryShape,
  outer: PlanContext,
): Promise<Dictionary> {
  const context = await withRightsOf(found.definition.definer, sourceContext(found, outer));
  const { dictionaries } = context.resources;
  const plan = await planSource(found.definition, shape, context);
  const blocks: Block[] = [{ rows: 0, columns: plan.fields.map(({ type }) => emptyColumn(type)) }];
  let bytes = 0;
  for await (const block of context.run(plan, context.settings)) {
    blocks.push(block);
    bytes += plainBlockBytes(block);
    // The blocks are copied into whole columns.
    dictionaries.checkRoomFor(2 * bytes);
  }
  const dictionary = new Dictionary(shape, concatBlocks(blocks.splice(0)), context.startedAt);
  if (!momentOf(outer.settings))
    dictionaries.cache.set(cacheKeyOf(found.table), dictionary, dictionary.byteSize);
  return dictionary;
}
