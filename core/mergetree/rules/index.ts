import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Block } from "../../columns/block.ts";
import type { Field } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { aggregating } from "./aggregating.ts";
import { collapsing } from "./collapsing.ts";
import { replacing } from "./replacing.ts";
import { type Combine, type MergeRule, numbersIn, positionOf } from "./rule.ts";
import { summing } from "./summing.ts";
import { versionedCollapsing } from "./versioned-collapsing.ts";

/** `fields` describe the blocks, and include `decidingColumns`. */
export function compileRule(rule: MergeRule, fields: readonly Field[], context: FunctionContext): Combine {
  switch (rule.kind) {
    case "replacing":
      return replacing(rule, fields);
    case "summing":
      return summing(rule, fields, context);
    case "aggregating":
      return aggregating(rule, fields, context);
    case "collapsing":
      return collapsing(rule, fields);
    case "versioned":
      return versionedCollapsing(rule, fields);
  }
}

/** The columns without which the rule cannot tell which rows remain, or what they hold. */
export function decidingColumns(rule: MergeRule): string[] {
  switch (rule.kind) {
    case "replacing":
      return [rule.version, rule.isDeleted].filter((name) => name !== undefined);
    case "summing":
      return [...rule.sums, ...rule.maps.flatMap(({ keys, values }) => [...keys, ...values])];
    case "aggregating":
      return [];
    default:
      return [rule.sign];
  }
}

/** Refuses new rows whose sign or deletion mark has no meaning. */
export function checkMarks(rule: MergeRule, fields: readonly Field[], block: Block): void {
  const name =
    rule.kind === "collapsing" ? rule.sign : rule.kind === "replacing" ? rule.isDeleted : undefined;
  if (name === undefined) return;
  const other = rule.kind === "collapsing" ? -1 : 0;
  const marks = numbersIn<Int8Array | Uint8Array>(block, positionOf(fields, name));
  const bad = marks.find((mark) => mark !== 1 && mark !== other);
  if (bad !== undefined) fail("INCORRECT_DATA", `Column ${name} must hold 1 or ${other}, not ${bad}`);
}
