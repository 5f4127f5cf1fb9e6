export * from "./consistent.ts";
export * from "./digests.ts";
export * from "./fast.ts";
export * from "./java.ts";
export * from "./similarity.ts";
