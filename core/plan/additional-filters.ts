/** The setting `additional_table_filters`, with which Grafana applies a dashboard's filters to any query. */

import { byteStringToText, textToByteString } from "../columns/bytes.ts";
import { fail, withPlace } from "../errors.ts";
import { parseValue } from "../formats/text/parse.ts";
import { defaultSettings } from "../settings/index.ts";
import { parseType } from "../sql/data-type.ts";
import { parseExpression } from "../sql/parse.ts";
import { Analyzer } from "./analyzer.ts";
import { filter } from "./build.ts";
import type { PlanContext } from "./context.ts";
import { loadForStatement } from "./dictionaries/open.ts";
import type { Relation } from "./relation.ts";
import { topLevel } from "./scope.ts";
import { runSubqueries } from "./subqueries.ts";

const PLACE = (): string => "in setting additional_table_filters";

/** `names` are the ways to name the table, such as `["t"]` and `["db", "t"]`. The first filter for any of them holds. */
export async function withAdditionalFilter(
  relation: Relation,
  names: readonly (readonly string[])[],
  context: PlanContext,
): Promise<Relation> {
  const { additional_table_filters: setting } = context.settings;
  // What a materialized view stores must not depend on who inserts.
  if (setting === defaultSettings.additional_table_filters || context.inserted) return relation;
  const found = filtersOf(setting).find(([table]) => names.some((parts) => parts.join(".") === table));
  if (!found) return relation;
  // It would run with the definer's rights, and could tell what the view hides.
  if (context.access.holder !== context.access.user) {
    fail(
      "ACCESS_DENIED",
      `additional_table_filters cannot reach ${found[0]} inside a view that has a definer`,
    );
  }

  const written = withPlace(PLACE, () => parseExpression(found[1]));
  const node = await loadForStatement(written, withoutAdditionalFilters(context));
  const columns = relation.columns.map((column) => ({ ...column, qualifiers: names }));
  const isColumn = (name: string): boolean => columns.some((column) => column.name === name);
  const outer = await runSubqueries([node], topLevel, isColumn, withoutAdditionalFilters(context));
  const analyzer = new Analyzer({ columns, aliases: new Map(), outer }, context);
  return {
    ...relation,
    plan: filter(
      relation.plan,
      withPlace(PLACE, () => analyzer.condition(node, "a filter")),
    ),
  };
}

function withoutAdditionalFilters(context: PlanContext): PlanContext {
  const { additional_table_filters } = defaultSettings;
  return { ...context, settings: { ...context.settings, additional_table_filters } };
}

function filtersOf(setting: string): string[][] {
  const entries = withPlace(PLACE, () =>
    parseValue(parseType("Map(String, String)"), textToByteString(setting)),
  );
  return (entries as string[][]).map((entry) => entry.map(byteStringToText));
}
