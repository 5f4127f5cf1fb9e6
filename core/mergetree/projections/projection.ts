/**
 * A projection is a second form of each part's rows: grouped into aggregate states, or sorted by another key.
 * It is stored as a small part of its own, inside the folder and the record of the part that it was made from.
 * So whatever commits, moves, keeps or deletes the part does the same to its projections.
 *
 * Invariant: a projection holds exactly the rows of its part, because both are written from one stream and
 * neither ever changes. It is read only under the definition that it was written by, which its signature tells.
 */

import type { Expr } from "../../builtins/expr.ts";
import { holdsColumn, type Part, type PartProjection } from "../../catalog/part.ts";
import type { Aggregation } from "../../columns/types.ts";
import type { StoredColumn, TableLayout } from "../table.ts";

/** Plain data. Expressions are over the table's stored columns. */
export interface Projection {
  readonly name: string;
  readonly signature: string;
  readonly where?: Expr;
  /** Absent in a sorted projection, whose columns are some of the table's, under the same ids. */
  readonly grouping?: ProjectionGrouping;
  /** Of what is stored. Its prefix and storage class are the table's to give. */
  readonly layout: TableLayout;
}

/** The layout has a column for each key, and then one with the states of each call. */
export interface ProjectionGrouping {
  readonly keys: readonly Expr[];
  readonly calls: readonly { readonly aggregation: Aggregation; readonly args: readonly Expr[] }[];
}

export function projectionLayout({ layout }: Projection, { prefix, storageClass }: TableLayout): TableLayout {
  return { ...layout, prefix, storageClass };
}

/**
 * The part's record of the projection, if it has these columns. A sorted one may lack some that the table has
 * gained or converted since.
 */
export function heldProjection(
  part: Part,
  { signature, layout }: Projection,
  columns: readonly StoredColumn[] = layout.columns,
): PartProjection | undefined {
  const held = part.projections?.find((each) => each.signature === signature);
  const isMissing = ({ id, path }: StoredColumn): boolean =>
    held?.stored !== undefined && !holdsColumn(held.stored, path?.of ?? id);
  return columns.some(isMissing) ? undefined : held;
}

/** What is stored of a projection as a part to read, under the name of its own part. None if it is empty. */
export function projectedParts(part: Part, { stored }: PartProjection): Part[] {
  return stored ? [{ ...part, ...stored, projections: undefined }] : [];
}

/** Whether the part has a projection of that name, by whatever definition. */
export function namesProjection({ projections = [] }: Part, name: string): boolean {
  return projections.some((each) => each.name === name);
}
