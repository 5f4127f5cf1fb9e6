export * from "./extract.ts";
export * from "./inspect.ts";
export * from "./simple.ts";
export * from "./sql-json.ts";
export * from "./write.ts";
