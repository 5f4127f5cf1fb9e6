export * from "./arithmetic.ts";
export * from "./bits.ts";
export * from "./comparison.ts";
export { caseWithExpression, ifThenElse, multiIf } from "./conditionals.ts";
export * from "./extremes.ts";
export * from "./in.ts";
export { and, not, or, xor } from "./logic.ts";
export * from "./nulls.ts";
export * from "./signs.ts";
