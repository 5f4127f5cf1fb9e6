import { parseArgs } from "node:util";
import { IMPORT_FLAGS, type ImportOptions, optionsOfFlags } from "../../../import/options.ts";
import { connectionOptions } from "../connect.ts";

const LOCAL_BATCH_MIB = "16";

export function importOptions(
  args: string[],
): ImportOptions & Partial<Record<"store" | "url" | "user", string>> {
  const options = { ...connectionOptions, ...IMPORT_FLAGS };
  const { values, positionals: paths } = parseArgs({ args, options, allowPositionals: true });
  const { store, url, user } = values;
  return {
    store,
    url,
    user,
    ...optionsOfFlags({ ...(!url && { "batch-size": LOCAL_BATCH_MIB }), ...values }, paths),
  };
}
