export * from "./arithmetic.ts";
export * from "./comparison.ts";
export { and, not, or, xor } from "./logic.ts";
export * from "./signs.ts";
