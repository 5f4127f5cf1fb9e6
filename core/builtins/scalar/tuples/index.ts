export * from "./arithmetic.ts";
export * from "./structure.ts";
