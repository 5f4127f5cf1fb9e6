/** One step of upkeep for a whole bucket. All its progress is in commits, so the next step simply goes on. */

import { cleanUp, cleanUpTemporary } from "../../catalog/clean-up.ts";
import type { Snapshot } from "../../catalog/snapshot.ts";
import type { Host } from "../../host.ts";
import { compactLog } from "../../query-log/compact.ts";
import { namesToPublish, publish } from "../iceberg/publish.ts";
import { fireWindows, isWindowViewDue } from "../window-views/fire.ts";
import { maintainTable } from "./maintain-table.ts";
import { type MaintenanceReport, Step, type WithContext } from "./step.ts";

export async function maintain(
  seconds: number,
  host: Host,
  withContext: WithContext,
): Promise<MaintenanceReport> {
  const step = new Step(seconds, host, withContext);
  const names = (await step.attempt("the list of databases", ({ catalog }) => catalog.names())) ?? [];
  // These come first, since merges may use up every step.
  await step.delete("the query log", (context) =>
    compactLog(context.queryLog.days, context, step.shouldStop),
  );
  await step.delete("temporary objects", (context) => cleanUpTemporary(context, step.shouldStop));
  for (const database of step.inTurn(names)) await maintainDatabase(database, step);
  return step.report;
}

async function maintainDatabase(database: string, step: Step): Promise<void> {
  const subject = `database ${database}`;
  const cleanUpDatabase = (): Promise<void> =>
    step.delete(subject, (context) => cleanUp(database, context, step.shouldStop));
  const read = (): Promise<Snapshot | undefined> =>
    step.attempt(subject, ({ catalog }) => catalog.read(database));
  const first = await read();
  // Firing replaces the parts of state tables, so no merge may be planned from the old ones.
  const snapshot = first && (await maintainWindowViews(first, step)) ? await read() : first;
  if (!snapshot) return;
  // Clean-up comes next, since merges may use up every step, and again if they have left it work.
  await cleanUpDatabase();
  const { merges } = step.report;
  for (const table of step.inTurn(snapshot.tables)) await maintainTable(database, table, step);
  for (const name of step.inTurn(namesToPublish(snapshot)))
    await step.attempt(`the Iceberg table ${database}.${name}`, (context) =>
      publish(database, name, context),
    );
  if (step.report.merges > merges && !step.shouldStop()) await cleanUpDatabase();
}

/** Someone is waiting for these results, so they come first. Resolves to whether any view was due. */
async function maintainWindowViews(snapshot: Snapshot, step: Step): Promise<boolean> {
  const { database, tables } = snapshot;
  const due = tables.filter((table) => isWindowViewDue(snapshot, table, step.now()));
  for (const { id, name } of step.inTurn(due)) {
    const round = (): Promise<boolean | undefined> =>
      step.attempt(`window view ${database}.${name}`, (context) => fireWindows(database, id, context));
    while ((await round()) && !step.shouldStop());
  }
  return due.length > 0;
}
