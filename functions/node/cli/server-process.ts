/** What `granary serve` and the local emulators have in common. */
import { parseArgs } from "node:util";

export interface ServerOptions {
  readonly port: number;
  readonly store: string;
}

export function serverOptions(args: string[], defaultStore?: string): ServerOptions {
  const { values } = parseArgs({ args, options: { port: { type: "string" }, store: { type: "string" } } });
  const { port = "8123", store = defaultStore } = values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`--port takes a number from 0 to 65535, not '${port}'`);
  }
  if (!store) throw new Error("Say where the data is kept, with --store");
  return { port: Number(port), store };
}

/** Takes over the signals that end a process, also from libraries that would exit at once. */
export function stopOnSignal(stop: () => unknown): void {
  let isStopping = false;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.removeAllListeners(signal);
    // Under npm, Ctrl-C arrives twice: from the terminal and from npm.
    process.on(signal, async () => {
      if (isStopping) return;
      isStopping = true;
      await stop();
      process.exit(0);
    });
  }
}
