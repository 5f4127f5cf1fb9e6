export { casts } from "./cast.ts";
export { rowFormatters } from "./format-row.ts";
export { toInterval, toIntervals } from "./intervals.ts";
export { timeParsers } from "./parse-time.ts";
export { reinterpretations } from "./reinterpret.ts";
export { timestamp, timestamps64, toUnixTimestamp } from "./timestamps.ts";
export { toStrings } from "./to-string.ts";
export { toBool, toTypes } from "./to-type.ts";
export { wrappers } from "./wrappers.ts";
