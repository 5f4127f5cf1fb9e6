/** What projections allow and ask of the statements that change their table. The rules are ClickHouse's. */

import type { TableDefinition } from "../catalog/definition.ts";
import type { DataType } from "../columns/types.ts";
import { holdsStates } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { Projection } from "../mergetree/projections/projection.ts";
import type { TableLayout } from "../mergetree/table.ts";
import type { AnalysisContext } from "../plan/context.ts";
import { layoutOfTable } from "../plan/table-schema.ts";
import { defaultSettings } from "../settings/index.ts";
import type { TableSettings } from "../settings/table.ts";
import { tableSettingsOf } from "../settings/table.ts";
import type { MutationCommand } from "../sql/ast/alter.ts";
import { readsAs } from "./alter/change-column.ts";
import { checkStorable } from "./define-table.ts";

const MERGE_MODE = "deduplicate_merge_projection_mode";
const DELETE_MODE = "lightweight_mutation_projection_mode";

export function checkProjections({ projections = [], rule }: TableLayout, settings: TableSettings): void {
  if (projections.length === 0) return;
  if (projections.length > settings.max_projections) {
    fail(
      "LIMIT_EXCEEDED",
      `The table has more projections than max_projections, ${settings.max_projections}`,
    );
  }
  if (rule && settings[MERGE_MODE] === "throw") refuse("An engine that combines rows", MERGE_MODE);
  for (const [i, { name, layout }] of projections.entries()) {
    if (projections.findIndex((other) => other.name === name) < i)
      fail("ILLEGAL_PROJECTION", `Projection ${name} is declared twice`);
    for (const { type } of layout.sortingKey) {
      if (holdsStates(type)) fail("DATA_TYPE_CANNOT_BE_USED_IN_KEY", `A key cannot be of type ${type.name}`);
      checkStorable(type, { ...defaultSettings, allow_suspicious_low_cardinality_types: true });
    }
  }
}

function refuse(what: string, setting: string): never {
  fail(
    "SUPPORT_IS_DISABLED",
    `${what} would outdate the table's projections. Set the table's ${setting} to 'rebuild' or 'drop'`,
  );
}

/** The layout with which a merge writes. */
export function layoutForMerge(
  layout: TableLayout,
  definition: TableDefinition,
  deduplicates: boolean,
): TableLayout {
  if (!layout.projections || !(layout.rule || deduplicates)) return layout;
  const mode = tableSettingsOf(definition.settings)[MERGE_MODE];
  if (mode === "throw") refuse("DEDUPLICATE", MERGE_MODE);
  return mode === "drop" ? { ...layout, projections: undefined } : layout;
}

/** Whether the parts that these commands change are to lose their projections. */
export function dropsProjections(
  commands: readonly MutationCommand[],
  { projections, settings }: TableDefinition,
): boolean {
  if (!projections?.length || !commands.some((each) => each.kind === "delete" && each.isLightweight))
    return false;
  const mode = tableSettingsOf(settings)[DELETE_MODE];
  return mode === "throw" ? refuse("DELETE FROM", DELETE_MODE) : mode === "drop";
}

/** Fails if an ALTER changes the type of a key or of a state. Gives the mutations for projections that it outdates. */
export function projectionRebuilds(
  database: string,
  before: TableDefinition,
  after: TableDefinition,
  context: AnalysisContext,
): MutationCommand[] {
  // ALTER keeps the very definition of a projection that it neither adds nor drops.
  const kept = after.projections?.filter((each) => before.projections?.includes(each)) ?? [];
  return kept.flatMap(({ name }): MutationCommand[] => {
    const [old, current] = [before, after].map(
      (definition) =>
        layoutOfTable(database, definition, context).projections?.find(
          (each) => each.name === name,
        ) as Projection,
    );
    checkTypesStay(old, current);
    return old.signature === current.signature ? [] : [{ kind: "materializeProjection", name }];
  });
}

function checkTypesStay(old: Projection, { name, layout, grouping }: Projection): void {
  const differ = (a: readonly { type: DataType }[], b: readonly { type: DataType }[]): boolean =>
    a.length !== b.length || a.some(({ type }, i) => !readsAs(type, b[i].type));
  if (differ(old.layout.sortingKey, layout.sortingKey)) {
    fail("ALTER_OF_COLUMN_IS_FORBIDDEN", `The key of projection ${name} cannot change its type`);
  }
  if (grouping && differ(old.layout.columns, layout.columns)) {
    fail("CANNOT_CONVERT_TYPE", `The aggregates of projection ${name} cannot change their types`);
  }
}
