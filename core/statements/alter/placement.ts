import type { Placement } from "../../sql/ast/alter.ts";

/** Puts new items first, last, or after the one named. Undefined if there is no such one. */
export function placed<T extends { readonly name: string }>(
  list: readonly T[],
  items: readonly T[],
  place: Placement | undefined,
): T[] | undefined {
  if (!place) return [...list, ...items];
  if (place === "first") return [...items, ...list];
  const at = list.findLastIndex(({ name }) => name === place.after || name.startsWith(`${place.after}.`));
  return at < 0 ? undefined : list.toSpliced(at + 1, 0, ...items);
}
