/** Settings of input and output formats. */
import { fail } from "../errors.ts";
import { amount, choice, flag, pinned, type Setting, text } from "./setting.ts";

const delimiter: Setting<string> = {
  initial: ",",
  parse: (given, name) =>
    given.length === 1 && given < "\x80" && !'"\r\n'.includes(given)
      ? given
      : fail(
          "BAD_ARGUMENTS",
          `Setting ${name} must be one ASCII character, and not a double quote or a line end`,
        ),
};

const values = {
  bool_true_representation: text("true"),
  bool_false_representation: text("false"),
  date_time_input_format: choice("best_effort", "best_effort_us", "basic"),
  date_time_output_format: choice("simple", "iso", "unix_timestamp"),
  output_format_decimal_trailing_zeros: flag(false),
  date_time_64_output_format_cut_trailing_zeros_align_to_groups_of_thousands: pinned(flag(false)),
  input_format_ipv4_default_on_conversion_error: pinned(flag(false)),
  input_format_ipv6_default_on_conversion_error: pinned(flag(false)),
  precise_float_parsing: pinned(flag(true)),
};

const rows = {
  /** How many times its size compressed input may expand to, once past 64 MiB. Zero means any number. */
  max_decompression_ratio: amount(500),
  input_format_null_as_default: flag(true),
  input_format_defaults_for_omitted_fields: flag(true),
  input_format_skip_unknown_fields: flag(true),
  input_format_with_names_use_header: flag(true),
  input_format_with_types_use_header: flag(true),
  input_format_allow_errors_num: amount(0),
  input_format_allow_errors_ratio: amount(0),
  input_format_import_nested_json: pinned(flag(false)),
  input_format_values_interpret_expressions: pinned(flag(true)),
  output_format_values_escape_quote_with_quote: pinned(flag(false)),
};

const tsv = {
  format_tsv_null_representation: text("\\N"),
  input_format_tsv_detect_header: flag(true),
  input_format_tsv_empty_as_default: flag(false),
  input_format_tsv_crlf_end_of_line: flag(false),
  input_format_tsv_skip_first_lines: amount(0),
  input_format_tsv_skip_trailing_empty_lines: flag(false),
  input_format_tsv_allow_variable_number_of_columns: flag(false),
  output_format_tsv_crlf_end_of_line: flag(false),
  input_format_tsv_enum_as_number: pinned(flag(false)),
};

const csv = {
  format_csv_delimiter: delimiter,
  format_csv_null_representation: text("\\N"),
  format_csv_allow_single_quotes: flag(false),
  format_csv_allow_double_quotes: flag(true),
  input_format_csv_detect_header: flag(true),
  input_format_csv_empty_as_default: flag(true),
  input_format_csv_trim_whitespaces: flag(true),
  input_format_csv_allow_cr_end_of_line: flag(false),
  input_format_csv_allow_whitespace_or_tab_as_delimiter: flag(false),
  input_format_csv_skip_first_lines: amount(0),
  input_format_csv_skip_trailing_empty_lines: flag(false),
  input_format_csv_allow_variable_number_of_columns: flag(false),
  output_format_csv_crlf_end_of_line: flag(false),
  input_format_csv_enum_as_number: pinned(flag(false)),
  input_format_csv_arrays_as_nested_csv: pinned(flag(false)),
  input_format_csv_use_default_on_bad_values: pinned(flag(false)),
  input_format_csv_deserialize_separate_columns_into_tuple: pinned(flag(true)),
  output_format_csv_serialize_tuple_into_separate_columns: pinned(flag(true)),
};

const json = {
  exact_rows_before_limit: flag(false),
  format_json_object_each_row_column_for_object_name: text(""),
  input_format_json_compact_allow_variable_number_of_columns: flag(false),
  input_format_json_validate_types_from_metadata: flag(true),
  output_format_json_quote_64bit_integers: flag(false),
  output_format_json_quote_64bit_floats: flag(false),
  output_format_json_quote_decimals: flag(false),
  output_format_json_quote_denormals: flag(false),
  output_format_json_escape_forward_slashes: flag(true),
  output_format_json_named_tuples_as_objects: flag(true),
  output_format_json_array_of_rows: flag(false),
  output_format_json_validate_utf8: flag(false),
  output_format_json_pretty_print: flag(true),
  output_format_write_statistics: flag(true),
  /** Granary's own: the formats that have statistics also give what EXPLAIN ANALYZE would. */
  output_format_write_profile: flag(false),
  input_format_json_read_bools_as_numbers: pinned(flag(true)),
  input_format_json_read_bools_as_strings: pinned(flag(true)),
  input_format_json_read_numbers_as_strings: pinned(flag(true)),
  input_format_json_read_objects_as_strings: pinned(flag(true)),
  input_format_json_read_arrays_as_strings: pinned(flag(true)),
  input_format_json_named_tuples_as_objects: pinned(flag(true)),
  input_format_json_ignore_unknown_keys_in_named_tuple: pinned(flag(true)),
  input_format_json_defaults_for_missing_elements_in_named_tuple: pinned(flag(true)),
  input_format_json_throw_on_bad_escape_sequence: pinned(flag(true)),
  input_format_json_empty_as_default: pinned(flag(false)),
  output_format_json_skip_null_value_in_named_tuples: pinned(flag(false)),
};

const pretty = {
  output_format_markdown_escape_special_characters: flag(false),
  output_format_pretty_max_rows: amount(1000),
  output_format_pretty_max_value_width: amount(10000),
  output_format_pretty_max_column_pad_width: amount(250),
  output_format_pretty_color: choice("auto", "0", "1", "false", "true"),
  output_format_pretty_row_numbers: flag(true),
  output_format_pretty_multiline_fields: flag(true),
  output_format_pretty_fallback_to_vertical: flag(true),
  output_format_pretty_named_tuples_as_json: flag(true),
  output_format_pretty_display_footer_column_names: flag(true),
  output_format_pretty_display_footer_column_names_min_rows: amount(50),
  output_format_pretty_single_large_number_tip_threshold: amount(1000000),
  output_format_pretty_grid_charset: pinned(choice("UTF-8", "ASCII")),
};

const inference = {
  input_format_max_rows_to_read_for_schema_inference: amount(25000),
  input_format_max_bytes_to_read_for_schema_inference: amount(32 << 20),
  column_names_for_schema_inference: text(""),
  schema_inference_hints: text(""),
  schema_inference_make_columns_nullable: choice("3", "0", "1", "2", "auto", "false", "true"),
  input_format_try_infer_integers: flag(true),
  input_format_try_infer_dates: flag(true),
  input_format_try_infer_datetimes: flag(true),
  input_format_try_infer_datetimes_only_datetime64: flag(false),
  input_format_try_infer_exponent_floats: flag(false),
  input_format_csv_use_best_effort_in_schema_inference: flag(true),
  input_format_tsv_use_best_effort_in_schema_inference: flag(true),
  input_format_csv_try_infer_numbers_from_strings: flag(false),
  input_format_json_try_infer_numbers_from_strings: flag(false),
  input_format_json_try_infer_named_tuples_from_objects: flag(true),
  input_format_try_infer_variants: pinned(flag(false)),
  input_format_csv_try_infer_strings_from_quoted_tuples: pinned(flag(true)),
  input_format_json_infer_incomplete_types_as_strings: pinned(flag(true)),
};

const binary = {
  /** Decides how Native blocks are framed. */
  client_protocol_version: amount(0),
  output_format_parquet_row_group_size: amount(1_000_000),
  output_format_parquet_row_group_size_bytes: amount(512 << 20),
  output_format_parquet_compression_method: choice("zstd", "none"),
  output_format_parquet_string_as_string: pinned(flag(true)),
  output_format_arrow_string_as_string: flag(true),
  output_format_arrow_compression_method: choice("none"),
  output_format_arrow_low_cardinality_as_dictionary: pinned(flag(false)),
  input_format_arrow_allow_missing_columns: pinned(flag(true)),
  input_format_native_allow_types_conversion: pinned(flag(true)),
};

export const formatSettings = {
  use_hive_partitioning: flag(true),
  /** `default` unites the schemas of a sample of the files, and `union` those of all. */
  schema_inference_mode: choice("default", "union"),
  s3_truncate_on_insert: flag(false),
  engine_file_truncate_on_insert: flag(false),
  input_format_parquet_filter_push_down: flag(true),
  input_format_parquet_page_filter_push_down: flag(true),
  input_format_parquet_bloom_filter_push_down: flag(true),
  /** Granary's own: at 0, a table with an in-place index is not listed, so new and changed files may be missed. */
  check_file_index: flag(true),

  ...inference,
  ...binary,
  ...values,
  ...rows,
  ...tsv,
  ...csv,
  ...json,
  ...pretty,
};
