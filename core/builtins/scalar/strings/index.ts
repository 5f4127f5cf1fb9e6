export * from "./edit.ts";
export * from "./encoding.ts";
export * from "./join.ts";
export * from "./patterns.ts";
export * from "./search.ts";
export * from "./slices.ts";
