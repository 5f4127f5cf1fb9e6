export * from "./access.ts";
export { arrayConcat } from "./arrays.ts";
export * from "./construct.ts";
export * from "./lambdas.ts";
export * from "./range.ts";
export { has, indexOf, mapContains } from "./search.ts";
export * from "./sizes.ts";
export * from "./tuples.ts";
