/**
 * Iceberg's readers find every field by id, so a file that is written for them numbers nested fields too:
 * depth first from 1 within each column, leaving out the repeated groups.
 */
export const MOST_NESTED_FIELDS = 999;

/** Above the id of any column. */
const FIRST_NESTED_ID = 1_000_000;

export function nestedFieldId(columnId: number, position: number): number {
  return FIRST_NESTED_ID + columnId * (MOST_NESTED_FIELDS + 1) + position;
}
