/** Settings that change what functions return. */
import { amount, flag, pinned } from "./setting.ts";

export const functionSettings = {
  allow_deprecated_error_prone_window_functions: flag(false),
  cast_keep_nullable: flag(false),
  cast_ipv4_ipv6_default_on_conversion_error: pinned(flag(false)),
  count_matches_stop_at_empty_match: flag(false),
  decimal_check_overflow: pinned(flag(true)),
  extract_key_value_pairs_max_pairs_per_row: amount(1000),
  function_json_value_return_type_allow_complex: flag(false),
  function_json_value_return_type_allow_nullable: flag(false),
  function_locate_has_mysql_compatible_argument_order: flag(true),
  regexp_max_matches_per_row: amount(1000),
  splitby_max_substrings_includes_remaining_string: flag(false),
  enable_extended_results_for_datetime_functions: flag(false),
  formatdatetime_e_with_space_padding: flag(false),
  formatdatetime_f_prints_scale_number_of_digits: flag(false),
  formatdatetime_f_prints_single_zero: flag(false),
  formatdatetime_format_without_leading_zeros: flag(false),
  formatdatetime_parsedatetime_m_is_month_name: flag(true),
  // Lower than ClickHouse's 500 million, which no host has the memory for.
  function_range_max_elements_in_block: amount(50_000_000),
  transform_null_in: flag(false),
  use_legacy_to_time: flag(false),
};
