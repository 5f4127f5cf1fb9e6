export * from "./mac.ts";
export * from "./snowflakes.ts";
export * from "./uuids.ts";
