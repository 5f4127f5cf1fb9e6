/**
 * One round of a window view's upkeep: fire the windows that are due, and keep only the states still needed.
 *
 * Invariant: each firing reaches the target exactly once. Its rows, the view's progress and the remaining states are
 * one commit, which applies only to the progress and the parts that the round began with. So a round that is cut off
 * has done nothing, and of rounds that race, one counts.
 */

import type { WindowsDefinition } from "../../catalog/definition.ts";
import { databasePrefix } from "../../catalog/keys.ts";
import type { NewPart, Part } from "../../catalog/part.ts";
import {
  findTable,
  type Snapshot,
  type Table,
  type WindowProgress,
  withInsertedParts,
  withTable,
} from "../../catalog/snapshot.ts";
import { partsOf, replaceParts } from "../../catalog/table-parts.ts";
import { withRightsOf } from "../../catalog/users.ts";
import { intakeOf, storageOf } from "../../catalog/views.ts";
import type { InputBlock } from "../../formats/format.ts";
import { runsUpTo } from "../../lists.ts";
import { discardParts } from "../../mergetree/part-files.ts";
import { loadForDefinition } from "../../plan/dictionaries/open.ts";
import { demandOfDefiners } from "../access/needs.ts";
import { commitParts } from "../commit-parts.ts";
import { openStorage, type QueryContext } from "../context.ts";
import { firstParts } from "../create-table.ts";
import { withUploads } from "../inserts/commit-insert.ts";
import { deliver, type Upload } from "../inserts/deliver.ts";
import { planWindowQuery, type WindowQuery } from "./query.ts";
import { type DueWindow, MOST_LIVE_SLICES, Rules, type Slices } from "./rules.ts";
import { StateRows } from "./state.ts";

const NO_PROGRESS: WindowProgress = { rounds: 0, closedUntil: 0, latest: 0, dueAt: 0, settled: [] };

/** Beyond those that were open already, so that every round gets somewhere. */
const MOST_SLICES = 2.5 * MOST_LIVE_SLICES;
/** One query fires windows with this many slices between them. A round runs few queries, so that it ends in time. */
const SLICES_PER_QUERY = 100_000;
const MOST_WINDOWS = 10_000;
const MOST_QUERIES = 20;
/** Until a window closes, each round only adds a part for the new rows. Past this many, it merges them all. */
const MOST_SETTLED_PARTS = 16;

/** Whether a round might have work to do, as far as the snapshot tells. */
export function isWindowViewDue(snapshot: Snapshot, view: Table, now: number): boolean {
  const { windows, sources = [] } = view.definition.view ?? {};
  const state = windows && !view.isDetached && findTable(snapshot, windows.state);
  // The query cannot be planned without its source, so the states wait for it to come back.
  if (!state || !sources.every((name) => findTable(snapshot, name))) return false;
  const { dueAt, settled } = state.windowProgress ?? NO_PROGRESS;
  return (
    state.manifests !== undefined ||
    state.parts.some(({ id }) => !settled.includes(id) || now / 1000 >= dueAt)
  );
}

/** Resolves to whether another round would find more windows to fire. */
export async function fireWindows(database: string, viewId: string, given: QueryContext): Promise<boolean> {
  const snapshot = await given.catalog.read(database);
  const view = snapshot.tables.find(({ id }) => id === viewId);
  if (!view || !isWindowViewDue(snapshot, view, given.clock.now())) return false;
  const { definer, windows, sources = [] } = view.definition.view ?? {};
  const source = storageOf(snapshot, findTable(snapshot, sources[0]) as Table);
  const context = { ...(await withRightsOf(definer, given)), database };
  await loadForDefinition(view.definition, context);
  await demandOfDefiners("INSERT", snapshot, view.name, context);
  const query = await planWindowQuery(view.definition, {
    ...context,
    inserted: { tableId: source.id, blocks: [] },
  });
  return new Round(snapshot, view, new Rules(windows as WindowsDefinition, query), query, context).run();
}

class Round {
  readonly #snapshot: Snapshot;
  readonly #view: Table;
  readonly #state: Table;
  readonly #before: WindowProgress;
  readonly #rules: Rules;
  readonly #query: WindowQuery;
  readonly #context: QueryContext;

  constructor(snapshot: Snapshot, view: Table, rules: Rules, query: WindowQuery, context: QueryContext) {
    this.#snapshot = snapshot;
    this.#view = view;
    this.#state = intakeOf(snapshot, view);
    this.#before = this.#state.windowProgress ?? NO_PROGRESS;
    this.#rules = rules;
    this.#query = query;
    this.#context = context;
    query.checkFits(this.#state);
  }

  async run(): Promise<boolean> {
    const [before, rules, context] = [this.#before, this.#rules, this.#context];
    const parts = await partsOf(this.#snapshot.database, this.#state, context);
    const fresh = parts.filter(({ id }) => !before.settled.includes(id));
    if (fresh.length === 0 && context.clock.now() / 1000 < before.dueAt) return false;
    const latest = Math.max(before.latest, await this.#rowsOf(fresh).latest());
    const reached = Math.max(
      before.closedUntil,
      rules.reached(latest, Math.floor(context.clock.now() / 1000)),
    );
    const slices = await this.#rowsOf(parts).slices(reached, MOST_SLICES);
    const { batches, closedUntil } = this.#choose(slices, reached);
    const isBehind = closedUntil < reached;
    const nextClose = rules.isEventTime ? Infinity : this.#query.grid.windowAt(closedUntil).closesAt;
    const progress = { rounds: before.rounds + 1, closedUntil, latest, dueAt: isBehind ? 0 : nextClose };

    const isQuiet = batches.length === 0 && rules.keptFrom(progress) <= (slices.starts[0] ?? Infinity);
    const replaced = isQuiet && before.settled.length < MOST_SETTLED_PARTS ? fresh : parts;
    const kept = this.#query.merged(this.#rowsOf(replaced).from(rules.keptFrom(progress)));
    const states = await firstParts(this.#snapshot, this.#state, kept, context);
    const uploads = await this.#fire(batches, slices, parts).catch(async (thrown) => {
      await discardParts(databasePrefix(this.#snapshot.database), states, context);
      throw thrown;
    });
    const settled = [...parts.filter((part) => replaced !== parts && !fresh.includes(part)), ...states].map(
      ({ id }) => id,
    );
    await this.#commit({ ...progress, settled }, replaced, states, uploads);
    return isBehind;
  }

  #rowsOf(parts: readonly Part[]): StateRows {
    return new StateRows(
      this.#snapshot.database,
      this.#state,
      parts,
      this.#rules.acceptedFrom(this.#before),
      this.#query,
    );
  }

  /** The windows to fire, those of one query together, and how far that closes them. */
  #choose(slices: Slices, reached: number): { batches: DueWindow[][]; closedUntil: number } {
    const { grid, isPerWindow } = this.#query;
    const closed = this.#before.closedUntil;
    const { starts } = slices;
    let closedUntil =
      starts.length < MOST_SLICES ? reached : grid.windowAt(starts[starts.length - 1]).stepStart;
    const [windows, weights]: [DueWindow[], number[]] = [[], []];
    let queries = 0;
    for (const window of this.#rules.due(slices, closed, closedUntil)) {
      const weight = isPerWindow ? 1 : Math.min(1, (window.end - window.first) / SLICES_PER_QUERY);
      windows.push(window);
      weights.push(weight);
      queries += weight;
      // Late rows are new only once, so the round cannot stop among the windows that fire again.
      if (window.closesAt < closed || (queries < MOST_QUERIES && windows.length < MOST_WINDOWS)) continue;
      closedUntil = window.closesAt;
      break;
    }
    return {
      closedUntil,
      batches: Array.from(runsUpTo(weights, 1), ([start, end]) => windows.slice(start, end)),
    };
  }

  async #fire(batches: readonly DueWindow[][], slices: Slices, parts: readonly Part[]): Promise<Upload[]> {
    if (batches.length === 0) return [];
    const [query, rows] = [this.#query, this.#rowsOf(parts)];
    async function* results(): AsyncIterable<InputBlock> {
      for (const windows of batches) yield* query.results(rows.inWindows(windows, slices));
    }
    const { table } = await openStorage({ at: { line: 1, column: 1 }, name: this.#view.name }, this.#context);
    return deliver(this.#snapshot, table, results(), this.#context);
  }

  #commit(
    windowProgress: WindowProgress,
    replaced: readonly Part[],
    states: readonly NewPart[],
    uploads: readonly Upload[],
  ): Promise<void> {
    const { database } = this.#snapshot;
    const change = async (current: Snapshot): Promise<Snapshot> => {
      const [view, state] = [this.#view, this.#state].map(({ id }) =>
        current.tables.find((each) => each.id === id && !each.isDetached),
      );
      const isSame = view && state && (state.windowProgress?.rounds ?? 0) === this.#before.rounds;
      const rest = isSame && (await replaceParts(database, state, replaced, [], this.#context));
      if (!rest) return current;
      return withUploads(
        withTable(current, { ...withInsertedParts(rest, states), windowProgress }),
        uploads,
        this.#snapshot,
      );
    };
    return commitParts(
      database,
      [...states, ...uploads.flatMap(({ parts }) => parts)],
      change,
      this.#context,
    );
  }
}
