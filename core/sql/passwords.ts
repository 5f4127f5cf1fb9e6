/** Finds passwords in SQL text without parsing it, since a statement that was mistyped holds one too. */

const BEFORE_PASSWORD =
  /\bIDENTIFIED\b|\b(?:CREATE|ALTER|REPLACE)\s+USER\s+(?:IF\s+(?:NOT\s+)?EXISTS\s+)?\w*/i;

export function mayHoldPassword(sql: string): boolean {
  return BEFORE_PASSWORD.test(sql);
}
