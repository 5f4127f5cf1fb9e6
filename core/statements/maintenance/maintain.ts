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
  // It comes first, since merges may use up every step.
  step.report.deletedObjects +=
    (await step.attempt("the query log", (context) =>
      compactLog(context.queryLog.days, context, step.shouldStop),
    )) ?? 0;
  for (const database of step.inTurn(names)) await maintainDatabase(database, step);
  step.report.deletedObjects +=
    (await step.attempt("temporary objects", (context) => cleanUpTemporary(context, step.shouldStop))) ?? 0;
  return step.report;
}

async function maintainDatabase(database: string, step: Step): Promise<void> {
  const subject = `database ${database}`;
  const cleanUpDatabase = async (): Promise<void> => {
    const deleted = await step.attempt(subject, (context) => cleanUp(database, context, step.shouldStop));
    step.report.deletedObjects += deleted ?? 0;
  };
  const snapshot = await step.attempt(subject, ({ catalog }) => catalog.read(database));
  if (!snapshot) return;
  await maintainWindowViews(snapshot, step);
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

/** Someone is waiting for these results, so they come before all else. */
async function maintainWindowViews(snapshot: Snapshot, step: Step): Promise<void> {
  const { database, tables } = snapshot;
  for (const { id, name } of step.inTurn(
    tables.filter((table) => isWindowViewDue(snapshot, table, step.now())),
  )) {
    const round = (): Promise<boolean | undefined> =>
      step.attempt(`window view ${database}.${name}`, (context) => fireWindows(database, id, context));
    while ((await round()) && !step.shouldStop());
  }
}
