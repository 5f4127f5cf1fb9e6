export { dictGet, dictGetKeys, dictGetOrDefault, dictGetOrNull, dictHas, typedGets } from "./get.ts";
export * from "./hierarchy.ts";
