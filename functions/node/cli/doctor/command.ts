import { parseArgs } from "node:util";
import { checks, Warning } from "./checks.ts";
import { Patient } from "./patient.ts";

type Verdict = "ok" | "warning" | "FAILED";
type Report = (verdict: Verdict, name: string, finding: string) => void;

export async function doctor(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { url: { type: "string" }, database: { type: "string" } } });
  if (!values.url) throw new Error("Say which deployment to check, with --url");
  const interrupt = new AbortController();
  // The first Ctrl-C waits for the table to be dropped.
  process.once("SIGINT", () => interrupt.abort());
  const print: Report = (verdict, name, finding) =>
    console.log(`${verdict.padEnd(9)}${name.padEnd(20)}${finding}`);
  const isWell = await examine(new Patient(values.url, values.database), print, interrupt.signal);
  if (!isWell) throw new Error(interrupt.signal.aborted ? "Interrupted." : "The deployment is not in order.");
}

/** Resolves to whether every check was made, and none failed. */
export async function examine(patient: Patient, report: Report, signal?: AbortSignal): Promise<boolean> {
  let isWell = true;
  for (const { name, isVital, run } of checks) {
    if (signal?.aborted) break;
    try {
      report("ok", name, await run(patient));
    } catch (thrown) {
      report(thrown instanceof Warning ? "warning" : "FAILED", name, (thrown as Error).message);
      if (thrown instanceof Warning) continue;
      isWell = false;
      if (isVital) break;
    }
  }
  try {
    await patient.cleanUp();
  } catch (thrown) {
    report("FAILED", "Clean-up", `The table ${patient.table} may be left: ${(thrown as Error).message}`);
    return false;
  }
  return isWell && !signal?.aborted;
}
