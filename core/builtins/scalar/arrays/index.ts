export * from "./conditions.ts";
export { hasAll, hasAny, hasSubstr } from "./containment.ts";
export * from "./edit-distance.ts";
export * from "./extremes.ts";
export * from "./mapping.ts";
export { arrayCompact, arrayDistinct, arrayEnumerate, arrayUniq, enumerations } from "./repeats.ts";
export * from "./scores.ts";
export {
  arrayExcept,
  arrayIntersect,
  arrayJaccardIndex,
  arraySymmetricDifference,
  arrayUnion,
} from "./sets.ts";
export { arrayFlatten, arrayReverse, arrayZip, arrayZipUnaligned, emptyArrays } from "./shapes.ts";
export * from "./shuffles.ts";
export { sorters } from "./sorting.ts";
export {
  arrayAvg,
  arrayCumSum,
  arrayCumSumNonNegative,
  arrayDifference,
  arrayProduct,
  arraySum,
} from "./totals.ts";
export * from "./windows.ts";
