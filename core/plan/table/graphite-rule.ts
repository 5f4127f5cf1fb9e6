/** Fits the rules of a GraphiteMergeTree to its columns and its sorting key. */
import { columnsUsed, type Expr } from "../../builtins/expr.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import { engineOf } from "../../catalog/engines.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import {
  type DataType,
  type Field,
  isNumber,
  isString,
  isTemporal,
  withoutLowCardinality,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import {
  type GraphiteConfig,
  parseRules,
  RULES_SETTING,
  rulesNamed,
  rulesOf,
} from "../../mergetree/graphite/config.ts";
import type { Graphite } from "../../mergetree/rules/rule.ts";
import { parseExpression } from "../../sql/parse.ts";
import type { AnalysisContext } from "../context.ts";

/** The name of its rules. Undefined for another engine. */
export function rulesNameOf(definition: Pick<TableDefinition, "engine">): string | undefined {
  const { family, args } = engineOf(definition);
  if (family !== "GraphiteMergeTree" || args.length !== 1) return undefined;
  const node = parseExpression(args[0]);
  if (node.kind === "literal" && node.type.kind === "String") return byteStringToText(node.value as string);
  fail("BAD_ARGUMENTS", "GraphiteMergeTree takes the name of its rules, in single quotes");
}

/** Copies the host's rules into a definition that needs some and has none. */
export function withGraphiteRules(
  definition: TableDefinition,
  { graphiteRules }: AnalysisContext,
): TableDefinition {
  const name = rulesNameOf(definition);
  if (name === undefined || rulesOf(definition) !== undefined) return definition;
  return {
    ...definition,
    settings: [...definition.settings, [RULES_SETTING, rulesNamed(name, graphiteRules)]],
  };
}

export function graphiteRuleOf(
  definition: TableDefinition,
  columns: readonly Field[],
  sortingKey: readonly Expr[],
): Graphite | undefined {
  const text = rulesOf(definition);
  if (text === undefined) return undefined;
  if (rulesNameOf(definition) === undefined)
    fail("BAD_ARGUMENTS", `Only GraphiteMergeTree has the setting ${RULES_SETTING}`);
  const config = parseRules(text);
  checkColumns(config, columns);
  return { kind: "graphite", ...config, series: seriesOf(config, sortingKey) };
}

function checkColumns({ path, time, value, version }: GraphiteConfig, columns: readonly Field[]): void {
  const check = (name: string, expected: string, fits: (type: DataType) => boolean): void => {
    const { type } =
      columns.find((column) => column.name === name) ??
      fail(
        "NOT_FOUND_COLUMN_IN_BLOCK",
        `The rules of Graphite need column ${name}, which the table does not store`,
      );
    if (!fits(withoutLowCardinality(type)))
      fail("BAD_ARGUMENTS", `The rules of Graphite need column ${name} to be ${expected}, not ${type.name}`);
  };
  check(path, "a string", isString);
  check(
    time,
    "DateTime or an integer of 32 or 64 bits",
    (type) => type.kind === "DateTime" || (type.kind === "Integer" && [32, 64].includes(type.bits)),
  );
  check(value, "Float64", (type) => type.name === "Float64");
  check(version, "a number, a date or a time", (type) => isNumber(type) || isTemporal(type));
  if (new Set([time, value, version]).size < 3)
    fail("BAD_ARGUMENTS", "The time, the value and the version each need a column of their own");
}

/** Rolling up must leave a part sorted. So the key may use a column that it changes only from the time on. */
function seriesOf(
  { path, time, value, version }: GraphiteConfig,
  sortingKey: readonly Expr[],
): readonly Expr[] {
  const is = (name: string, key: Expr): boolean => key.kind === "column" && key.name === name;
  const end = sortingKey.findIndex((key) =>
    [time, value, version].some((name) => columnsUsed([key]).has(name)),
  );
  if (end < 0) return sortingKey;
  const series = sortingKey.slice(0, end);
  if (is(time, sortingKey[end]) && series.some((key) => is(path, key))) return series;
  fail(
    "BAD_ARGUMENTS",
    `Rolling up would break this order. Sort by ${path} and then by ${time}, before any use of ${time}, ${value} or ${version}`,
  );
}
