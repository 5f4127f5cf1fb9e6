import { TEMPORARY_PREFIX } from "../../core/catalog/keys.ts";

/** Clean-up deletes temporary objects itself, but it cannot see an upload that a killed process began. */
export const EXPIRY_DAYS = 3;

/** The bucket's rules for a store under `prefix`, which is empty or ends in a slash. */
export function lifecycleRules(
  prefix: string,
): Record<"temporary" | "uploads", { id: string; prefix: string }> {
  const idOf = (what: string): string => `${prefix.replaceAll("/", "-")}granary-${what}`;
  return {
    temporary: { id: idOf("tmp"), prefix: prefix + TEMPORARY_PREFIX },
    uploads: { id: idOf("uploads"), prefix },
  };
}
