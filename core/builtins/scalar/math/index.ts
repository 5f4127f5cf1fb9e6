export * from "./buckets.ts";
export * from "./powers.ts";
export * from "./reals.ts";
export * from "./rounding.ts";
