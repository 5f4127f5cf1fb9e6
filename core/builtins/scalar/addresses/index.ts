export * from "./networks.ts";
export * from "./text.ts";
