export * from "./distances.ts";
export * from "./indexed.ts";
export * from "./products.ts";
