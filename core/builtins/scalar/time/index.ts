export { moves } from "./arithmetic.ts";
export { differences, relativeNumbers } from "./difference.ts";
export { currentTimes } from "./now.ts";
export { dateParts, timeParts, weekParts } from "./parts.ts";
export { dateTrunc, toStartOfInterval } from "./round-to-interval.ts";
export { dateRoundings, fractionRoundings, timeRoundings } from "./rounding.ts";
export { zoneFunctions } from "./zones.ts";
