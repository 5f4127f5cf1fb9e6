/** How the hosts configure the log of queries. */
import type { Host } from "../../core/host.ts";

export interface LogEnv {
  readonly GRANARY_QUERY_LOG_DAYS?: string;
}

/** Lines that nobody reads are dropped past this, so that they do not pile up in memory. */
const MOST_UNREAD_BYTES = 1 << 20;

export function queryLogDays({ GRANARY_QUERY_LOG_DAYS: text }: LogEnv): Host["queryLogDays"] {
  if (text === undefined || text === "") return undefined;
  if (!/^\d+$/.test(text)) throw new Error(`GRANARY_QUERY_LOG_DAYS takes a number of days, not '${text}'`);
  return Number(text);
}

/** On Lambda, `console.log` would put text in front of the JSON. */
export function printLine(line: string): void {
  if (process.stdout.writableLength < MOST_UNREAD_BYTES) process.stdout.write(`${line}\n`);
}

/** For a process that lives on between queries. It must flush the log before it exits. */
export function serverLogger(): Host["logger"] {
  // A server outlives whoever reads its output.
  process.stdout.removeAllListeners("error").on("error", () => {});
  return { print: printLine, later: (work, milliseconds) => void setTimeout(work, milliseconds).unref() };
}
