export * from "./combine.ts";
export * from "./key-value-pairs.ts";
export * from "./patterns.ts";
export * from "./series.ts";
