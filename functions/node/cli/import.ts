import { open } from "node:fs/promises";
import { extname } from "node:path";
import { parseArgs } from "node:util";
import { writeBody } from "../write-body.ts";
import { connectionOptions, run } from "./connect.ts";

const formatsByExtension = new Map([
  [".parquet", "Parquet"],
  [".csv", "CSV"],
  [".tsv", "TabSeparated"],
  [".json", "JSONEachRow"],
  [".jsonl", "JSONEachRow"],
  [".ndjson", "JSONEachRow"],
]);

export async function importFile(args: string[]): Promise<void> {
  const options = { ...connectionOptions, table: { type: "string" }, format: { type: "string" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length !== 1 || !values.table) {
    throw new Error("Give one file and its table: granary import FILE --table TABLE");
  }
  const [path] = positionals;
  const format = values.format ?? formatsByExtension.get(extname(path).toLowerCase());
  if (!format) throw new Error(`The extension of '${path}' names no format. Give one with --format`);

  const data = (await open(path)).createReadStream({ highWaterMark: 1 << 20 });
  const sql = `INSERT INTO ${values.table} FORMAT ${format}`;
  await writeBody(run(values, { sql, data, database: values.database }), process.stdout);
}
