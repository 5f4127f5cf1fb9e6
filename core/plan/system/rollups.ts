/** The system tables that describe projections and Graphite's rules. */

import { describe } from "../../builtins/describe.ts";
import { groupedBy } from "../../lists.ts";
import { parseRules, rulesOf } from "../../mergetree/graphite/config.ts";
import type { Projection } from "../../mergetree/projections/projection.ts";
import { displayName } from "../context.ts";
import { rulesNameOf } from "../table/graphite-rule.ts";
import { layoutOfTable } from "../table-schema.ts";
import { listing, tableColumns, wantedTables } from "./listing.ts";

export const projections = listing(
  async (context, wanted) =>
    (await wantedTables(context, wanted)).flatMap((row) => {
      const { definition } = row.table;
      return (definition.projections ?? []).map((declared, i) => ({
        ...row,
        declared,
        projection: layoutOfTable(row.database, definition, context).projections?.[i] as Projection,
      }));
    }),
  {
    ...tableColumns,
    name: ["String", ({ declared }) => declared.name],
    type: ["Enum8('Normal' = 0, 'Aggregate' = 1)", ({ projection }) => projection.grouping !== undefined],
    sorting_key: [
      "Array(String)",
      ({ projection }) => projection.layout.sortingKey.map((key) => describe(key, displayName)),
    ],
    query: ["String", ({ declared }) => declared.query],
    settings: ["Map(String, String)", ({ declared }) => declared.settings],
  },
);

const DEFAULT_PRIORITY = 65_535;

/** A row for each retention of each set of rules. Tables may have different rules under one name. */
export const graphiteRetentions = listing(
  async (context) => {
    const tables = (await wantedTables(context, () => undefined)).flatMap((row) => {
      const rules = rulesOf(row.table.definition);
      return rules === undefined ? [] : { ...row, rules, name: rulesNameOf(row.table.definition) };
    });
    return groupedBy(tables, ({ name, rules }) => JSON.stringify([name, rules])).flatMap((users) =>
      parseRules(users[0].rules).patterns.flatMap((pattern, position) => {
        const retentions = pattern.retentions.length > 0 ? pattern.retentions : [{ age: 0, precision: 0 }];
        return retentions.map((retention) => ({ ...pattern, ...retention, position, users }));
      }),
    );
  },
  {
    config_name: ["String", ({ users }) => users[0].name],
    rule_type: ["String", ({ ruleType }) => ruleType],
    regexp: ["String", ({ regexp }) => regexp],
    function: ["String", (row) => row.function?.replace(/\(.*/s, "")],
    age: ["UInt64", ({ age }) => age],
    precision: ["UInt64", ({ precision }) => precision],
    priority: ["UInt16", ({ regexp, position }) => (regexp === undefined ? DEFAULT_PRIORITY : position + 1)],
    is_default: ["UInt8", ({ regexp }) => regexp === undefined],
    "Tables.database": ["Array(String)", ({ users }) => users.map(({ database }) => database)],
    "Tables.table": ["Array(String)", ({ users }) => users.map(({ table }) => table.name)],
  },
);
