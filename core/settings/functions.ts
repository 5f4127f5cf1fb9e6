/** Settings that change what functions return. */
import { flag, pinned } from "./setting.ts";

export const functionSettings = {
  cast_keep_nullable: flag(false),
  decimal_check_overflow: pinned(flag(true)),
  transform_null_in: pinned(flag(false)),
};
