/** OPTIMIZE ... DEDUPLICATE: of the rows that agree in some columns, the first remains. */
import type { Field } from "../../columns/types.ts";
import { distinctRows } from "../distinct-rows.ts";
import { type Combine, keepRows, positionOf } from "./rule.ts";

/** The columns include those of the sorting key, so equal rows lie in one run. */
export function deduplicating(names: readonly string[], fields: readonly Field[]): Combine {
  const positions = names.map((name) => positionOf(fields, name));
  const types = positions.map((i) => fields[i].type);
  return (block) => {
    const columns = positions.map((i) => block.columns[i]);
    return keepRows(block, distinctRows(types, columns));
  };
}
