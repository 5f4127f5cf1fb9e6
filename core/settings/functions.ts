/** Settings that change what functions return. */
import { amount, flag, pinned } from "./setting.ts";

export const functionSettings = {
  allow_deprecated_error_prone_window_functions: flag(false),
  cast_keep_nullable: flag(false),
  decimal_check_overflow: pinned(flag(true)),
  extract_key_value_pairs_max_pairs_per_row: amount(1000),
  // Lower than ClickHouse's 500 million, which no host has the memory for.
  function_range_max_elements_in_block: amount(50_000_000),
  transform_null_in: pinned(flag(false)),
};
