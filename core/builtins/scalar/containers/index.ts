export * from "./access.ts";
export { arrayConcat, arrayJoin } from "./arrays.ts";
export * from "./construct.ts";
export * from "./range.ts";
export {
  arrayRemove,
  countEqual,
  has,
  indexOf,
  indexOfAssumeSorted,
  mapContains,
  mapContainsValue,
} from "./search.ts";
export * from "./sizes.ts";
export * from "./tuples.ts";
