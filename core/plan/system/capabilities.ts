/** The system tables that list what Granary knows: functions, formats, types, engines and settings. */

import { combinedFunctions } from "../../builtins/aggregate/bind.ts";
import { aggregateFunctions } from "../../builtins/aggregate/registry.ts";
import type { Declaration } from "../../builtins/declaration.ts";
import { scalarFunctions } from "../../builtins/scalar/registry.ts";
import { tableFunctions as generators } from "../../builtins/table/registry.ts";
import { windowFunctions } from "../../builtins/window/registry.ts";
import { engineNames, isMergeTree } from "../../catalog/engines.ts";
import { DEFAULT_DATABASE } from "../../catalog/snapshot.ts";
import { inputFormats, outputFormats } from "../../formats/registry.ts";
import { defaultSettings, type SettingName } from "../../settings/index.ts";
import { inertSettings } from "../../settings/inert.ts";
import { BOUNDS, NO_BOUNDS } from "../../settings/profile.ts";
import { listTableSettings, typeNameOf } from "../../settings/table.ts";
import { typeFamilies } from "../../sql/data-type.ts";
import { printName } from "../../sql/print.ts";
import { aliasesOf } from "../../sql/type-names.ts";
import { clusterFunctions } from "../distributed/target.ts";
import { listing } from "./listing.ts";

interface FunctionRow {
  readonly name: string;
  readonly declared?: Declaration;
  readonly isAggregate?: boolean;
  readonly lambda?: string;
}

function rowsOf(declarations: readonly Declaration[], isAggregate = false): FunctionRow[] {
  return declarations.flatMap((declared) =>
    [declared.name, ...(declared.aliases ?? [])].map((name) => ({ name, declared, isAggregate })),
  );
}

export const functions = listing<FunctionRow>(
  async ({ catalog }) => [
    ...rowsOf(scalarFunctions.all()),
    { name: "arrayJoin" },
    ...combinedFunctions.map(({ name }) => ({ name, isAggregate: true })),
    ...rowsOf([...aggregateFunctions.all(), ...windowFunctions.all()], true),
    ...((await catalog.read(DEFAULT_DATABASE)).functions ?? []),
  ],
  {
    name: ["String", ({ name }) => name],
    is_aggregate: ["UInt8", ({ isAggregate }) => isAggregate],
    case_insensitive: [
      "UInt8",
      ({ name, declared }) => declared && (name !== declared.name || declared.anyCase),
    ],
    alias_to: ["String", ({ name, declared }) => (name === declared?.name ? "" : declared?.name)],
    create_query: [
      "String",
      ({ name, lambda }) => lambda && `CREATE FUNCTION ${printName(name)} AS ${lambda}`,
    ],
    origin: [
      "Enum8('System' = 0, 'SQLUserDefined' = 1, 'ExecutableUserDefined' = 2, 'WasmUserDefined' = 3)",
      ({ lambda }) => lambda !== undefined,
    ],
    description: ["String", ({ declared }) => declared?.summary],
    syntax: ["String"],
    arguments: ["String"],
    returned_value: ["String"],
    examples: [
      "String",
      ({ declared }) => declared?.examples.map(([sql, result]) => `${sql} -- ${result}`).join("\n"),
    ],
    categories: ["String"],
  },
);

const MERGE = {
  name: "merge",
  summary: "The rows of every table of a database whose name matches a pattern.",
};

const DICTIONARY = { name: "dictionary", summary: "The rows of a dictionary." };

export const tableFunctions = listing(() => [...generators.all(), MERGE, DICTIONARY, ...clusterFunctions], {
  name: ["String", ({ name }) => name],
  description: ["String", ({ summary }) => summary],
  allow_readonly: ["UInt8", () => true],
});

const namesOf = (list: readonly { name: string; aliases?: readonly string[] }[]): string[] =>
  list.flatMap(({ name, aliases = [] }) => [name, ...aliases]);

export const formats = listing(() => [...new Set(namesOf([...inputFormats, ...outputFormats]))], {
  name: ["String", (name) => name],
  is_input: ["UInt8", (name) => namesOf(inputFormats).includes(name)],
  is_output: ["UInt8", (name) => namesOf(outputFormats).includes(name)],
});

export const dataTypeFamilies = listing(
  () =>
    typeFamilies().flatMap((family) => {
      const aliases = aliasesOf(family).filter((alias) => alias !== family.toUpperCase());
      const own = { name: family, anyCase: aliases.length < aliasesOf(family).length, family: "" };
      return [own, ...aliases.map((name) => ({ name, anyCase: true, family }))];
    }),
  {
    name: ["String", ({ name }) => name],
    case_insensitive: ["UInt8", ({ anyCase }) => anyCase],
    alias_to: ["String", ({ family }) => family],
  },
);

const hasKeys = (name: string): boolean => isMergeTree({ engine: { name, args: [] } });

export const tableEngines = listing(engineNames, {
  name: ["String", (name) => name],
  supports_skipping_indices: ["UInt8", hasKeys],
  supports_sort_order: ["UInt8", hasKeys],
  supports_ttl: ["UInt8", hasKeys],
});

const INERT = "Accepted, and has no effect.";
const shown = (value: unknown): string => String(typeof value === "boolean" ? Number(value) : (value ?? ""));

export const settings = listing(
  ({ settings: current }) =>
    [...Object.keys(defaultSettings), ...inertSettings].map((name) => ({
      name,
      value: current[name as SettingName],
      initial: defaultSettings[name as SettingName],
      ...(current[BOUNDS]?.get(name) ?? NO_BOUNDS),
    })),
  {
    name: ["String", ({ name }) => name],
    value: ["String", ({ value }) => shown(value)],
    changed: ["UInt8", ({ value, initial }) => value !== initial],
    description: ["String", ({ name }) => (inertSettings.has(name) ? INERT : "")],
    min: ["Nullable(String)", ({ min }) => (min > -Infinity ? shown(min) : undefined)],
    max: ["Nullable(String)", ({ max }) => (max < Infinity ? shown(max) : undefined)],
    readonly: ["UInt8", ({ isConstant }) => isConstant],
    type: ["String", ({ initial }) => typeNameOf(initial)],
    default: ["String", ({ initial }) => shown(initial)],
  },
);

export const mergeTreeSettings = listing(listTableSettings, {
  name: ["String", ({ name }) => name],
  value: ["String", ({ value }) => value],
  default: ["String", ({ value }) => value],
  changed: ["UInt8"],
  description: ["String", ({ isInert }) => (isInert ? INERT : "")],
  min: ["Nullable(String)"],
  max: ["Nullable(String)"],
  readonly: ["UInt8", ({ isReadOnly }) => isReadOnly],
  type: ["String", ({ type }) => type],
});
