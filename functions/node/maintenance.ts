/** How the hosts configure and schedule maintenance. */
import type { Engine } from "../../core/engine.ts";
import type { MaintenanceReport } from "../../core/statements/maintenance/step.ts";

const DEFAULT_INTERVAL_SECONDS = 60;

export function retentionSeconds(env: { readonly GRANARY_RETENTION_SECONDS?: string }): number | undefined {
  return parseSeconds("GRANARY_RETENTION_SECONDS", env.GRANARY_RETENTION_SECONDS);
}

/** Undefined if there is no text. A slip must not pass for a short retention, so it is strict. */
export function parseSeconds(name: string, text: string | undefined): number | undefined {
  if (text === undefined || text === "") return undefined;
  if (!/^\d+(\.\d+)?$/.test(text)) throw new Error(`${name} takes a number of seconds, not '${text}'`);
  return Number(text);
}

/** Rejects if any of the step failed, which is how a scheduler learns of it. */
export async function maintainOrFail(
  engine: Pick<Engine, "maintain">,
  seconds: number,
): Promise<MaintenanceReport> {
  const report = await engine.maintain({ seconds });
  if (report.failures.length > 0) throw new Error(`Maintenance failed.\n${report.failures.join("\n")}`);
  return report;
}

/** Runs `step` with a pause of GRANARY_MAINTENANCE_SECONDS before each time, or never if that is 0. */
export function scheduleMaintenance(step: () => Promise<unknown>): void {
  const seconds =
    parseSeconds("GRANARY_MAINTENANCE_SECONDS", process.env.GRANARY_MAINTENANCE_SECONDS) ??
    DEFAULT_INTERVAL_SECONDS;
  if (seconds === 0) return;
  const run = async (): Promise<void> => {
    await step().catch((thrown: Error) => process.stderr.write(`${thrown.message}\n`));
    timer.refresh();
  };
  // Timers take at most 32 bits.
  const timer = setTimeout(run, Math.min(seconds * 1000, 2 ** 31 - 1)).unref();
}
