/** Settings for the types JSON, Dynamic and Variant. */
import { flag, pinned } from "./setting.ts";

export const dynamicSettings = {
  allow_dynamic_type_in_join_keys: flag(false),
  allow_suspicious_types_in_group_by: flag(false),
  allow_suspicious_types_in_order_by: flag(false),
  allow_suspicious_variant_types: flag(false),
  cast_string_to_dynamic_use_inference: flag(false),
  cast_string_to_variant_use_inference: pinned(flag(true)),
  dynamic_throw_on_type_mismatch: flag(true),
  variant_throw_on_type_mismatch: flag(true),
  use_variant_as_common_type: flag(true),

  json_type_escape_dots_in_keys: flag(false),
  type_json_skip_duplicated_paths: flag(false),
  type_json_skip_invalid_typed_paths: flag(false),
  type_json_use_partial_match_to_skip_paths_by_regexp: flag(true),
  type_json_allow_duplicated_key_with_literal_and_nested_object: pinned(flag(true)),

  input_format_binary_read_json_as_string: flag(false),
  output_format_binary_write_json_as_string: flag(false),
  output_format_native_write_json_as_string: flag(false),
  output_format_native_use_flattened_dynamic_and_json_serialization: pinned(flag(false)),
};
