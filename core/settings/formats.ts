/** Settings of input and output formats. */
import { flag } from "./setting.ts";

export const formatSettings = {
  input_format_null_as_default: flag(true),
};
