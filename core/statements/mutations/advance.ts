/**
 * Applies a table's recorded mutations, in order.
 *
 * Invariant: each part gets each mutation once. A commit swaps parts for their new forms only if they are
 * still live, and stamps those with the mutation's block, so any number of statements and maintenance steps
 * may work on one mutation, and any may die. Parts that no row matches are left as they are: the commit
 * that finds no other part in need marks the mutation done.
 *
 * Before the first part is swapped, every new value has been computed once. So a mutation that fails on
 * its data is given up with the table unchanged, and blocks nothing.
 */
import { mutationId, needs, unfinishedMutations, withMutation } from "../../catalog/mutations.ts";
import { type Part, partName } from "../../catalog/part.ts";
import { type Mutation, type Snapshot, type Table, withTable } from "../../catalog/snapshot.ts";
import { partsOf, replaceParts } from "../../catalog/table-parts.ts";
import type { ErrorName } from "../../error-codes.ts";
import { fail, type QueryError, toQueryError } from "../../errors.ts";
import { runsUpTo } from "../../lists.ts";
import { commitParts } from "../commit-parts.ts";
import type { QueryContext } from "../context.ts";
import { rewriteEach } from "../rewrite-parts.ts";
import { type Mutator, mutatorOf } from "./mutator.ts";

/** What one commit swaps is bounded, so that a death loses little work and a snapshot stays small. */
const MOST_BATCH_BYTES = 1 << 30;
const MOST_BATCH_PARTS = 100;

/** These say nothing about the mutation itself, which the next attempt may well finish. */
const PASSING: readonly ErrorName[] = [
  ...(["S3_ERROR", "NETWORK_ERROR", "UNKNOWN_STATUS_OF_INSERT", "ABORTED", "FILE_DOESNT_EXIST"] as const),
  ...([
    "CORRUPTED_DATA",
    "TIMEOUT_EXCEEDED",
    "QUERY_WAS_CANCELLED",
    "TOO_MANY_SIMULTANEOUS_QUERIES",
  ] as const),
  "UNKNOWN_EXCEPTION",
];

export function isPassingFailure({ kind }: QueryError): boolean {
  return PASSING.includes(kind);
}

/**
 * Makes at least one commit if there is work, and goes on until `shouldStop`. Resolves to whether no
 * mutation is left up to `lastBlock`, and rejects if one can be neither finished nor given up.
 */
export async function advanceMutations(
  database: string,
  { id }: Table,
  context: QueryContext,
  shouldStop: () => boolean,
  lastBlock = Infinity,
): Promise<boolean> {
  for (let isFirst = true; ; isFirst = false) {
    const table = (await context.catalog.read(database)).tables.find((each) => each.id === id);
    const [mutation] = table ? unfinishedMutations(table) : [];
    if (!table || !mutation || mutation.block > lastBlock) return true;
    if (!isFirst && shouldStop()) return false;
    await new Application(database, table, mutation, context).run(shouldStop);
  }
}

interface State {
  readonly table: Table;
  readonly mutation: Mutation;
}

const keyOf = (part: Part): string => `${part.id} ${partName(part)}`;

class Application {
  readonly #database: string;
  readonly #start: State;
  readonly #context: QueryContext;
  readonly #unaffected = new Set<string>();

  constructor(database: string, table: Table, mutation: Mutation, context: QueryContext) {
    this.#database = database;
    this.#start = { table, mutation };
    // The mutation may be another user's, and must not be given up over this one's limits.
    this.#context = {
      ...context,
      settings: { ...context.settings, max_rows_to_read: 0, max_bytes_to_read: 0 },
    };
  }

  async run(shouldStop: () => boolean): Promise<void> {
    try {
      const mutator = await mutatorOf(this.#database, this.#start.table, this.#start.mutation, this.#context);
      // A further pass meets the parts that merges have made meanwhile.
      let state: State | undefined = this.#start;
      do state = await this.#pass(state, mutator, shouldStop);
      while (state && !shouldStop());
    } catch (thrown) {
      const error = toQueryError(thrown);
      if (isPassingFailure(error)) throw thrown;
      if (!(await this.#noteFailure(String(error)))) return;
      const name = `${mutationId(this.#start.mutation)} of table ${this.#start.table.name}`;
      fail("UNFINISHED", `Mutation ${name} is stuck part-way, and KILL MUTATION gives it up: ${error}`);
    }
  }

  /** Resolves to how things stand, unless the mutation is over. */
  async #pass(state: State, mutator: Mutator, shouldStop: () => boolean): Promise<State | undefined> {
    const pending = await this.#pendingParts(state);
    const affected = new Set(await mutator.affected(pending));
    for (const part of pending) if (!affected.has(part)) this.#unaffected.add(keyOf(part));
    const batches = this.#batchesOf([...affected]);
    if (batches.length > 1 && !state.mutation.isStarted) await mutator.rehearse([...affected]);
    let latest: State | undefined;
    for (const batch of batches) {
      await this.#swap(batch, mutator);
      latest = await this.#latest();
      if (!latest || shouldStop()) break;
    }
    return latest;
  }

  /** At least one, so that a mutation with nothing to change is marked done. */
  #batchesOf(parts: readonly Part[]): Part[][] {
    const mostBytes = Math.min(this.#context.memoryBytes, MOST_BATCH_BYTES);
    const weights = parts.map(({ dataBytes }) => Math.max(dataBytes / mostBytes, 1 / MOST_BATCH_PARTS));
    return parts.length === 0
      ? [[]]
      : Array.from(runsUpTo(weights, 1), ([start, end]) => parts.slice(start, end));
  }

  async #swap(sources: readonly Part[], mutator: Mutator): Promise<void> {
    const written = await rewriteEach(
      this.#database,
      sources,
      (part) => mutator.rewrite(part),
      this.#context,
    );
    const change = async (snapshot: Snapshot): Promise<Snapshot> => {
      const state = this.#stateIn(snapshot);
      if (!state) return snapshot;
      const pending = new Set((await this.#pendingParts(state)).map(keyOf));
      const removed = sources.filter((part) => pending.has(keyOf(part)));
      const added = removed.flatMap((part) => {
        const { minBlock, maxBlock, level } = part;
        const rows = written.get(part);
        return rows ? { ...rows, minBlock, maxBlock, level, dataVersion: state.mutation.block } : [];
      });
      const isDone = removed.length === pending.size;
      const table = await replaceParts(this.#database, state.table, removed, added, this.#context);
      if (!table || (removed.length === 0 && !isDone)) return snapshot;
      return withTable(
        snapshot,
        withMutation(table, { ...state.mutation, isStarted: true, isDone, failure: undefined }),
      );
    };
    await commitParts(this.#database, [...written.values()], change, this.#context);
  }

  /** Gives the mutation up if it has changed nothing yet. Resolves to whether it is still unfinished. */
  async #noteFailure(failure: string): Promise<boolean> {
    await this.#context.catalog.commit(this.#database, (snapshot) => {
      const state = this.#stateIn(snapshot);
      if (!state || state.mutation.failure === failure) return snapshot;
      const { table, mutation } = state;
      return withTable(snapshot, withMutation(table, { ...mutation, failure, isDone: !mutation.isStarted }));
    });
    return (await this.#latest()) !== undefined;
  }

  async #pendingParts({ table, mutation }: State): Promise<Part[]> {
    const parts = await partsOf(this.#database, table, this.#context);
    return parts.filter((part) => needs(part, mutation) && !this.#unaffected.has(keyOf(part)));
  }

  /** After a commit of our own that finished it, there is no need to look again. */
  async #latest(): Promise<State | undefined> {
    const { catalog } = this.#context;
    return (
      this.#stateIn(await catalog.read(this.#database)) &&
      this.#stateIn(await catalog.refresh(this.#database))
    );
  }

  #stateIn({ tables }: Snapshot): State | undefined {
    const table = tables.find(({ id }) => id === this.#start.table.id);
    const mutation =
      table && unfinishedMutations(table).find(({ block }) => block === this.#start.mutation.block);
    return mutation && { table, mutation };
  }
}
