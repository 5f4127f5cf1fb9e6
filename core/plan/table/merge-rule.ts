/** Reads an engine's arguments as the rule by which it merges rows. */
import { isMergeable } from "../../builtins/aggregate/state-columns.ts";
import type { TableEngine } from "../../catalog/engines.ts";
import {
  baseType,
  type DataType,
  type Field,
  isInteger,
  isNullable,
  isNumber,
  isString,
  isTemporal,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { MergeRule, Replacing, Summing } from "../../mergetree/rules/rule.ts";
import { parseExpression } from "../../sql/parse.ts";
import { keyMembers } from "../syntax.ts";

/** `keyed` names the columns that the sorting and partition keys use. */
export function mergeRuleOf(
  { family, args }: TableEngine,
  columns: readonly Field[],
  keyed: ReadonlySet<string>,
): MergeRule | undefined {
  const free = columns.filter(({ name }) => !keyed.has(name));
  switch (family) {
    case "ReplacingMergeTree":
      return replacingRule(args, columns);
    case "SummingMergeTree":
      return summingRule(args.flatMap(namesIn), columns, free);
    case "AggregatingMergeTree":
      return { kind: "aggregating", states: namesWhere(free, isMergeable) };
    case "CollapsingMergeTree":
      return { kind: "collapsing", sign: markColumn(args[0], "Int8", columns) };
    case "VersionedCollapsingMergeTree":
      versionColumn(args[1], columns);
      return { kind: "versioned", sign: markColumn(args[0], "Int8", columns) };
    default:
      return undefined;
  }
}

function replacingRule([versionArg, deletedArg]: readonly string[], columns: readonly Field[]): Replacing {
  const version = versionArg && versionColumn(versionArg, columns);
  const isDeleted = deletedArg && markColumn(deletedArg, "UInt8", columns);
  if (isDeleted && isDeleted === version)
    fail("BAD_ARGUMENTS", `Column ${version} cannot also mark deletions`);
  return { kind: "replacing", version, isDeleted };
}

function summingRule(listed: readonly string[], columns: readonly Field[], free: readonly Field[]): Summing {
  for (const name of listed) {
    const named = columns.filter((column) => column.name === name || column.name.startsWith(`${name}.`));
    if (named.length === 0) fail("NO_SUCH_COLUMN_IN_TABLE", `The table stores no column ${name} to sum`);
    if (!free.includes(named[0])) fail("BAD_ARGUMENTS", `Column ${name} is in a key, so it cannot be summed`);
  }
  const chosen = listed.length > 0 ? free.filter(({ name }) => listed.includes(name)) : free;
  const nests = new Set(columns.flatMap(({ name }) => /^[^.]*Map\./.exec(name) ?? []));
  return {
    kind: "summing",
    sums: namesWhere(chosen, (type) => isNumber(baseType(type)) && !isMergeable(type)),
    states: namesWhere(chosen, isMergeable),
    maps: [...nests].flatMap((prefix) => {
      const arrays = columns.filter(({ name }) => name.startsWith(prefix));
      return arrays.every((array) => free.includes(array)) ? summedMap(arrays) : [];
    }),
  };
}

/** The keys are the first array and those whose names say so. One array of another type spoils the whole. */
function summedMap(arrays: readonly Field[]): Summing["maps"] {
  const keys = arrays.filter(({ name }, i) => i === 0 || /(ID|Key|Type)$/.test(name));
  const values = arrays.filter((array) => !keys.includes(array));
  const hold = (fields: readonly Field[], test: (type: DataType) => boolean): boolean =>
    fields.every(
      ({ type }) => type.kind === "Array" && !isNullable(type.element) && test(baseType(type.element)),
    );
  const canBeKey = (type: DataType): boolean =>
    isInteger(type) ||
    isTemporal(type) ||
    isString(type) ||
    ["Enum", "UUID", "IPv4", "IPv6"].includes(type.kind);
  if (values.length === 0 || !hold(keys, canBeKey) || !hold(values, isNumber)) return [];
  return [{ keys: keys.map(({ name }) => name), values: values.map(({ name }) => name) }];
}

function namesWhere(fields: readonly Field[], test: (type: DataType) => boolean): string[] {
  return fields.filter(({ type }) => test(type)).map(({ name }) => name);
}

function namesIn(arg: string): string[] {
  return keyMembers(parseExpression(arg)).map((node) =>
    node.kind === "identifier"
      ? node.parts.join(".")
      : fail("BAD_ARGUMENTS", `${arg} does not name a column`),
  );
}

function columnIn(arg: string, columns: readonly Field[]): Field {
  const names = namesIn(arg);
  if (names.length !== 1) fail("BAD_ARGUMENTS", `${arg} does not name one column`);
  return (
    columns.find(({ name }) => name === names[0]) ??
    fail("NO_SUCH_COLUMN_IN_TABLE", `The engine needs column ${arg}, which the table does not store`)
  );
}

function markColumn(arg: string, expected: string, columns: readonly Field[]): string {
  const { name, type } = columnIn(arg, columns);
  const fits = type.name === expected || (type.kind === "Bool" && expected === "UInt8");
  return fits
    ? name
    : fail("BAD_TYPE_OF_FIELD", `The engine needs column ${name} to be ${expected}, not ${type.name}`);
}

function versionColumn(arg: string, columns: readonly Field[]): string {
  const { name, type } = columnIn(arg, columns);
  if (isInteger(type) || isTemporal(type)) return name;
  return fail(
    "BAD_TYPE_OF_FIELD",
    `Version column ${name} must be an integer, a date or a time, not ${type.name}`,
  );
}
