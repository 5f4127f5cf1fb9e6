export {
  arrayAll,
  arrayCount,
  arrayFill,
  arrayReverseFill,
  arrayReverseSplit,
  arraySplit,
  firstAndLast,
  mapAll,
  mapExists,
  mapFilter,
} from "./conditions.ts";
export { hasAll, hasAny, hasSubstr } from "./containment.ts";
export { arrayFold, mapApply } from "./mapping.ts";
export { arrayCompact, arrayDistinct, arrayEnumerate, arrayUniq, enumerations } from "./repeats.ts";
export {
  arrayExcept,
  arrayIntersect,
  arrayJaccardIndex,
  arraySymmetricDifference,
  arrayUnion,
} from "./sets.ts";
export { arrayFlatten, arrayReverse, arrayZip, arrayZipUnaligned, emptyArrays } from "./shapes.ts";
export { sorters } from "./sorting.ts";
export {
  arrayAvg,
  arrayCumSum,
  arrayCumSumNonNegative,
  arrayDifference,
  arrayMax,
  arrayMin,
  arrayProduct,
  arraySum,
} from "./totals.ts";
export * from "./windows.ts";
