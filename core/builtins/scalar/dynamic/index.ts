export {
  dynamicElement,
  dynamicType,
  isDynamicElementInSharedData,
  variantElement,
  variantType,
} from "./elements.ts";
export { dynamicSortKey } from "./order.ts";
export { JSONAllValues, pathListers } from "./paths.ts";
export { getSubcolumn } from "./subcolumns.ts";
