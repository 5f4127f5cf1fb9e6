import { connectTo } from "../../functions/node/cli/connect.ts";
import { importFiles } from "../../functions/node/cli/import/import.ts";
import { importOptions } from "../../functions/node/cli/import/options.ts";
import { testEngine } from "./engine.ts";

/** `granary import` in this process, into table `t` of a store in memory. `wrap` may stand between the two. */
export async function testImporter() {
  const { engine, host, run, query } = await testEngine();
  const notes = [];
  const reporter = { note: (message) => notes.push(message), progress() {} };
  const load = (args, wrap = (connection) => connection) =>
    importFiles(importOptions(["--table", "t", ...args]), wrap(connectTo(engine)), host.codecs, reporter);
  return { load, run, query, notes };
}
