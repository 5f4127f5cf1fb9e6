/** Words that cannot be an alias without AS, because they carry the query on. */
export const CLAUSE_WORDS: ReadonlySet<string> = new Set(
  `ALL AND ANTI ANY ARRAY ASOF BETWEEN CROSS EXCEPT FETCH FINAL FORMAT FROM FULL GLOBAL GROUP HAVING ILIKE
   INNER INTERSECT INTO JOIN LEFT LIKE LIMIT NATURAL NOT OFFSET ON ONLY ORDER PASTE PREWHERE QUALIFY RIGHT
   SAMPLE SEMI SETTINGS UNION USING WHERE WINDOW WITH`.split(/\s+/),
);

/** What can only follow an operand. The word before one of these is a name, not a keyword. */
export const AFTER_OPERAND: ReadonlySet<string> = new Set(
  `, ) ] . :: / % = == != <> < > <= >= <=> || ? : -> ; End FieldNumber
   AS IS IN AND OR BETWEEN LIKE ILIKE`.split(/\s+/),
);
