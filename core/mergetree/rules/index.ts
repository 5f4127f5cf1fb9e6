import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Expr } from "../../builtins/expr.ts";
import { columnsUsed } from "../../builtins/expr.ts";
import type { Block } from "../../columns/block.ts";
import type { Field } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { KeyOf } from "../key.ts";
import { compileKey } from "../key.ts";
import type { TableLayout } from "../table.ts";
import { aggregating } from "./aggregating.ts";
import { collapsing } from "./collapsing.ts";
import { graphite, graphiteRunKey } from "./graphite.ts";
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
    case "graphite":
      return graphite(rule, fields, context);
  }
}

/** What the rows of one run have in common. */
export function compileRunKey(
  { rule, sortingKey }: TableLayout,
  fields: readonly Field[],
  context: FunctionContext,
): KeyOf {
  return rule?.kind === "graphite"
    ? graphiteRunKey(rule, fields, context)
    : compileKey(sortingKey, { columns: fields }, context);
}

/** The partition key, unless the rule may change rows so that they no longer have their partition's value. */
export function reliablePartitionKey({ rule, partitionKey }: TableLayout): readonly Expr[] {
  if (rule?.kind !== "graphite") return partitionKey;
  const used = columnsUsed(partitionKey);
  return [rule.time, rule.value, rule.version].some((name) => used.has(name)) ? [] : partitionKey;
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
    case "graphite":
      return [rule.path, rule.time, rule.value, rule.version];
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
