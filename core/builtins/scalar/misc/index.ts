export * from "./aggregation.ts";
export * from "./introspection.ts";
export * from "./join-get.ts";
export * from "./math.ts";
export * from "./random.ts";
export * from "./rounding.ts";
