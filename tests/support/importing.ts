import { importFiles } from "../../functions/import/import.ts";
import { connectTo } from "../../functions/node/cli/connect.ts";
import { onDisk } from "../../functions/node/cli/import/host.ts";
import { importOptions } from "../../functions/node/cli/import/options.ts";
import { testEngine } from "./engine.ts";

/** `granary import` in this process, into table `t` of a store in memory. `wrap` may stand between the two. */
export async function testImporter() {
  const { engine, host, run, query } = await testEngine();
  const notes = [];
  const reporter = { note: (message) => notes.push(message), progress() {} };
  const load = (args, wrap = (connection) => connection) =>
    importFiles(importOptions(["--table", "t", ...args]), {
      ...onDisk,
      run: wrap(connectTo(engine)),
      codecs: host.codecs,
      reporter,
    });
  return { load, run, query, notes };
}
