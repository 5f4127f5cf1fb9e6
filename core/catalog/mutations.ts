/** A table's list of mutations. statements/mutations/advance.ts applies them. */
import type { Part } from "./part.ts";
import type { Mutation, Table } from "./snapshot.ts";

/** Printed SQL has no line ends of its own. */
export const COMMAND_SEPARATOR = ",\n";

const FINISHED_KEPT = 100;
/** A finished mutation is only for show, and the snapshot should stay small. */
const SHOWN_CHARACTERS = 500;

export function needs({ minBlock, dataVersion = 0 }: Part, { block, isDone }: Mutation): boolean {
  return !isDone && block > Math.max(minBlock, dataVersion);
}

/** Oldest first. */
export function unfinishedMutations({ mutations = [] }: Table): Mutation[] {
  return mutations.filter(({ isDone }) => !isDone);
}

export function mutationId({ block }: Mutation): string {
  return `mutation_${block}.txt`;
}

export function withNewMutation(table: Table, mutation: Omit<Mutation, "block">): Table {
  const kept = (table.mutations ?? []).filter(
    ({ isDone }, i, all) => !isDone || all.length - i < FINISHED_KEPT,
  );
  const { nextBlock: block } = table;
  return { ...table, mutations: [...kept, { ...mutation, block }], nextBlock: block + 1 };
}

/** Replaces the record of the same block. */
export function withMutation(table: Table, mutation: Mutation): Table {
  const { block, command, createdAt, isDone, failure } = mutation;
  const kept = isDone
    ? { block, command: command.slice(0, SHOWN_CHARACTERS), createdAt, isDone, failure }
    : mutation;
  return { ...table, mutations: table.mutations?.map((each) => (each.block === block ? kept : each)) };
}
