import { quoteName } from "../../../../core/columns/quote.ts";
import { installKernels } from "../../../../core/kernels/machine.ts";
import { importFiles } from "../../../import/import.ts";
import { bundledKernels } from "../../kernels.ts";
import { nodeRuntime } from "../../runtime.ts";
import { connect } from "../connect.ts";
import { onDisk } from "./host.ts";
import { importOptions } from "./options.ts";
import { StreamReporter } from "./reporter.ts";

export async function importCommand(args: string[]): Promise<void> {
  const options = importOptions(args);
  installKernels(bundledKernels());
  const [run, { codecs }] = await Promise.all([connect(options), nodeRuntime()]);
  const reporter = new StreamReporter(process.stderr);
  const result = await importFiles(options, { ...onDisk, run, codecs, reporter }).finally(() =>
    reporter.clear(),
  );

  const table = quoteName(options.table);
  const columns = result.created?.map(({ name, type }) => `  ${quoteName(name)} ${type.name}`);
  if (columns) console.log(`Created the table ${table}:\n${columns.join("\n")}`);
  console.log(`Stored ${rows(result.storedRows)} in ${table}.`);
  if (result.skippedRows > 0) {
    console.log(
      `Skipped ${rows(result.skippedRows)} that an earlier run stored. To store a file twice, give a new --label.`,
    );
  }
}

function rows(count: number): string {
  return count === 1 ? "1 row" : `${count} rows`;
}
