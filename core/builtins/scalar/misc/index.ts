export * from "./aggregation.ts";
export * from "./durations.ts";
export * from "./environment.ts";
export * from "./introspection.ts";
export * from "./join-get.ts";
export * from "./measures.ts";
export { normalizedQueryHash, normalizeQuery } from "./normalize-query.ts";
export * from "./readable.ts";
export { sleeps } from "./sleep.ts";
