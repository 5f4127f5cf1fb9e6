/** A statement's side of a mutation: it records one, and waits for those that are recorded. */
import { COMMAND_SEPARATOR, mutationId, unfinishedMutations } from "../../catalog/mutations.ts";
import { type Mutation, sameTable, type Table } from "../../catalog/snapshot.ts";
import { fail } from "../../errors.ts";
import type { MutationCommand } from "../../sql/ast/alter.ts";
import { printMutation } from "../../sql/print.ts";
import { nodesOf } from "../../sql/rewrite.ts";
import type { QueryContext } from "../context.ts";
import { dropsProjections } from "../projections.ts";
import { advanceMutations } from "./advance.ts";

export function draftMutation(
  commands: readonly MutationCommand[],
  { definition }: Table,
  context: QueryContext,
): Omit<Mutation, "block"> {
  const used = new Set(nodesOf(commands).flatMap((node) => (node.kind === "parameter" ? node.name : [])));
  return {
    command: commands.map(printMutation).join(COMMAND_SEPARATOR),
    createdAt: context.startedAt,
    isDone: false,
    user: context.access.isAdministrator ? undefined : context.access.holder,
    dropsProjections: dropsProjections(commands, definition) || undefined,
    parameters: [...(context.parameters ?? [])].filter(([name]) => used.has(name)),
  };
}

/** Finishes the mutations that the table has now, though not those that are recorded meanwhile. */
export async function finishMutations(database: string, table: Table, context: QueryContext): Promise<Table> {
  const last = unfinishedMutations(table).at(-1);
  if (last) await advanceMutations(database, table, context, () => false, last.block);
  return sameTable(await context.catalog.read(database), table);
}

/** Fails unless the mutation was applied in full. */
export async function completeMutation(
  database: string,
  table: Table,
  block: number,
  context: QueryContext,
): Promise<void> {
  await advanceMutations(database, table, context, () => false, block);
  const { mutations } = sameTable(await context.catalog.read(database), table);
  const mutation = mutations?.find((each) => each.block === block);
  if (mutation?.failure)
    fail("UNFINISHED", `Mutation ${mutationId(mutation)} was given up: ${mutation.failure}`);
}

/** For a commit that would change what a mutation means, or take parts out of its reach. */
export function checkNoMutations(table: Table): void {
  const [running] = unfinishedMutations(table);
  if (!running) return;
  fail(
    "UNFINISHED",
    `Mutation ${mutationId(running)} of table ${table.name} is under way; nothing was changed`,
  );
}
