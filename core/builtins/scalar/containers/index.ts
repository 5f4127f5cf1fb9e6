export * from "./construct.ts";
export * from "./tuples.ts";
