export * from "./escapes.ts";
export * from "./hierarchy.ts";
export * from "./hosts.ts";
export * from "./parameters.ts";
export * from "./parts.ts";
