export * from "./numbers.ts";
export * from "./strings.ts";
